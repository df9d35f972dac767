package io.krillstream.ingest.formats.internal.columns;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of our tables, each with its unit if it has one, and the kinds of table that it is in. */
public enum Column {
    SURVEY(TableKind.values()),
    STRATUM(TableKind.HAULS, TableKind.ACOUSTICS, TableKind.STRATA, TableKind.ENVIRONMENT, TableKind.CASTS),
    LEG(TableKind.HAULS, TableKind.ACOUSTICS, TableKind.ENVIRONMENT, TableKind.CASTS),
    LATITUDE(TableKind.HAULS, TableKind.ACOUSTICS),
    LONGITUDE(TableKind.HAULS, TableKind.ACOUSTICS),
    HAUL(TableKind.HAULS, TableKind.ENVIRONMENT, TableKind.CASTS),
    DATE(TableKind.HAULS, TableKind.ACOUSTICS, TableKind.MOULTS),
    SPECIES(TableKind.HAULS, TableKind.ACOUSTICS, TableKind.MOULTS, TableKind.TARGET_STRENGTH),
    UNIT(TableKind.HAULS, TableKind.ACOUSTICS, TableKind.STRATA, TableKind.MOULTS, TableKind.ENVIRONMENT),
    VOLUME_M3(MeasurementUnit.M3, TableKind.HAULS),
    CATCH_COUNT(TableKind.HAULS),
    RAISING_FACTOR(TableKind.HAULS),
    SAMPLED_FRACTION(TableKind.HAULS),
    TRAWL_TYPE(TableKind.HAULS),
    GEAR(TableKind.HAULS),
    MESH_MM(TableKind.HAULS),
    LENGTH_MM(MeasurementUnit.MM, TableKind.HAULS, TableKind.MOULTS, TableKind.TARGET_STRENGTH),
    CARAPACE_MM(MeasurementUnit.MM, TableKind.HAULS),
    LOWER_MM(TableKind.HAULS),
    UPPER_MM(TableKind.HAULS),
    CLASS_DENSITY(TableKind.HAULS),
    COUNT(TableKind.HAULS),
    SEX(TableKind.HAULS, TableKind.MOULTS),
    MASS_G(MeasurementUnit.G, TableKind.HAULS),
    MATURITY(TableKind.HAULS),
    SUBGROUP(TableKind.HAULS),
    LENGTH_CLASS_MM(TableKind.HAULS),
    LENGTH_ROUNDING(TableKind.HAULS),
    LENGTH_STANDARD(TableKind.HAULS),
    TRANSECT(TableKind.ACOUSTICS),
    INTERVAL(TableKind.ACOUSTICS),
    TIME(TableKind.ACOUSTICS),
    DISTANCE_NMI(MeasurementUnit.NMI, TableKind.ACOUSTICS),
    NASC(MeasurementUnit.M2_NMI2, TableKind.ACOUSTICS),
    DENSITY_G_M2(MeasurementUnit.G_M2, TableKind.ACOUSTICS),
    FREQUENCY_KHZ(MeasurementUnit.KHZ, TableKind.ACOUSTICS),
    METHOD(TableKind.ACOUSTICS),
    CALIBRATION(TableKind.ACOUSTICS),
    DOUBTS(TableKind.ACOUSTICS),
    AREA_KM2(MeasurementUnit.KM2, TableKind.STRATA),
    PLANNED_TRANSECTS(TableKind.STRATA),
    PLANNED_NMI(TableKind.STRATA),
    VARIABLE(TableKind.ENVIRONMENT),
    VALUE(TableKind.ENVIRONMENT),
    DEPTH_M(TableKind.CASTS),
    POTENTIAL_DENSITY(TableKind.CASTS),
    CHLOROPHYLL(TableKind.CASTS),
    EXPERIMENT(TableKind.MOULTS),
    IGR(TableKind.MOULTS),
    DAYS_SINCE_CAPTURE(TableKind.MOULTS),
    PROPORTION(TableKind.RECRUITMENT, TableKind.HAULS),
    STANDARD_ERROR(TableKind.RECRUITMENT);

    /** What stands between headings whose columns are joined into one. */
    public static final String PLUS = " + ";

    private final @Nullable MeasurementUnit unit;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an unmodifiable set.
    private final Set<TableKind> tables;

    Column(TableKind... tables) {
        this.unit = null;
        this.tables = Set.of(tables);
    }

    Column(MeasurementUnit unit, TableKind... tables) {
        this.unit = unit;
        this.tables = Set.of(tables);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name with another unit of its quantity, as length_cm, or with none. */
    public String labelIn(@Nullable MeasurementUnit other) {
        return unit == null || !label().endsWith(unit.label())
                ? label()
                : label().substring(0, label().length() - unit.label().length() - 1)
                        + (other == null ? "" : "_" + other.label());
    }

    /** Null for a column whose values are not converted. */
    public @Nullable MeasurementUnit unit() {
        return unit;
    }

    public boolean isIn(TableKind table) {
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
