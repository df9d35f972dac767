package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.Headings;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.survey.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A kind of table in one of its forms, as its headings tell. */
public record InputLayout(TableKind table, TableForm form) {
    private static final Pattern FREQUENCY = Pattern.compile(
            "(?i)(?=.*(?:ts|khz))(?:ts)?[\\W_]*(\\d{2,3}(?:\\.\\d+)?)[\\W_]*(?:khz)?[\\W_]*(?:db)?\\W*");
    private static final Set<Column> OF_ALL_HAULS =
            EnumSet.of(Column.SURVEY, Column.STRATUM, Column.LEG, Column.SPECIES, Column.LENGTH_MM, Column.LOWER_MM);
    private static final Set<Column> OF_EXPORTS =
            EnumSet.of(Column.SURVEY, Column.STRATUM, Column.LEG, Column.TRANSECT);

    private static final Set<Column> OF_VERTICES =
            EnumSet.of(Column.SURVEY, Column.STRATUM, Column.LATITUDE, Column.LONGITUDE);
    private static final Pattern BESIDE_A_VERTEX = Pattern.compile(
            "(vertex|point|corner|order|seq(uence)?)?(id|no|num|number|index|order)?|(remark|note|comment)s?");

    /** The layouts that these headings could belong to. Guesses count only where the sure headings tell nothing. */
    static List<InputLayout> candidates(Headings headings, ReadOptions options) {
        Optional<TableForm> export = export(headings);
        if (export.isPresent()) {
            return List.of(new InputLayout(TableKind.ACOUSTICS, export.get()));
        }
        Set<Column> sure = columns(headings, meaning -> !meaning.isGuess());
        Set<Column> all = columns(headings, meaning -> true);
        // Hauls and acoustics often carry an area, a depth or chlorophyll on every row, so those come last.
        return Stream.of(
                        ofSamples(sure, headings, options),
                        ofSamples(all, headings, options),
                        ofOthers(sure),
                        ofOthers(all),
                        ofVertices(all, headings))
                .filter(layouts -> !layouts.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The frequency in a heading such as TS120 or "38 kHz". */
    public static Optional<Double> frequencyKhz(String heading) {
        Matcher form = FREQUENCY.matcher(heading.strip());
        return heading.length() < Names.MAX_LENGTH && form.matches()
                ? Optional.of(Double.parseDouble(form.group(1)))
                : Optional.empty();
    }

    /** CCAMLR's template writes the NASC in a last column that has no heading. */
    static boolean isCcamlrTemplate(List<String> headings) {
        return headings.stream()
                .map(Column::bare)
                .toList()
                .containsAll(List.of("pingindex", "pingdate", "pingtime", "samplecount"));
    }

    List<Column> required() {
        return switch (table) {
            case STRATA -> List.of(Column.SURVEY, Column.STRATUM);
            case TARGET_STRENGTH -> List.of(Column.SURVEY, Column.LENGTH_MM);
            case ENVIRONMENT -> List.of(Column.SURVEY, Column.VALUE);
            case CASTS -> List.of(Column.SURVEY, Column.STRATUM, Column.HAUL, Column.DEPTH_M);
            case MOULTS -> List.of(Column.SURVEY, Column.EXPERIMENT, Column.DATE, Column.LENGTH_MM);
            case ACOUSTICS -> form == TableForm.LONG ? List.of(Column.SURVEY, Column.TRANSECT) : List.of(Column.SURVEY);
            case HAULS ->
                form == TableForm.LONG
                        ? List.of(Column.SURVEY)
                        : List.of(Column.SURVEY, form == TableForm.COLUMN_PER_HAUL ? Column.STRATUM : Column.HAUL);
            case RECRUITMENT -> List.of(Column.STANDARD_ERROR);
        };
    }

    boolean uses(HeadingMatch meaning) {
        Column column = meaning.column();
        return switch (form) {
            case LONG -> meaning.holdsIn(table);
            case COLUMN_PER_HAUL -> meaning.holdsIn(table) && OF_ALL_HAULS.contains(column);
            case COLUMN_PER_LENGTH ->
                meaning.holdsIn(table)
                        && !EnumSet.of(
                                        Column.LENGTH_MM,
                                        Column.CARAPACE_MM,
                                        Column.COUNT,
                                        Column.PROPORTION,
                                        Column.UNIT)
                                .contains(column);
            case VERTICES -> OF_VERTICES.contains(column);
            default -> OF_EXPORTS.contains(column) && !meaning.isGuess();
        };
    }

    private static Optional<TableForm> export(Headings headings) {
        Predicate<String> hasOne = names -> Stream.of(names.split(" ")).anyMatch(name -> headings.indexOf(name) >= 0);
        if (isCcamlrTemplate(headings.written())) {
            return Optional.of(TableForm.CCAMLR_TEMPLATE);
        }
        if (Stream.of("edsu", "nasc", "effectivelogdistance").allMatch(hasOne)) {
            return Optional.of(TableForm.STOX_NASC);
        }
        return Stream.of("interval", "svmean nasc prcnasc", "processid svmean prcnasc datem dates layerdepthmin")
                        .allMatch(hasOne)
                ? Optional.of(TableForm.ECHOVIEW)
                : Optional.empty();
    }

    private static List<InputLayout> ofSamples(Set<Column> columns, Headings headings, ReadOptions options) {
        List<InputLayout> layouts =
                new ArrayList<>(ofLengths(columns, headings, options).stream().toList());
        if (columns.contains(Column.NASC) || columns.contains(Column.DENSITY_G_M2)) {
            layouts.add(new InputLayout(TableKind.ACOUSTICS, TableForm.LONG));
        }
        return layouts;
    }

    private static List<InputLayout> ofOthers(Set<Column> columns) {
        return Stream.of(
                        Column.AREA_KM2,
                        Column.VARIABLE,
                        Column.POTENTIAL_DENSITY,
                        Column.CHLOROPHYLL,
                        Column.PROPORTION)
                .filter(columns::contains)
                .filter(column -> column != Column.PROPORTION || !columns.contains(Column.HAUL))
                .limit(1)
                .flatMap(column -> Arrays.stream(TableKind.values())
                        .filter(table -> table != TableKind.HAULS && column.isIn(table)))
                .map(table -> new InputLayout(table, TableForm.LONG))
                .toList();
    }

    /** Positions and names alone. With anything else they are samples, whose values we have not recognised. */
    private static List<InputLayout> ofVertices(Set<Column> columns, Headings headings) {
        boolean nothingElse = IntStream.range(0, headings.written().size())
                .allMatch(i -> headings.isIgnored(i)
                        || BESIDE_A_VERTEX
                                .matcher(Column.bare(headings.name(i)))
                                .matches()
                        || headings.meanings(i).stream().anyMatch(meaning -> OF_VERTICES.contains(meaning.column())));
        return nothingElse && columns.containsAll(List.of(Column.LATITUDE, Column.LONGITUDE))
                ? List.of(new InputLayout(TableKind.STRATA, TableForm.VERTICES))
                : List.of();
    }

    private static Optional<InputLayout> ofLengths(Set<Column> columns, Headings headings, ReadOptions options) {
        if (columns.contains(Column.IGR)) {
            return Optional.of(new InputLayout(TableKind.MOULTS, TableForm.LONG));
        }
        List<String> others = IntStream.range(0, headings.written().size())
                .filter(i -> !headings.isIgnored(i)
                        && headings.meanings(i).stream().noneMatch(meaning -> columns.contains(meaning.column())))
                .mapToObj(headings::name)
                .toList();
        if (Stream.of(Column.LENGTH_MM, Column.CARAPACE_MM, Column.LOWER_MM).noneMatch(columns::contains)) {
            return (LengthHeadings.prefixes(others, options).isEmpty() || columns.contains(Column.TRANSECT))
                    ? Optional.empty()
                    : Optional.of(new InputLayout(TableKind.HAULS, TableForm.COLUMN_PER_LENGTH));
        }
        if (!columns.contains(Column.HAUL)
                && others.stream().anyMatch(heading -> frequencyKhz(heading).isPresent())) {
            return Optional.of(new InputLayout(TableKind.TARGET_STRENGTH, TableForm.LONG));
        }
        boolean perHaul = others.size() >= 2
                && options.haul() == null
                && OF_ALL_HAULS.containsAll(columns(headings, meaning -> meaning.holdsIn(TableKind.HAULS)));
        return Optional.of(new InputLayout(TableKind.HAULS, perHaul ? TableForm.COLUMN_PER_HAUL : TableForm.LONG));
    }

    private static Set<Column> columns(Headings headings, Predicate<HeadingMatch> counted) {
        return IntStream.range(0, headings.size())
                .mapToObj(headings::meanings)
                .flatMap(List::stream)
                .filter(counted)
                .map(HeadingMatch::column)
                .collect(Collectors.toSet());
    }
}
