package io.krillstream.recruitment.model;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.RecruitmentSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Normal age groups, and the vector of parameters that describes them: the means, the CV, ln of the total density,
 * logit R, and ln of each older group's density over the second's.
 */
final class Mixture {
    static final double MAX_LOGIT = 15;
    private static final double MAX_LOG_WEIGHT = 12;
    private static final double MAX_LOG_TOTAL_SHIFT = 4;
    private static final double TOLERANCE = 1e-6;

    private final List<Range> means;
    private final Range cv;

    Mixture(RecruitmentSettings settings) {
        this.means = settings.meansMm();
        this.cv = settings.cv();
    }

    int groups() {
        return means.size();
    }

    int freeParameters() {
        return groups()
                + (int) Stream.concat(means.stream(), Stream.of(cv))
                        .filter(range -> range.min() < range.max())
                        .count();
    }

    int totalIndex() {
        return groups() + 1;
    }

    int logitIndex() {
        return totalIndex() + 1;
    }

    double proportion(double[] point) {
        return logistic(point[logitIndex()]);
    }

    static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    double cv(double[] point) {
        return point[groups()];
    }

    double sd(double[] point, int group) {
        return cv(point) * point[group];
    }

    /** Each group's total density. */
    double[] densities(double[] point) {
        double[] densities = new double[groups()];
        double older = 0;
        for (int i = 1; i < groups(); i++) {
            densities[i] = i == 1 ? 1 : Math.exp(point[totalIndex() + i]);
            older += densities[i];
        }
        double total = Math.exp(point[totalIndex()]);
        double scale = total * logistic(-point[logitIndex()]) / older;
        for (int i = 1; i < groups(); i++) {
            densities[i] *= scale;
        }
        densities[0] = total * proportion(point);
        return densities;
    }

    /** Turns slopes in each group's mean, SD and ln density into a gradient in the parameters. */
    void chain(double[] point, double[] byMean, double[] bySd, double[] byLogDensity, double[] gradient) {
        double[] densities = densities(point);
        double older = 0;
        double byOlder = 0;
        gradient[groups()] = 0;
        for (int i = 0; i < groups(); i++) {
            gradient[i] = byMean[i] + bySd[i] * cv(point);
            gradient[groups()] += bySd[i] * point[i];
            if (i > 0) {
                older += densities[i];
                byOlder += byLogDensity[i];
            }
        }
        double proportion = proportion(point);
        gradient[totalIndex()] = byLogDensity[0] + byOlder;
        gradient[logitIndex()] = byLogDensity[0] * (1 - proportion) - byOlder * proportion;
        for (int i = 2; i < groups(); i++) {
            gradient[totalIndex() + i] = byLogDensity[i] - byOlder * densities[i] / older;
        }
    }

    BoundedMinimiser minimiser(double observedTotal) {
        List<Range> box = new ArrayList<>(means);
        box.add(cv);
        box.add(new Range(
                Math.log(observedTotal) - MAX_LOG_TOTAL_SHIFT, Math.log(observedTotal) + MAX_LOG_TOTAL_SHIFT));
        box.add(new Range(-MAX_LOGIT, MAX_LOGIT));
        box.addAll(Collections.nCopies(groups() - 2, new Range(-MAX_LOG_WEIGHT, MAX_LOG_WEIGHT)));
        double[] steps = new double[box.size()];
        Arrays.fill(steps, 1.5);
        for (int i = 0; i < groups(); i++) {
            steps[i] = means.get(i).max() / 20;
        }
        steps[groups()] = cv.max() / 8;
        steps[totalIndex()] = 0.5;
        return new BoundedMinimiser(
                box.stream().mapToDouble(Range::min).toArray(),
                box.stream().mapToDouble(Range::max).toArray(),
                steps,
                TOLERANCE);
    }

    double[] randomStart(double observedTotal, RandomGenerator random) {
        double[] point = new double[totalIndex() + groups()];
        for (int i = 0; i < groups(); i++) {
            point[i] = between(means.get(i), random.nextDouble());
        }
        point[groups()] = between(cv, random.nextDouble(0.15, 0.7));
        point[totalIndex()] = Math.log(observedTotal);
        point[logitIndex()] = random.nextDouble(-4, 1.5);
        for (int i = 2; i < groups(); i++) {
            point[totalIndex() + i] = random.nextDouble(-2.5, 1.5);
        }
        return point;
    }

    /** The parameters on a bound that put R in doubt. The older groups overlap, and their means often end on one. */
    List<String> onBounds(double[] point) {
        List<String> names = new ArrayList<>();
        if (isOnBound(point[0], means.get(0))) {
            names.add("the recruits' mean length");
        }
        if (isOnBound(cv(point), cv)) {
            names.add("the CV");
        }
        return names;
    }

    private static boolean isOnBound(double value, Range range) {
        return range.min() < range.max() && (value <= range.min() || value >= range.max());
    }

    private static double between(Range range, double fraction) {
        return range.min() + fraction * (range.max() - range.min());
    }
}
