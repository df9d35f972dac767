package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSeriesEstimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The variation of growth among some surveys, and its correlation with each environmental variable. */
final class InterannualVariation {
    private static final int MIN_SURVEYS = 3;

    private record SlopeTest(String variable, SimpleRegression line, double p) {}

    private InterannualVariation() {}

    static GrowthSeriesEstimate.Group of(@Nullable String stratum, List<SurveyGrowth> members, double lengthMm) {
        GrowthSeriesEstimate.AtLength headline = at(lengthMm, members);
        List<GrowthSeriesEstimate.AtLength> byLength = members.stream()
                .flatMap(member -> member.growth().byLength().stream())
                .map(GrowthEstimate.AtLength::lengthMm)
                .distinct()
                .sorted()
                .map(each -> at(each, members))
                .toList();
        return new GrowthSeriesEstimate.Group(
                stratum,
                members.size(),
                headline.mean(),
                headline.sd(),
                headline.mean() > 0 ? headline.sd() / headline.mean() : null,
                byLength,
                correlations(members, lengthMm),
                netSd(members, lengthMm));
    }

    private static @Nullable Double netSd(List<SurveyGrowth> members, double lengthMm) {
        double[] errors = members.stream()
                .mapToDouble(member -> requireNonNullElse(member.standardError(), 0.0))
                .toArray();
        return StatUtils.min(errors) > 0 ? Math.sqrt(NetVariance.of(dailyGrowthMm(members, lengthMm), errors)) : null;
    }

    private static GrowthSeriesEstimate.AtLength at(double lengthMm, List<SurveyGrowth> members) {
        double[] growth = dailyGrowthMm(members, lengthMm);
        return new GrowthSeriesEstimate.AtLength(
                lengthMm, StatUtils.mean(growth), Math.sqrt(StatUtils.variance(growth)));
    }

    private static double[] dailyGrowthMm(List<SurveyGrowth> members, double lengthMm) {
        return members.stream()
                .mapToDouble(member -> member.dailyGrowthMm(lengthMm))
                .toArray();
    }

    /** The strongest first. A variable that does not vary, or has fewer than three years, is not tried. */
    private static List<GrowthSeriesEstimate.Correlation> correlations(List<SurveyGrowth> members, double lengthMm) {
        Map<String, SimpleRegression> lines = new TreeMap<>();
        for (SurveyGrowth member : members) {
            member.environment()
                    .forEach((variable, value) -> lines.computeIfAbsent(variable, name -> new SimpleRegression())
                            .addData(value.mean(), member.dailyGrowthMm(lengthMm)));
        }
        List<SlopeTest> tests = lines.entrySet().stream()
                .filter(line -> surveysWith(line.getKey(), members) >= MIN_SURVEYS)
                .filter(line -> Double.isFinite(line.getValue().getR()))
                .map(line -> new SlopeTest(line.getKey(), line.getValue(), pValue(line.getValue())))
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

    private static long surveysWith(String variable, List<SurveyGrowth> members) {
        return members.stream()
                .filter(member -> member.environment().containsKey(variable))
                .map(SurveyGrowth::survey)
                .distinct()
                .count();
    }

    /** A line through every point has no standard error to test its slope against. */
    private static double pValue(SimpleRegression line) {
        return line.getSumSquaredErrors() == 0 ? 0 : line.getSignificance();
    }
}
