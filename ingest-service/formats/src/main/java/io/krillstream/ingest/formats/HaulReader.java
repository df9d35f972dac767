package io.krillstream.ingest.formats;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Names;
import io.krillstream.survey.Sex;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.BiomassSettings;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.upload.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each krill, or for each length, of each haul. */
final class HaulReader implements TableReader {
    private static final int MAX_COUNT = 1_000_000;
    private static final Range PLAUSIBLE_LENGTH_MM = new Range(8, 70);
    private static final Range PLAUSIBLE_MASS_RATIO = new Range(0.25, 4);

    private final Header header;
    private final Findings findings;
    private final Column lengthColumn;
    private final boolean centimetres;
    private final boolean unitGiven;
    private final Map<String, HaulRows> hauls = new LinkedHashMap<>();

    HaulReader(Header header, ReadOptions options, Findings findings) {
        this.header = header;
        this.findings = findings;
        this.lengthColumn = header.has(Column.LENGTH_CM) ? Column.LENGTH_CM : Column.LENGTH_MM;
        this.centimetres = header.has(Column.LENGTH_CM) || options.lengthUnit() == LengthUnit.CM;
        this.unitGiven = centimetres || options.lengthUnit() != null;
    }

    @Override
    public void add(Row row) {
        String survey = row.requiredName(Column.SURVEY);
        String leg = row.name(Column.LEG);
        String name = row.requiredName(Column.HAUL);
        HaulRows haul = row.isFaulty()
                ? new HaulRows(survey, leg, name, row)
                : hauls.computeIfAbsent(Names.key(survey, leg, name), key -> new HaulRows(survey, leg, name, row));
        haul.describe(row);
        measurement(row, haul).ifPresent(haul::add);
    }

    @Override
    public List<SurveyRecord> finish() {
        List<SurveyRecord> records = new ArrayList<>();
        for (HaulRows rows : hauls.values()) {
            rows.finish(findings).ifPresent(haul -> {
                refuseCentimetres(haul, rows);
                records.add(haul);
            });
        }
        return records;
    }

    private Optional<Measurement> measurement(Row row, HaulRows haul) {
        Double length = row.positive(lengthColumn);
        Long count = row.whole(Column.COUNT, MAX_COUNT);
        Sex sex = row.parsed(Column.SEX, HaulReader::sex);
        Double massG = row.positive(Column.MASS_G);
        if (row.isFaulty()) {
            haul.spoil();
            return Optional.empty();
        }
        if (length == null) {
            if ((count != null && count > 0) || massG != null) {
                row.refuse(
                        lengthColumn, "is empty, but the row has a count or a mass. Only an empty haul has no length");
            }
            haul.withoutLength(row.at(lengthColumn, "is empty, in a haul that has krill. The row is not counted"));
            return Optional.empty();
        }
        if (count == null && header.has(Column.COUNT)) {
            row.warn("empty_count", Column.COUNT, "is empty, so the row is taken as one krill");
        }
        if (count != null && count == 0) {
            return Optional.empty();
        }
        // Moving the decimal point keeps 4.35 cm the same number as 43.5 mm.
        double lengthMm =
                centimetres ? BigDecimal.valueOf(length).movePointRight(1).doubleValue() : length;
        Measurement measurement = new Measurement(lengthMm, count == null ? 1 : count.intValue(), sex, massG);
        doubt(measurement, row);
        return Optional.of(measurement);
    }

    private void doubt(Measurement krill, Row row) {
        if (!PLAUSIBLE_LENGTH_MM.contains(krill.lengthMm())) {
            row.warn(
                    "implausible_length", lengthColumn, Words.plain(krill.lengthMm()) + " mm is implausible for krill");
        }
        if (krill.massG() == null) {
            return;
        }
        double usualG = BiomassSettings.DEFAULTS.givenMassLaw().massG(krill.lengthMm());
        if (krill.count() > 1) {
            row.warn(
                    "mass_of_several",
                    Column.MASS_G,
                    "is on a row of several krill. Only krill weighed singly enter the mass law");
        } else if (!PLAUSIBLE_MASS_RATIO.contains(krill.massG() / usualG)) {
            row.warn(
                    "implausible_mass",
                    Column.MASS_G,
                    Words.plain(krill.massG()) + " g is implausible at " + Words.plain(krill.lengthMm())
                            + " mm, where about " + Words.rounded(usualG, 2) + " g is usual");
        }
    }

    /** One tiny length is a slip, but a whole haul of them is in the wrong unit. */
    private void refuseCentimetres(Haul haul, HaulRows rows) {
        double longest = haul.measurements().stream()
                .mapToDouble(Measurement::lengthMm)
                .max()
                .orElse(Double.NaN);
        if (!unitGiven && longest < PLAUSIBLE_LENGTH_MM.min()) {
            String value = Words.plain(rows.firstLength());
            findings.problem(new Problem(
                    rows.firstMeasuredRow(),
                    header.headingOf(lengthColumn),
                    value,
                    value + " looks like centimetres, as does the rest of haul " + haul.haul()
                            + ". Rename the column length_cm, or pass --length-unit cm (or mm, if they are larvae)"));
        }
    }

    static @Nullable Sex sex(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "m", "male" -> Sex.MALE;
            case "f", "female" -> Sex.FEMALE;
            case "j", "juv", "juvenile" -> Sex.JUVENILE;
            case "u", "unknown" -> null;
            default -> throw new IllegalArgumentException("is not a sex. Expected male, female, juvenile or unknown");
        };
    }
}
