package io.krillstream.yield.model.internal.stock;

import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.internal.recruits.RecruitLaw;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/** One possible stock. All that is random in it is drawn once, and is the same at every γ. */
public final class Run {

    /** Below this share of its median before fishing, a stock is depleted, and its recruits fall with it. */
    public static final double DEPLETED = 0.2;

    private static final int STRUCTURES = 1000;

    private final Biology biology;
    private final double ssb0;
    private final double surveyed;
    private final double[] start;
    private final double[] recruits;

    /**
     * From given draws.
     *
     * @param startRecruits those of each class of year 0
     * @param surveyError what the survey multiplies the true biomass by
     */
    public Run(Biology biology, double ssb0, double[] startRecruits, double surveyError, double[] recruits) {
        this.biology = biology;
        this.ssb0 = ssb0;
        this.start = biology.structure(startRecruits);
        this.surveyed = biology.surveyBiomass(start) * surveyError;
        this.recruits = recruits;
    }

    public static Run drawn(Calendar calendar, RecruitLaw law, RandomGenerator random) {
        Assumptions model = calendar.model;
        Biology biology = new Biology(
                calendar, law.mortality(), middleMm(model.maturity(), random), middleMm(model.selectivity(), random));
        double error = Math.exp(model.b0LogSd() * random.nextGaussian() - model.b0LogSd() * model.b0LogSd() / 2);
        double[] all = law.at(
                DoubleStream.generate(random::nextGaussian)
                        .limit(model.classes() + model.years())
                        .toArray(),
                model.classes());
        double[] strata = law.strata(model.classes());
        double ssb0 = medianSpawningBiomass(biology, () -> strata[random.nextInt() & (strata.length - 1)]);
        return new Run(
                biology,
                ssb0,
                Arrays.copyOf(all, model.classes()),
                error,
                Arrays.copyOfRange(all, model.classes(), all.length));
    }

    /** SSB0: the median over 1,000 unfished age structures. */
    public static double medianSpawningBiomass(Biology biology, DoubleSupplier recruits) {
        double[] perRecruit = biology.spawningPerRecruit();
        double[] biomasses = new double[STRUCTURES];
        for (int i = 0; i < STRUCTURES; i++) {
            for (double weight : perRecruit) {
                biomasses[i] += weight * recruits.getAsDouble();
            }
        }
        return StatUtils.percentile(biomasses, 50);
    }

    public double ssb0() {
        return ssb0;
    }

    /**
     * The spawning biomass of year 0, which is not fished, and of each year at a catch of γ times the surveyed biomass.
     */
    public double[] project(double gamma) {
        double[] numbers = start.clone();
        double[] room = biology.room();
        double[] spawning = new double[recruits.length + 1];
        spawning[0] = biology.fish(numbers, 0, room).spawningBiomass();
        for (int year = 1; year < spawning.length; year++) {
            System.arraycopy(numbers, 0, numbers, 1, numbers.length - 1);
            numbers[0] = recruits[year - 1] * Math.min(1, spawning[year - 1] / (DEPLETED * ssb0));
            spawning[year] = biology.fish(numbers, gamma * surveyed, room).spawningBiomass();
        }
        return spawning;
    }

    private static double middleMm(Assumptions.Ramp ramp, RandomGenerator random) {
        return ramp.lowMm() + (ramp.highMm() - ramp.lowMm()) * random.nextDouble();
    }
}
