package io.krillstream.growth.model.comparison;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.SurveyName;
import io.krillstream.survey.settings.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the regional comparison (Reid et al. 2002).
 *
 * @param pairs the samples to compare, such as a pair for each year
 * @param sourceMortality M1, per year
 * @param mortalities with {@code mortalityStep}, the values of M2 to try
 * @param selectionMidpointMm with {@code selectionSlope} (per mm), a predator's logistic selection curve
 * @param minKrill measured krill that a sample needs
 */
@BuiltByName
public record ComparisonSettings(
        List<Pair> pairs,
        int replicates,
        double level,
        LengthClasses classes,
        Curve sourceGrowth,
        Curve targetGrowth,
        double sourceMortality,
        Range mortalities,
        double mortalityStep,
        double selectionMidpointMm,
        double selectionSlope,
        int minKrill,
        Sweep sweep) {
    /** How a sample was taken. */
    public enum Gear {
        @JsonProperty("net")
        NET,
        @JsonProperty("diet")
        DIET
    }

    /**
     * A selection of a survey's hauls. An absent stratum or leg matches all.
     *
     * @param gear if left out where there are both, nets for a source and diet for a target
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Sample(
            @SurveyName String survey,
            @Nullable String stratum,
            @Nullable String leg,
            @Nullable Gear gear) {
        public Sample {
            Require.that(survey != null, "a sample needs a survey");
            Names.check(survey, stratum, leg);
        }
    }

    /** A source sample, and the target sample that may have come from it. */
    public record Pair(Sample source, Sample target) {
        public Pair {
            Require.that(source != null && target != null, "a pair needs a source and a target");
        }
    }

    /** A von Bertalanffy curve, with k per year. */
    public record Curve(double lInfinityMm, double k, double t0) {
        public Curve {
            Require.within("lInfinityMm", lInfinityMm, 1, 2000);
            Require.positive("k", k);
        }

        /** The length at an age in years. */
        public double lengthMm(double age) {
            return -lInfinityMm * Math.expm1(-k * (age - t0));
        }

        /** The age at a length. Within half a millimetre of L∞, and beyond, it is the age at that half millimetre. */
        public double age(double lengthMm) {
            return t0 - Math.log1p(-Math.min(lengthMm, lInfinityMm - 0.5) / lInfinityMm) / k;
        }
    }

    /** The curves of a predator's choice under which M2 is also fitted: each midpoint with each slope. */
    public record Sweep(List<Double> midpointsMm, List<Double> slopes) {
        /** Around the paper's curve. */
        public static final Sweep DEFAULTS = new Sweep(List.of(36.0, 38.0, 40.0, 42.0, 44.0), List.of(0.5, 1.0, 2.0));

        public Sweep {
            Require.within(
                    "the number of midpointsMm times that of slopes",
                    (double) midpointsMm.size() * slopes.size(),
                    0,
                    50);
            midpointsMm.forEach(midpointMm -> Require.positive("midpointsMm", midpointMm));
            slopes.forEach(slope -> Require.within("slopes", slope, 0, 10));
            midpointsMm = List.copyOf(midpointsMm);
            slopes = List.copyOf(slopes);
        }
    }

    /** From the South Shetlands to South Georgia, with no samples named. */
    public static final ComparisonSettings DEFAULTS = ComparisonSettingsBuilder.builder()
            .pairs(List.of())
            .replicates(1000)
            .level(0.95)
            .classes(new LengthClasses(10, 70, 2))
            .sourceGrowth(new Curve(63, 0.47, 0.1418))
            .targetGrowth(new Curve(67, 0.75, 0.1418))
            .sourceMortality(0.6)
            .mortalities(new Range(0.5, 4))
            .mortalityStep(0.1)
            .selectionMidpointMm(40)
            .selectionSlope(1)
            .minKrill(100)
            .sweep(Sweep.DEFAULTS)
            .build();

    public ComparisonSettings {
        Require.within("the number of pairs", pairs.size(), 0, 60);
        Require.replicates(replicates);
        Require.level(level);
        Require.within("sourceMortality", sourceMortality, 0, 20);
        Require.that(mortalities.min() >= 0 && mortalities.max() <= 20, "mortalities must be from 0 to 20");
        Require.that(
                mortalityStep > 0 && (mortalities.max() - mortalities.min()) / mortalityStep <= 400,
                "mortalityStep must be above zero, and give at most 400 steps");
        Require.within("selectionSlope", selectionSlope, 0, 10);
        Require.atLeast("minKrill", minKrill, 1);
        pairs = List.copyOf(pairs);
    }
}
