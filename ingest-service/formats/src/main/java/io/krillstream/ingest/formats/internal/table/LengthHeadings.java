package io.krillstream.ingest.formats.internal.table;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.LengthUnit;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the headings of a wide table that stand for length classes: 32, X32, DensES32, or ranges such as 16-20mm. */
record LengthHeadings(Header header, Findings findings) {
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,3})?)";
    private static final Pattern LENGTH = Pattern.compile("(?i)([\\p{L}_ .]{0,40}?)[_ .]*" + NUMBER
            + "(?: ?(?:mm|cm)? ?(?:[-–_ ]|to) ?" + NUMBER + ")?[_ .(]*(mm|cm)?[.)]?");
    private static final Pattern LIKE_A_CLASS =
            Pattern.compile("(?i)(?:[<>≤≥]=?|over|under)? ?\\d[\\d.,]*(?: ?[-–] ?[\\d.,]+)? ?\\+?(?: ?[cm]m)? ?\\+?");
    private static final int MIN_LENGTHS = 3;

    private record Label(
            String prefix, String from, @Nullable String to, boolean centimetres) {
        static Optional<Label> of(String heading) {
            Matcher form = LENGTH.matcher(heading.strip());
            return heading.length() < Names.MAX_LENGTH && form.matches()
                    ? Optional.of(new Label(
                            Column.bare(form.group(1)),
                            form.group(2),
                            form.group(3),
                            "cm".equalsIgnoreCase(form.group(4))))
                    : Optional.empty();
        }

        /** R makes X16.20 of the heading 16-20. */
        Label asRange() {
            String[] ends = from.split("\\.", 2);
            return to == null && ends.length == 2 ? new Label(prefix, ends[0], ends[1], centimetres) : this;
        }
    }

    /** What stands before the lengths in each run of headings that could be a wide table's. */
    static List<String> prefixes(List<String> headings, ReadOptions options) {
        String given = options.wide().prefix();
        Map<String, Long> counts = headings.stream()
                .map(Label::of)
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(Label::prefix, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(run -> given == null
                        ? run.getValue() >= MIN_LENGTHS
                        : run.getKey().equals(Column.bare(given)))
                .map(Map.Entry::getKey)
                .toList();
    }

    void number() throws RefusedFileException {
        List<String> prefixes =
                prefixes(header.spare().stream().map(header::heading).toList(), header.options());
        if (prefixes.size() != 1) {
            throw findings.stop(
                    header.row(),
                    "has several runs of columns that could be lengths, starting " + Words.some(prefixes)
                            + ". Choose one with wide.prefix in a mapping");
        }
        Map<Integer, Label> labels = new LinkedHashMap<>();
        header.spare()
                .forEach(index -> Label.of(header.heading(index))
                        .filter(label -> label.prefix().equals(prefixes.get(0)))
                        .ifPresent(label -> labels.put(index, label)));
        if (labels.size() >= MIN_LENGTHS
                && gapMm(labels.values().stream().map(Label::asRange).toList()).isPresent()) {
            labels.replaceAll((index, label) -> label.asRange());
        }
        if (labels.values().stream().allMatch(label -> label.to() == null)) {
            labels.forEach((index, label) -> header.number(
                    index, mm(label, label.from()), "length " + Words.plain(mm(label, label.from())) + " mm"));
        } else {
            numberRanges(labels);
        }
        header.spare().stream()
                .filter(i -> LIKE_A_CLASS.matcher(header.heading(i)).matches())
                .forEach(i -> header.refuse(
                        i,
                        "looks like a length class, but not like the others. Give it one length or a range like theirs, or pass --ignore "
                                + Findings.quoted(header.heading(i))));
    }

    /** In 16-20, 21-25 the first class is 15.5 to 20.5. In 15-20, 20-25 the numbers are the edges. */
    private void numberRanges(Map<Integer, Label> labels) throws RefusedFileException {
        double gapMm = gapMm(labels.values())
                .orElseThrow(
                        () -> findings.stop(
                                header.row(),
                                "has ranges of length that do not follow on from each other. Expected such as 16-20, 21-25, or 15-20, 20-25"));
        labels.forEach((index, label) -> {
            Range edges =
                    new Range(mm(label, label.from()) - gapMm / 2, mm(label, requireNonNull(label.to())) + gapMm / 2);
            double middleMm = (edges.min() + edges.max()) / 2;
            header.number(
                    index, middleMm, "lengths " + Words.plain(edges.min()) + " to " + Words.plain(edges.max()) + " mm");
            header.statedClasses().put(middleMm, edges);
        });
    }

    /** The least step from the end of one range to the start of the next, if all are ranges and they follow on. */
    private OptionalDouble gapMm(Collection<Label> labels) {
        if (labels.stream()
                .anyMatch(label ->
                        label.to() == null || mm(label, requireNonNull(label.to())) <= mm(label, label.from()))) {
            return OptionalDouble.empty();
        }
        List<Label> rising = labels.stream()
                .sorted(Comparator.comparingDouble(label -> mm(label, label.from())))
                .toList();
        return IntStream.range(1, rising.size())
                .mapToDouble(i -> mm(rising.get(i), rising.get(i).from())
                        - mm(rising.get(i - 1), requireNonNull(rising.get(i - 1).to())))
                .min()
                .stream()
                .filter(gap -> gap >= 0 && gap <= 1 + 1e-9)
                .findAny();
    }

    private double mm(Label label, String number) {
        boolean centimetres = label.centimetres() || header.options().lengthUnit() == LengthUnit.CM;
        return (centimetres ? MeasurementUnit.CM : MeasurementUnit.MM)
                .toOurs(Double.parseDouble(number.replace(',', '.')));
    }
}
