package io.krillstream.ingest.formats;

import io.krillstream.survey.Names;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The columns that tell a kind of table, and those that it must have. */
final class Layout {
    private static final Pattern FREQUENCY = Pattern.compile(
            "(?i)(?=.*(?:ts|khz))(?:ts)?[\\W_]*(\\d{2,3}(?:\\.\\d+)?)[\\W_]*(?:khz)?[\\W_]*(?:db)?\\W*");

    private Layout() {}

    /** The kinds that these headings could belong to. */
    static Set<Table> candidates(List<String> headings) {
        Set<Column> columns =
                headings.stream().map(Column::named).flatMap(Optional::stream).collect(Collectors.toSet());
        Set<Table> tables = EnumSet.noneOf(Table.class);
        if (columns.contains(Column.IGR)) {
            tables.add(Table.MOULTS);
        } else if (columns.contains(Column.LENGTH_MM) || columns.contains(Column.LENGTH_CM)) {
            boolean strengths = !columns.contains(Column.HAUL)
                    && headings.stream()
                            .anyMatch(heading -> frequencyKhz(heading).isPresent());
            tables.add(strengths ? Table.TARGET_STRENGTH : Table.HAULS);
        }
        if (columns.contains(Column.NASC) || columns.contains(Column.DENSITY_G_M2)) {
            tables.add(Table.ACOUSTICS);
        }
        if (!tables.isEmpty()) {
            // Hauls and acoustics often carry an area, a depth or chlorophyll on every row.
            return tables;
        }
        if (columns.contains(Column.AREA_KM2)) {
            tables.add(Table.STRATA);
        } else if (columns.contains(Column.VARIABLE)) {
            tables.add(Table.ENVIRONMENT);
        } else if (columns.contains(Column.POTENTIAL_DENSITY) || columns.contains(Column.CHLOROPHYLL)) {
            tables.add(Table.CASTS);
        } else if (columns.contains(Column.PROPORTION)) {
            tables.add(Table.RECRUITMENT);
        }
        return tables;
    }

    static List<Column> required(Table table) {
        return switch (table) {
            case STRATA -> List.of(Column.SURVEY, Column.STRATUM);
            case TARGET_STRENGTH -> List.of(Column.SURVEY, Column.LENGTH_MM);
            case ENVIRONMENT -> List.of(Column.SURVEY, Column.VALUE);
            case CASTS -> List.of(Column.SURVEY, Column.STRATUM, Column.HAUL, Column.DEPTH_M);
            case MOULTS -> List.of(Column.SURVEY, Column.EXPERIMENT, Column.DATE, Column.LENGTH_MM);
            case ACOUSTICS -> List.of(Column.SURVEY, Column.STRATUM, Column.TRANSECT);
            case HAULS -> List.of(Column.SURVEY, Column.STRATUM, Column.HAUL);
            case RECRUITMENT -> List.of(Column.STANDARD_ERROR);
        };
    }

    /** The frequency in a heading such as TS120 or "38 kHz". */
    static OptionalDouble frequencyKhz(String heading) {
        Matcher form = FREQUENCY.matcher(heading.strip());
        return heading.length() < Names.MAX_LENGTH && form.matches()
                ? OptionalDouble.of(Double.parseDouble(form.group(1)))
                : OptionalDouble.empty();
    }
}
