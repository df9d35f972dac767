package io.krillstream.ingest.formats;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The columns of our tables, and the other names that people give them. */
enum Column {
    SURVEY("cruise surveyid cruiseid", Table.values()),
    STRATUM("strata", Table.values()),
    LEG("", Table.HAULS, Table.ACOUSTICS),
    LATITUDE("lat", Table.HAULS, Table.ACOUSTICS),
    LONGITUDE("lon long", Table.HAULS, Table.ACOUSTICS),
    HAUL("station tow haulid", Table.HAULS),
    DATE("", Table.HAULS),
    VOLUME_M3("", Table.HAULS),
    CATCH_COUNT("", Table.HAULS),
    TRAWL_TYPE("", Table.HAULS),
    LENGTH_MM("length tl tlmm totallength totallengthmm", Table.HAULS),
    LENGTH_CM("tlcm totallengthcm", Table.HAULS),
    COUNT("n number frequency freq", Table.HAULS),
    SEX("", Table.HAULS),
    MASS_G("weightg wetmassg wetweightg", Table.HAULS),
    TRANSECT("", Table.ACOUSTICS),
    INTERVAL("", Table.ACOUSTICS),
    TIME("datetime timestamp", Table.ACOUSTICS),
    DISTANCE_NMI("", Table.ACOUSTICS),
    NASC("", Table.ACOUSTICS),
    DENSITY_G_M2("", Table.ACOUSTICS),
    AREA_KM2("", Table.STRATA);

    private final String synonyms;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an unmodifiable set.
    private final Set<Table> tables;

    Column(String synonyms, Table... tables) {
        this.synonyms = " " + synonyms + " ";
        this.tables = Set.of(tables);
    }

    /** The column that a heading names, whatever its case, spacing and punctuation. */
    static Optional<Column> named(String heading) {
        String bare = bare(heading);
        return Arrays.stream(values())
                .filter(column -> !bare.isEmpty()
                        && (bare(column.label()).equals(bare) || column.synonyms.contains(" " + bare + " ")))
                .findAny();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a heading is this column's own name, not a synonym. */
    boolean isCalled(String heading) {
        return bare(label()).equals(bare(heading));
    }

    boolean isIn(Table table) {
        return tables.contains(table);
    }

    private static String bare(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
