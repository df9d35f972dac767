package io.krillstream.growth.model.internal.series;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSeriesEstimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The variation of growth among seasons, and its correlation with each environmental variable. */
final class InterannualVariation {
    private static final int MIN_SEASONS = 3;

    private record SlopeTest(String variable, SimpleRegression line) {
        /** A line through every point has no standard error to test its slope against. */
        double p() {
            return line.getSumSquaredErrors() == 0 ? 0 : line.getSignificance();
        }
    }

    private InterannualVariation() {}

    static GrowthSeriesEstimate.Group of(@Nullable String stratum, List<SurveyGrowth> members, double lengthMm) {
        List<SeasonGrowth> seasons = SeasonGrowth.of(members);
        GrowthSeriesEstimate.AtLength headline = at(lengthMm, seasons);
        List<GrowthSeriesEstimate.AtLength> byLength = members.stream()
                .flatMap(member -> member.growth().byLength().stream())
                .map(GrowthEstimate.AtLength::lengthMm)
                .distinct()
                .sorted()
                .map(each -> at(each, seasons))
                .toList();
        return new GrowthSeriesEstimate.Group(
                stratum,
                seasons.size(),
                headline.mean(),
                headline.sd(),
                headline.mean() > 0 ? headline.sd() / headline.mean() : null,
                byLength,
                correlations(members, lengthMm),
                netSd(seasons, lengthMm));
    }

    private static @Nullable Double netSd(List<SeasonGrowth> seasons, double lengthMm) {
        double[] errors =
                seasons.stream().mapToDouble(SeasonGrowth::standardError).toArray();
        return Arrays.stream(errors).allMatch(error -> error > 0)
                ? Math.sqrt(NetVariance.of(dailyGrowthMm(seasons, lengthMm), errors))
                : null;
    }

    private static GrowthSeriesEstimate.AtLength at(double lengthMm, List<SeasonGrowth> seasons) {
        double[] growth = dailyGrowthMm(seasons, lengthMm);
        return new GrowthSeriesEstimate.AtLength(
                lengthMm, StatUtils.mean(growth), Math.sqrt(StatUtils.variance(growth)));
    }

    private static double[] dailyGrowthMm(List<SeasonGrowth> seasons, double lengthMm) {
        return seasons.stream()
                .mapToDouble(season -> season.dailyGrowthMm(lengthMm))
                .toArray();
    }

    /** The strongest first. A variable that does not vary, or has fewer than three seasons, is not tried. */
    private static List<GrowthSeriesEstimate.Correlation> correlations(List<SurveyGrowth> members, double lengthMm) {
        List<SlopeTest> tests = members.stream()
                .flatMap(member -> member.environment().keySet().stream())
                .distinct()
                .sorted()
                .map(variable -> new SlopeTest(variable, line(variable, members, lengthMm)))
                .filter(test -> test.line().getN() >= MIN_SEASONS
                        && Double.isFinite(test.line().getR()))
                .sorted(Comparator.comparingDouble(SlopeTest::p))
                .toList();
        List<GrowthSeriesEstimate.Correlation> correlations = new ArrayList<>();
        double holmP = 0;
        for (SlopeTest test : tests) {
            int testsLeft = tests.size() - correlations.size();
            holmP = Math.min(1, Math.max(holmP, testsLeft * test.p()));
            correlations.add(new GrowthSeriesEstimate.Correlation(
                    test.variable(),
                    (int) test.line().getN(),
                    test.line().getR(),
                    test.p(),
                    holmP,
                    test.line().getIntercept(),
                    test.line().getSlope()));
        }
        return correlations;
    }

    private static SimpleRegression line(String variable, List<SurveyGrowth> members, double lengthMm) {
        SimpleRegression line = new SimpleRegression();
        SeasonGrowth.of(members.stream()
                        .filter(member -> member.environment().containsKey(variable))
                        .toList())
                .forEach(season ->
                        line.addData(season.mean(member -> member.valueOf(variable)), season.dailyGrowthMm(lengthMm)));
        return line;
    }
}
