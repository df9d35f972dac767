package io.krillstream.growth.model;

import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.SurveyName;
import io.krillstream.survey.settings.Range;
import java.util.List;

/**
 * Settings of growth among years.
 *
 * @param surveys those that enter; empty for all
 * @param exclude those that do not
 * @param stratum the one stratum that enters; empty for all
 * @param lengthMm the length at which growth is compared among years
 * @param covariate the environmental variable to fit growth as a function of; empty for none
 * @param replicates of the bootstrap over seasons, for that fit
 * @param densityStep the difference in potential density, in kg/m³, that ends the mixed layer
 * @param surfaceDepthsM the depths whose mean density that difference is from
 * @param chlorophyllDepthsM the depths at which chlorophyll is taken
 * @param includePoorFits whether fits without survival that have the doubt {@code poor_fit} enter
 */
@BuiltByName
public record GrowthSeriesSettings(
        @SurveyName List<String> surveys,
        @SurveyName List<String> exclude,
        String stratum,
        double lengthMm,
        String covariate,
        int replicates,
        double level,
        double densityStep,
        Range surfaceDepthsM,
        List<Double> chlorophyllDepthsM,
        boolean includePoorFits) {
    /** The settings of Shelton et al. (2013). */
    public static final GrowthSeriesSettings DEFAULTS = GrowthSeriesSettingsBuilder.builder()
            .surveys(List.of())
            .exclude(List.of())
            .stratum("")
            .lengthMm(30)
            .covariate("")
            .replicates(200)
            .level(0.9)
            .densityStep(0.05)
            .surfaceDepthsM(new Range(5, 10))
            .chlorophyllDepthsM(List.of(10.0, 15.0))
            .includePoorFits(true)
            .build();

    public GrowthSeriesSettings {
        Require.positive("lengthMm", lengthMm);
        Require.replicates(replicates);
        Require.level(level);
        Require.positive("densityStep", densityStep);
        Require.that(
                surfaceDepthsM.min() >= 0 && surfaceDepthsM.min() < surfaceDepthsM.max(),
                "surfaceDepthsM must span some depth below the surface");
        surveys = List.copyOf(surveys);
        exclude = List.copyOf(exclude);
        chlorophyllDepthsM = List.copyOf(chlorophyllDepthsM);
    }

    /** Whether a survey enters. */
    public boolean admits(String survey) {
        return (surveys.isEmpty() || surveys.contains(survey)) && !exclude.contains(survey);
    }
}
