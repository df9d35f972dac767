package io.krillstream.growth.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The variation of growth among some surveys, and its correlation with each environmental variable. */
final class AmongYears {
    private static final int MIN_SURVEYS = 3;

    private record Tested(String variable, SimpleRegression line, double p) {}

    private AmongYears() {}

    static GrowthSeriesEstimate.Group of(@Nullable String stratum, List<GrowthSeries.Member> members, double lengthMm) {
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
                correlations(members, lengthMm));
    }

    private static GrowthSeriesEstimate.AtLength at(double lengthMm, List<GrowthSeries.Member> members) {
        double[] growth = members.stream()
                .mapToDouble(member -> member.dailyGrowthMm(lengthMm))
                .toArray();
        return new GrowthSeriesEstimate.AtLength(
                lengthMm, StatUtils.mean(growth), Math.sqrt(StatUtils.variance(growth)));
    }

    /** The strongest first. A variable that does not vary, or has fewer than three years, is not tried. */
    private static List<GrowthSeriesEstimate.Correlation> correlations(
            List<GrowthSeries.Member> members, double lengthMm) {
        Map<String, SimpleRegression> lines = new TreeMap<>();
        for (GrowthSeries.Member member : members) {
            member.environment()
                    .forEach((variable, value) -> lines.computeIfAbsent(variable, name -> new SimpleRegression())
                            .addData(value.mean(), member.dailyGrowthMm(lengthMm)));
        }
        List<Tested> tests = lines.entrySet().stream()
                .filter(line -> members.stream()
                                        .filter(member -> member.environment().containsKey(line.getKey()))
                                        .map(GrowthSeries.Member::survey)
                                        .distinct()
                                        .count()
                                >= MIN_SURVEYS
                        && Double.isFinite(line.getValue().getR()))
                .map(line -> new Tested(
                        line.getKey(),
                        line.getValue(),
                        line.getValue().getSumSquaredErrors() == 0
                                ? 0
                                : line.getValue().getSignificance()))
                .sorted(Comparator.comparingDouble(Tested::p))
                .toList();
        List<GrowthSeriesEstimate.Correlation> correlations = new ArrayList<>();
        double holm = 0;
        for (Tested test : tests) {
            holm = Math.min(1, Math.max(holm, (tests.size() - correlations.size()) * test.p()));
            correlations.add(new GrowthSeriesEstimate.Correlation(
                    test.variable(),
                    (int) test.line().getN(),
                    test.line().getR(),
                    test.p(),
                    holm,
                    test.line().getIntercept(),
                    test.line().getSlope()));
        }
        return correlations;
    }
}
