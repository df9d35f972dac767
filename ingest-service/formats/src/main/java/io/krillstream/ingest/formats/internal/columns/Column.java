package io.krillstream.ingest.formats.internal.columns;

import io.krillstream.ingest.formats.Table;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of our tables, each with its unit if it has one, and the kinds of table that it is in. */
public enum Column {
    SURVEY(Table.values()),
    STRATUM(Table.HAULS, Table.ACOUSTICS, Table.STRATA, Table.ENVIRONMENT, Table.CASTS),
    LEG(Table.HAULS, Table.ACOUSTICS, Table.ENVIRONMENT, Table.CASTS),
    LATITUDE(Table.HAULS, Table.ACOUSTICS),
    LONGITUDE(Table.HAULS, Table.ACOUSTICS),
    HAUL(Table.HAULS, Table.ENVIRONMENT, Table.CASTS),
    DATE(Table.HAULS, Table.ACOUSTICS, Table.MOULTS),
    SPECIES(Table.HAULS, Table.ACOUSTICS, Table.MOULTS, Table.TARGET_STRENGTH),
    UNIT(Table.HAULS, Table.ACOUSTICS, Table.STRATA, Table.MOULTS, Table.ENVIRONMENT),
    VOLUME_M3(Unit.M3, Table.HAULS),
    CATCH_COUNT(Table.HAULS),
    RAISING_FACTOR(Table.HAULS),
    SAMPLED_FRACTION(Table.HAULS),
    TRAWL_TYPE(Table.HAULS),
    LENGTH_MM(Unit.MM, Table.HAULS, Table.MOULTS, Table.TARGET_STRENGTH),
    CARAPACE_MM(Unit.MM, Table.HAULS),
    LOWER_MM(Table.HAULS),
    UPPER_MM(Table.HAULS),
    CLASS_DENSITY(Table.HAULS),
    COUNT(Table.HAULS),
    SEX(Table.HAULS, Table.MOULTS),
    MASS_G(Unit.G, Table.HAULS),
    MATURITY(Table.HAULS),
    SUBGROUP(Table.HAULS),
    LENGTH_CLASS_MM(Table.HAULS),
    LENGTH_ROUNDING(Table.HAULS),
    LENGTH_STANDARD(Table.HAULS),
    TRANSECT(Table.ACOUSTICS),
    INTERVAL(Table.ACOUSTICS),
    TIME(Table.ACOUSTICS),
    DISTANCE_NMI(Unit.NMI, Table.ACOUSTICS),
    NASC(Unit.M2_NMI2, Table.ACOUSTICS),
    DENSITY_G_M2(Unit.G_M2, Table.ACOUSTICS),
    FREQUENCY_KHZ(Unit.KHZ, Table.ACOUSTICS),
    METHOD(Table.ACOUSTICS),
    CALIBRATION(Table.ACOUSTICS),
    DOUBTS(Table.ACOUSTICS),
    AREA_KM2(Unit.KM2, Table.STRATA),
    PLANNED_TRANSECTS(Table.STRATA),
    PLANNED_NMI(Table.STRATA),
    VARIABLE(Table.ENVIRONMENT),
    VALUE(Table.ENVIRONMENT),
    DEPTH_M(Table.CASTS),
    POTENTIAL_DENSITY(Table.CASTS),
    CHLOROPHYLL(Table.CASTS),
    EXPERIMENT(Table.MOULTS),
    IGR(Table.MOULTS),
    DAYS_SINCE_CAPTURE(Table.MOULTS),
    PROPORTION(Table.RECRUITMENT, Table.HAULS),
    STANDARD_ERROR(Table.RECRUITMENT);

    private final @Nullable Unit unit;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an unmodifiable set.
    private final Set<Table> tables;

    Column(Table... tables) {
        this.unit = null;
        this.tables = Set.of(tables);
    }

    Column(Unit unit, Table... tables) {
        this.unit = unit;
        this.tables = Set.of(tables);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name with another unit of its quantity, as length_cm, or with none. */
    public String labelIn(@Nullable Unit other) {
        return unit == null || !label().endsWith(unit.label())
                ? label()
                : label().substring(0, label().length() - unit.label().length() - 1)
                        + (other == null ? "" : "_" + other.label());
    }

    /** Null for a column whose values are not converted. */
    public @Nullable Unit unit() {
        return unit;
    }

    public boolean isIn(Table table) {
        return tables.contains(table);
    }

    /** A heading without its case, spacing and punctuation. */
    public static String bare(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
