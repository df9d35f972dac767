package io.krillstream.ingest.formats.internal.table;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the columns that no reader has taken. One that may change what the numbers mean is never ignored: the file
 * is refused until the user says what it is, or that it is nothing.
 */
public record UnusedColumns(DelimitedTable table, Findings findings) {
    private static final Pattern NUMBER = Pattern.compile("[\\d.,]{1,30}([eE][+-]?\\d{1,3})?%?|\\d{1,9}[/:]\\d{1,9}");

    private static final Pattern STAGE =
            Pattern.compile("[mfj]|[mf][as]?\\d[a-e]?|[mf][as]|.*(male|juv|adult|gravid|spent|mature).*");
    private static final int MAX_STAGES = 20;

    /** A summary of one column's cells. */
    private static final class Seen {
        private @Nullable String first;
        private boolean several;
        private long numbers;
        private boolean allOne = true;
        private long steps;
        private double last;

        void add(@Nullable String text) {
            if (text == null) {
                return;
            }
            first = requireNonNullElse(first, text);
            several |= !text.equalsIgnoreCase(first);
            if (NUMBER.matcher(text).matches()) {
                double value = text.matches("\\d{1,9}(\\.0*)?") ? Double.parseDouble(text) : Double.NaN;
                allOne &= value == 1;
                steps += numbers++ > 0 && value == last + 1 ? 1 : 0;
                last = value;
            }
        }

        boolean shows(SuspectHeading.Shows what) {
            return switch (what) {
                case ANYTHING -> first != null;
                case SEVERAL_VALUES -> several;
                case NUMBERS_BUT_ONE -> !allOne;
                // A column that counts up from row to row numbers the rows.
                case NUMBERS_NOT_IN_A_RUN -> !allOne && 2 * steps < numbers;
            };
        }
    }

    public void check() {
        Header header = table.header();
        if (header.form().isExport()) {
            return;
        }
        if (refusesStages(header)) {
            return;
        }
        Map<Integer, SuspectHeading> suspects = new TreeMap<>();
        for (int index : header.spare()) {
            String bare = Column.bare(header.headingAt(index));
            SuspectHeading.of(header)
                    .filter(each -> bare.matches(each.headings()))
                    .findFirst()
                    .ifPresent(each -> suspects.put(index, each));
        }
        if (!suspects.isEmpty()) {
            Map<Integer, Seen> seen = new HashMap<>();
            table.lookAhead(row -> suspects.keySet()
                    .forEach(index ->
                            seen.computeIfAbsent(index, any -> new Seen()).add(row.text(index))));
            suspects.forEach((index, suspect) -> {
                if (seen.getOrDefault(index, new Seen()).shows(suspect.when())) {
                    refuse(index, suspect.mayBe(), suspect.remedy());
                }
            });
        }
        SuspectValues.among(
                        header.spare().stream()
                                .filter(index -> !suspects.containsKey(index))
                                .toList(),
                        table)
                .forEach((index, values) -> refuse(
                        index, values.mayBe(), "--column " + values.column().label() + "="));
        warn(header);
    }

    /**
     * Refuses the table for a column that is not used.
     *
     * @param remedy the start of the option that would use it, or empty if its rows can only be excluded
     */
    public void refuse(int index, String mayBe, String remedy) {
        String heading = table.header().heading(index);
        String use = remedy.startsWith("--column ")
                ? "pass --column " + Findings.quoted(remedy.substring("--column ".length()) + heading)
                : remedy;
        table.header()
                .refuse(
                        index,
                        "may be " + mayBe + ", and is not used. If it is, "
                                + (use.isEmpty() ? "exclude those rows in a mapping, and pass" : use + ". If not, pass")
                                + " --ignore " + Findings.quoted(heading));
    }

    /** Counts under each sex or stage, which would otherwise be lost, and each row taken as one krill. */
    private boolean refusesStages(Header header) {
        boolean summed = header.has(Column.COUNT)
                && header.headings().joined(header.indexOf(Column.COUNT)).isPresent();
        if (header.table() != TableKind.HAULS
                || header.form() != TableForm.LONG
                || header.has(Column.PROPORTION)
                || (header.has(Column.COUNT) && !summed)) {
            return false;
        }
        List<String> stages = header.spare().stream()
                .filter(index ->
                        STAGE.matcher(Column.bare(header.headingAt(index))).matches())
                .limit(MAX_STAGES)
                .filter(index -> {
                    Set<String> texts = table.distinct(index, MAX_STAGES);
                    return !texts.isEmpty() && texts.stream().allMatch(NUMBER.asMatchPredicate());
                })
                .map(header::headingAt)
                .toList();
        if (stages.size() < (summed ? 1 : 2)) {
            return false;
        }
        String all = (summed ? header.heading(header.indexOf(Column.COUNT)) + Column.PLUS : "")
                + String.join(Column.PLUS, stages);
        findings.problem(new Problem(
                header.row(),
                String.join(", ", stages),
                null,
                "may be numbers of krill by sex or stage. If so, pass --column " + Findings.quoted("count=" + all)
                        + ". If not, pass --ignore for each"));
        return true;
    }

    private void warn(Header header) {
        if (!header.spare().isEmpty()) {
            findings.note(
                    FileWarning.UNKNOWN_COLUMNS,
                    "not used in a table of " + header.table().label() + ": "
                            + header.spare().stream().map(header::headingAt).collect(Collectors.joining(", ")));
        }
        List<String> guesses = Arrays.stream(Column.values())
                .filter(column ->
                        header.meaning(column).filter(HeadingMatch::isGuess).isPresent())
                .map(column -> header.headingOf(column) + " as " + column.label())
                .toList();
        if (!guesses.isEmpty()) {
            findings.note(
                    FileWarning.COLUMNS_GUESSED,
                    "took " + String.join(", ", guesses)
                            + ". If that is wrong, name the right heading with --column, or pass --ignore");
        }
    }
}
