package io.krillstream.recruitment.model.internal.strata;

import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.limits.MixtureFit;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.statistics.Replicates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The densities at age of one stratum or more, added up by area. Strata are sampled independently. */
public record SurveyAges(List<StratumAges> strata) {
    /** The one fit that the result is of, unless it adds up several. */
    public Optional<MixtureFit> onlyFit() {
        return strata.size() == 1 ? Optional.of(strata.get(0).fit()) : Optional.empty();
    }

    /** The layout of the parameters, which all the strata share. */
    public Mixture mixture() {
        return strata.get(0).fit().mixture();
    }

    public AgeDensities best() {
        return sum(i -> strata.get(i).best());
    }

    /** How far the youngest's share of the observed densities lies above its fitted share. */
    public double misfitOfYoungest() {
        return sum(i -> strata.get(i).allocated()).share(0) - best().share(0);
    }

    /** All strata use the same random streams, so their replicates are offset by one each to make them independent. */
    public Replicates<AgeDensities> replicates() {
        int count = strata.stream()
                .mapToInt(stratum -> stratum.replicates().values().size())
                .min()
                .orElseThrow();
        int failed = strata.stream()
                .mapToInt(stratum -> stratum.replicates().failed())
                .max()
                .orElseThrow();
        return new Replicates<>(
                IntStream.range(0, count)
                        .mapToObj(r ->
                                sum(i -> strata.get(i).replicates().values().get((r + i) % count)))
                        .toList(),
                failed);
    }

    /** The totals if any one stratum had a rival optimum in place of its best. */
    public List<AgeDensities> rivals() {
        return strata.stream()
                .flatMap(stratum -> stratum.fit().rivals().stream().map(point -> with(stratum, stratum.at(point))))
                .toList();
    }

    /** The totals under each other rule of ages. */
    public List<AgeDensities> underOtherAges() {
        return IntStream.range(0, strata.get(0).fit().underOtherAges().size())
                .mapToObj(rule -> sum(i ->
                        strata.get(i).at(strata.get(i).fit().underOtherAges().get(rule))))
                .toList();
    }

    /** The variance that one stratum's hauls give to an age group's share. Zero with no bootstrap. */
    public double varianceFrom(StratumAges stratum, int group) {
        Double sd =
                stratum.replicates().sd(replicate -> with(stratum, replicate).share(group));
        double hauls = stratum.hauls().hauls();
        return sd == null || hauls < 2 ? 0 : sd * sd * hauls / (hauls - 1);
    }

    /** The number of hauls in one stratum whose variance would be as well known (Satterthwaite 1946). */
    public double effectiveHauls(int group) {
        double variance = 0;
        double squares = 0;
        for (StratumAges stratum : strata) {
            double own = varianceFrom(stratum, group);
            variance += own;
            squares += own * own / Math.max(1, stratum.hauls().haulsWithCatch() - 1);
        }
        return squares > 0
                ? 1 + variance * variance / squares
                : strata.stream()
                        .mapToLong(stratum -> stratum.hauls().haulsWithCatch())
                        .sum();
    }

    /** How many catches, each of one length class by one haul, fall to this age group and the older ones. */
    public double catchesFrom(int group) {
        int catches = strata.stream()
                .flatMap(stratum -> stratum.hauls().catches().stream())
                .mapToInt(ClassCatch::caught)
                .sum();
        return catches * best().from(group) / best().from(0);
    }

    private AgeDensities with(StratumAges changed, AgeDensities densities) {
        return sum(i -> strata.get(i).name().equals(changed.name())
                ? densities
                : strata.get(i).best());
    }

    private AgeDensities sum(IntFunction<AgeDensities> ofStratum) {
        double[] total = new double[mixture().groups()];
        for (int i = 0; i < strata.size(); i++) {
            AgeDensities own = ofStratum.apply(i);
            double areaShare = strata.get(i).areaShare();
            Arrays.setAll(total, group -> total[group] + areaShare * own.of(group));
        }
        return AgeDensities.of(total);
    }
}
