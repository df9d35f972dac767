package io.krillstream.biomass.model.internal.grym;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The mass law, and the uncertainty of the unfished biomass, from the biomass results of whole surveys. */
public final class GrymBiomass {
    public static final String KIND = "biomass";

    /** Mass in grams is {@code a·L^b}, with L in millimetres. */
    public record MassAtLength(double a, double b) {}

    private record SurveyBiomass(Result result, BiomassEstimate estimate) {
        String name() {
            return result.survey() + (result.leg() == null ? "" : " leg " + result.leg());
        }
    }

    private final List<SurveyBiomass> surveys;

    /** Passes over results of other kinds, and those with no estimate. */
    public GrymBiomass(List<Result> results) {
        this.surveys = results.stream()
                .filter(result -> result.kind().equals(KIND) && result.estimate() != null)
                .map(result -> new SurveyBiomass(result, result.estimateAs(BiomassEstimate.class)))
                .toList();
    }

    /** Only a law that was fitted to weighed krill. One that the settings gave is no estimate. */
    public SurveyChoice<MassAtLength> massLaw() {
        return choose("a fitted mass law", GrymBiomass::hasFittedMassLaw, survey -> {
            BiomassEstimate estimate = survey.estimate();
            return new SurveyChoice.One<>(
                    new MassAtLength(requireNonNull(estimate.a()), requireNonNull(estimate.b())),
                    "grams from millimetres, fitted to " + estimate.weighedKrill() + " weighed krill of "
                            + survey.name(),
                    survey.result().warnings());
        });
    }

    /** Grym's {@code B0logsd}: the SD of ln biomass, for a lognormal with the survey's sampling CV. */
    public SurveyChoice<Double> logBiomassSd() {
        return choose("a CV of biomass", GrymBiomass::hasCv, survey -> {
            // A result of an earlier release has no sampling CV, and by default no other error in its total.
            double cv = requireNonNullElse(
                    survey.estimate().samplingCv(),
                    requireNonNull(survey.estimate().totalCv()));
            return new SurveyChoice.One<>(
                    Math.sqrt(Math.log1p(cv * cv)),
                    "from the sampling CV, " + Words.rounded(cv, 3) + ", of " + survey.name(),
                    survey.result().warnings());
        });
    }

    private <T> SurveyChoice<T> choose(
            String what, Predicate<BiomassEstimate> has, Function<SurveyBiomass, SurveyChoice<T>> take) {
        List<SurveyBiomass> candidates =
                surveys.stream().filter(survey -> has.test(survey.estimate())).toList();
        return switch (candidates.size()) {
            case 0 -> new SurveyChoice.None<>("no survey has " + what);
            case 1 -> take.apply(candidates.get(0));
            default ->
                new SurveyChoice.Several<>(
                        candidates.stream().map(SurveyBiomass::name).toList());
        };
    }

    private static boolean hasFittedMassLaw(BiomassEstimate estimate) {
        return estimate.massLaw() != null && estimate.massLaw() != BiomassSettings.MassLawFit.GIVEN;
    }

    /** The CV of a survey that has barely begun is not that of the survey. */
    private static boolean hasCv(BiomassEstimate estimate) {
        return estimate.totalCv() != null
                && (estimate.coverage() == null || !estimate.coverage().low());
    }
}
