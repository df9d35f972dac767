package io.krillstream.growth.model.trajectory;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.krillstream.survey.Sex;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.Choices;
import io.krillstream.survey.kind.SurveyName;
import java.util.List;

/**
 * Settings of the moult-by-moult trajectory (Candy and Kawaguchi 2006).
 *
 * @param scenario I to IV for how far growth reaches back into spring, then a (never shrink), b or c (fixed in winter)
 * @param startLengthMm on 1 May, at age 1+
 * @param winterIgr that of sub-scenario c, from May to November
 * @param experiments the fit of the user's own moult experiments
 */
@BuiltByName
public record TrajectorySettings(
        @Choices({"Ia", "Ib", "Ic", "IIa", "IIb", "IIc", "IIIa", "IIIb", "IIIc", "IVa", "IVb", "IVc"})
        String scenario,

        double startLengthMm,
        int years,
        Temperature temperature,
        Intermoult intermoult,
        double winterIgr,
        Averaging averaging,
        Surface surface,
        Experiments experiments) {
    /**
     * The sea's temperature T. Without {@code celsius}, {@code ln(T + 2) = alpha0 + alpha1/2π·sin 2π(M/12 - alpha2)}.
     *
     * @param celsius the user's own: 12 monthly means from January, or 365 daily ones from 1 January
     * @param shiftDays moves the seasonal cycle later
     * @param offsetC is added to every temperature
     */
    public record Temperature(
            double alpha0, double alpha1, double alpha2, List<Double> celsius, int shiftDays, double offsetC) {
        public Temperature {
            Require.that(
                    List.of(0, 12, 365).contains(celsius.size()),
                    "celsius needs 12 monthly values from January, or 365 daily ones, not " + celsius.size());
            celsius.forEach(value -> Require.within("celsius", value, -1.99, 15));
            Require.within("shiftDays", shiftDays, -365, 365);
            Require.within("offsetC", offsetC, -10, 10);
            celsius = List.copyOf(celsius);
        }
    }

    /** Days between moults are {@code exp(beta0 + beta1·ln(T + 2))}. */
    public record Intermoult(double beta0, double beta1) {}

    /** How IGR is averaged between the last moult of spring and the first of summer. */
    public enum Averaging {
        /** {@code published} with the default surface, and {@code calendar} with a fitted one. */
        @JsonProperty("auto")
        AUTO,
        /** Over the months on the IGR scale that lie between the two, which is what the paper's table reflects. */
        @JsonProperty("published")
        PUBLISHED,
        /** Over the days between the two, as the paper's text says. */
        @JsonProperty("calendar")
        CALENDAR
    }

    /** Where IGR comes from. */
    public enum Surface {
        /** Moult experiments if there are any, and else the default. */
        @JsonProperty("auto")
        AUTO,
        /** The surface calibrated to the paper's table. */
        @JsonProperty("default")
        DEFAULT
    }

    /** The paper's three mixed models. */
    public enum Variant {
        /** Splines in 1/L, and in month for the slope on 1/L. */
        @JsonProperty("splines")
        SPLINES,
        /** A slope for each month, and the spline in 1/L. */
        @JsonProperty("monthSlopes")
        MONTH_SLOPES,
        /** A slope for each month, and no spline in 1/L. */
        @JsonProperty("hyperbolic")
        HYPERBOLIC
    }

    /**
     * Which moults enter the mixed model, and its form.
     *
     * @param surveys those whose experiments enter; empty for all
     * @param offset the model is of ln(IGR + offset)
     */
    public record Experiments(
            @SurveyName List<String> surveys,
            List<Sex> sexes,
            Variant variant,
            double offset,
            int minMoults,
            int minExperiments) {
        public Experiments {
            Require.positive("offset", offset);
            Require.atLeast("minMoults", minMoults, 20);
            Require.atLeast("minExperiments", minExperiments, 3);
            surveys = List.copyOf(surveys);
            sexes = List.copyOf(sexes);
        }
    }

    /** Scenario Ib from 28 mm, in the Indian Ocean sector. */
    public static final TrajectorySettings DEFAULTS = TrajectorySettingsBuilder.builder()
            .scenario("Ib")
            .startLengthMm(28)
            .years(5)
            .temperature(new Temperature(-0.3609, -8.4089, 0.0512, List.of(), 0, 0))
            .intermoult(new Intermoult(3.5371, -0.5358))
            .winterIgr(-0.01)
            .averaging(Averaging.AUTO)
            .surface(Surface.AUTO)
            .experiments(new Experiments(List.of(), List.of(Sex.MALE, Sex.JUVENILE), Variant.SPLINES, 1, 100, 5))
            .build();

    public TrajectorySettings {
        Require.that(
                scenario.matches("(I|II|III|IV)[abc]"),
                "scenario must be I, II, III or IV followed by a, b or c, such as Ib");
        Require.within("startLengthMm", startLengthMm, 5, 70);
        Require.within("years", years, 2, 12);
        Require.within("winterIgr", winterIgr, -0.2, 0.2);
    }
}
