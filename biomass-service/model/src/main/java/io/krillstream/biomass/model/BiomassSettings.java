package io.krillstream.biomass.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Names;
import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.ImpliedSettings;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Settings of the acoustic biomass estimate.
 *
 * @param level the coverage of all limits
 * @param reportWidthMm the width to regroup the classes to in the result, which changes no total; 0 to leave them
 * @param givenMassLaw the law used when {@code massLaw} is {@code given}, or when none can be fitted
 * @param frequencyKhz that of NASC which states none
 * @param targetStrengthErrorDb the standard deviation of an error in target strength that all lengths share
 * @param minKrill measured krill that conversion factors need
 * @param minHaulsForLimits hauls with krill that bootstrap limits need
 * @param minWeighedKrill weighed krill that a fitted mass law needs
 * @param minWeighedHauls hauls that those must come from
 * @param permutations of the test of routine against target trawls
 * @param massLawByMaturity whether each maturity stage that has a law of its own is weighed by that
 * @param targetStrength the model's parameters. A survey's own table takes the place of the model
 * @param trackDeviation whether an interval counts less where the ship left its line, as in CCAMLR's survey of 2000
 * @param totals the first is the survey's own total. With none, that is of all its strata
 */
@BuiltByName
public record BiomassSettings(
        int replicates,
        double level,
        Resampling bootstrap,
        LengthClasses classes,
        double reportWidthMm,
        List<LengthGroup> groups,
        Pooling pooling,
        MassLawFit massLaw,
        MassLaw givenMassLaw,
        double frequencyKhz,
        double targetStrengthErrorDb,
        int minKrill,
        int minHaulsForLimits,
        int minWeighedKrill,
        int minWeighedHauls,
        int permutations,
        boolean massLawByMaturity,
        Coverage coverage,
        AdviceSettings advice,
        TargetStrengthSettings targetStrength,
        Weighting weighting,
        Daylight daylight,
        boolean trackDeviation,
        List<SharedLengths> sharedLengths,
        List<StrataTotal> totals)
        implements ImpliedSettings {

    /** What intervals and transects count for in a mean. */
    public enum Weighting {
        /** Their lengths, as in Jolly and Hampton (1990). */
        @JsonProperty("distance")
        DISTANCE,
        /** Each interval of a transect counts alike, and so does each transect. */
        @JsonProperty("equal")
        EQUAL
    }

    /**
     * Whether to leave out the night, when krill rise above the transducer.
     *
     * @param leastSunDeg the elevation of the sun above which it is day
     */
    public record Daylight(boolean only, double leastSunDeg) {

        /** Every interval counts. Day would end with civil twilight. */
        public static final Daylight DEFAULTS = new Daylight(false, -6);

        public Daylight {
            Require.within("leastSunDeg", leastSunDeg, -18, 30);
        }
    }

    /** How hauls are resampled. */
    public enum Resampling {
        /** Drawn with replacement. */
        @JsonProperty("ordinary")
        ORDINARY,
        /** Given Dirichlet weights, so that none is ever left out. */
        @JsonProperty("bayesian")
        BAYESIAN
    }

    /** How hauls add up to a length frequency. */
    public enum Pooling {
        /** Every measured krill counts once. */
        @JsonProperty("measured")
        MEASURED,
        /** Each haul's measured krill are raised to its catch. */
        @JsonProperty("catch")
        CATCH,
        /** They are also divided by its volume, if every haul with krill has one. */
        @JsonProperty("density")
        DENSITY
    }

    /**
     * When a stratum has been surveyed enough for a biomass.
     *
     * @param finished the degree of coverage (track length / √area) of a finished stratum, if no effort is planned
     * @param leastShare the share of that, or of the planned effort, below which a stratum has barely begun
     */
    public record Coverage(double finished, double leastShare) {
        /** As on the cruises at South Georgia. */
        public static final Coverage DEFAULTS = new Coverage(6, 0.33);

        public Coverage {
            Require.positive("finished", finished);
            Require.within("leastShare", leastShare, 0, 1);
        }
    }

    /** Where the mass law comes from. */
    public enum MassLawFit {
        /** Generalised least squares, with the SD a power of the mean. */
        @JsonProperty("gls")
        GLS,
        /** A line in the logarithms, with a random intercept for each haul. */
        @JsonProperty("haulEffect")
        HAUL_EFFECT,
        /** The settings. */
        @JsonProperty("given")
        GIVEN
    }

    /** The classes whose midpoints lie from {@code minMm} to {@code maxMm}, both included. */
    public record LengthGroup(String name, double minMm, double maxMm) {
        public LengthGroup {
            Require.that(name != null && Names.fault(name).isEmpty(), "a group needs a name");
        }
    }

    /** The settings of Smith et al. (2023), but with hauls raised to their catch, and the mass law of Hewitt et al. (2004). */
    public static final BiomassSettings DEFAULTS = BiomassSettingsBuilder.builder()
            .replicates(2000)
            .level(0.95)
            .bootstrap(Resampling.ORDINARY)
            .classes(new LengthClasses(10, 67, 1))
            .reportWidthMm(0)
            .groups(List.of())
            .pooling(Pooling.CATCH)
            .massLaw(MassLawFit.GLS)
            .givenMassLaw(MassLaw.CCAMLR_2000)
            .frequencyKhz(120)
            .targetStrengthErrorDb(0)
            .minKrill(30)
            .minHaulsForLimits(3)
            .minWeighedKrill(30)
            .minWeighedHauls(3)
            .permutations(1999)
            .massLawByMaturity(false)
            .coverage(Coverage.DEFAULTS)
            .advice(AdviceSettings.DEFAULTS)
            .targetStrength(TargetStrengthSettings.DEFAULTS)
            .weighting(Weighting.DISTANCE)
            .daylight(Daylight.DEFAULTS)
            .trackDeviation(false)
            .sharedLengths(List.of())
            .totals(List.of())
            .build();

    public BiomassSettings {
        Require.replicates(replicates);
        Require.level(level);
        double steps = reportWidthMm / classes.widthMm();
        Require.that(
                steps >= 0 && steps <= classes.size() && Math.abs(steps - Math.rint(steps)) < 1e-9,
                "reportWidthMm must be a whole number of class widths");
        Require.within("the number of groups", groups.size(), 0, 100);
        for (LengthGroup group : groups) {
            Require.that(
                    IntStream.range(0, classes.size())
                            .mapToDouble(classes::midpointMm)
                            .anyMatch(mm -> mm >= group.minMm() && mm <= group.maxMm()),
                    "group " + group.name() + " holds no length class");
        }
        Require.within("givenMassLaw.b", givenMassLaw.b(), 1, 5);
        Require.positive("frequencyKhz", frequencyKhz);
        Require.within("targetStrengthErrorDb", targetStrengthErrorDb, 0, 5);
        Require.atLeast("minKrill", minKrill, 1);
        Require.atLeast("minHaulsForLimits", minHaulsForLimits, 2);
        Require.atLeast("minWeighedKrill", minWeighedKrill, 4);
        Require.compatible(
                "minWeighedHauls",
                minWeighedHauls,
                massLaw == MassLawFit.HAUL_EFFECT ? 2 : 1,
                Double.POSITIVE_INFINITY);
        Require.within("permutations", permutations, 99, 20_000);
        groups = List.copyOf(groups);
        sharedLengths = List.copyOf(sharedLengths);
        totals = List.copyOf(totals);
        Require.within("the number of sharedLengths", sharedLengths.size(), 0, 500);
        Require.distinct(
                "sharedLengths",
                sharedLengths.stream()
                        .flatMap(shared -> shared.strata().stream())
                        .toList());
        Require.within("the number of totals", totals.size(), 0, 20);
        Require.distinct("totals", totals.stream().map(StrataTotal::name).toList());
    }

    /** If {@code classes.lastMm} is not given and the class width does not reach 67 mm exactly, end at 65 mm. */
    @Override
    public JsonNode withImplied(JsonNode changes) {
        JsonNode classes = changes.path("classes");
        double steps = (DEFAULTS.classes.lastMm() - classes.path("firstMm").asDouble(DEFAULTS.classes.firstMm()))
                / classes.path("widthMm").asDouble(1);
        if (!classes.isObject() || classes.has("lastMm") || Math.abs(steps - Math.rint(steps)) < 1e-9) {
            return changes;
        }
        JsonNode implied = changes.deepCopy();
        implied.withObjectProperty("classes").put("lastMm", 65);
        return implied;
    }
}
