package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.MeasurementBuilder;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How one haul's lengths were taken, as its rows or else the mapping say. */
public record LengthConvention(
        @Nullable Double classMm,
        ReadOptions.@Nullable Rounding rounding,
        @Nullable String standard) {

    private static final Pattern IMPLIED = Pattern.compile("(?:(at|lengthat|atlength)|sl|standardlength)(?:mm|cm)?");
    private static final Pattern CARAPACE = Pattern.compile("(?i).*carapace.*|r?cl");

    /**
     * Takes the standard that a heading such as AT implies, and refuses a column of several. Under our own heading,
     * hauls may differ: the user has said so, and results that mix them are doubted.
     */
    static void settleStandard(DelimitedTable table, SpeciesChoice species) {
        Header header = table.header();
        if (!header.has(Column.LENGTH_STANDARD)) {
            Matcher implied = IMPLIED.matcher(Column.bare(header.headingOf(Column.LENGTH_MM)));
            if (implied.matches() && header.options().lengths() == null) {
                header.standIn(Column.LENGTH_STANDARD, implied.group(1) == null ? "SL" : "AT");
            }
            return;
        }
        if (header.isDarwinCore()) {
            return;
        }
        Set<String> standards = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        table.lookAhead(row -> Optional.ofNullable(row.text(Column.LENGTH_STANDARD))
                .filter(any -> species.includes(row.text(Column.SPECIES)) && standards.size() < SpeciesChoice.MAX_SEEN)
                .ifPresent(text -> standards.add(Findings.shown(text))));
        String heading = header.headingOf(Column.LENGTH_STANDARD);
        boolean carapace = standards.stream().anyMatch(CARAPACE.asMatchPredicate());
        if (standards.size() > 1
                && (carapace
                        || header.meaning(Column.LENGTH_STANDARD).orElseThrow().rank() != HeadingMatch.OWN)) {
            header.refuse(
                    Column.LENGTH_STANDARD,
                    "has lengths of several standards, which cannot be pooled: " + Words.some(standards)
                            + ". Convert them to one, or exclude the others in a mapping");
        } else if (carapace && header.has(Column.LENGTH_MM)) {
            header.refuse(
                    Column.LENGTH_STANDARD,
                    "says that the lengths are of the carapace. Pass --column "
                            + Findings.quoted("carapace=" + header.headingOf(Column.LENGTH_MM)) + " --ignore "
                            + Findings.quoted(heading)
                            + ", and --carapace INTERCEPT,SLOPE for the line that gives total lengths");
        }
    }

    public LengthConvention orElse(ReadOptions.@Nullable Lengths mapping) {
        return mapping == null
                ? this
                : new LengthConvention(
                        classMm == null ? mapping.classMm() : classMm,
                        rounding == null ? mapping.rounding() : rounding,
                        standard == null ? mapping.standard() : standard);
    }

    /** Null if nothing is said of classes. */
    public @Nullable Double widthMm() {
        return classMm == null && rounding != null ? Double.valueOf(1) : classMm;
    }

    /** "at" and "AT" are one standard. */
    public @Nullable String standardName() {
        return standard == null ? null : Names.normal(standard).toUpperCase(Locale.ROOT);
    }

    /** From a recorded length to the middle of its class. */
    double shiftMm() {
        double halfMm = requireNonNullElse(widthMm(), 0.0) / 2;
        return switch (requireNonNullElse(rounding, ReadOptions.Rounding.NEAREST)) {
            case NEAREST -> 0;
            case DOWN -> halfMm;
            case UP -> -halfMm;
        };
    }

    public List<Measurement> atMiddles(List<Measurement> recorded) {
        return shiftMm() == 0
                ? recorded
                : recorded.stream()
                        .filter(krill -> krill.lengthMm() + shiftMm() > 0)
                        .map(krill -> MeasurementBuilder.builder(krill)
                                .lengthMm(krill.lengthMm() + shiftMm())
                                .build())
                        .toList();
    }
}
