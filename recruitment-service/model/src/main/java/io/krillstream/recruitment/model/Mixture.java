package io.krillstream.recruitment.model;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.RecruitmentSettings;
import io.krillstream.survey.settings.SpreadModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Normal age groups, and the vector of parameters that describes them: the means; an intercept and a slope for the
 * SDs, or else each SD; ln of the total density; logit R; and ln of each older group's density over the second's.
 */
final class Mixture {
    static final double MAX_LOGIT = 15;
    private static final double MAX_LOG_WEIGHT = 12;
    private static final double MAX_LOG_TOTAL_SHIFT = 6;
    // A group whose weight is beyond this has next to no gradient, and a search could not bring it back.
    private static final double LIVE_LOGIT = 5;
    private static final double LEAST_SD_OVER_MEAN = 1e-4;
    private static final double TOLERANCE = 1e-6;

    private final SpreadModel model;
    private final int groups;
    private final List<Range> shape = new ArrayList<>();

    Mixture(RecruitmentSettings settings) {
        this.model = settings.spread();
        this.groups = settings.meansMm().size() - settings.recruitAge() + 1;
        shape.addAll(settings.meansMm()
                .subList(settings.recruitAge() - 1, settings.meansMm().size()));
        shape.addAll(
                switch (model) {
                    case CV -> List.of(new Range(0, 0), settings.cv());
                    case LINEAR -> List.of(settings.sdInterceptMm(), settings.sdSlope());
                    case FREE ->
                        settings.sdsMm()
                                .subList(
                                        settings.recruitAge() - 1,
                                        settings.sdsMm().size());
                });
    }

    int groups() {
        return groups;
    }

    int freeParameters() {
        return groups
                + (int) shape.stream()
                        .filter(range -> range.min() < range.max())
                        .count();
    }

    int logitIndex() {
        return totalIndex() + 1;
    }

    double proportion(double[] point) {
        return groups == 1 ? 1 : logistic(point[logitIndex()]);
    }

    static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    @Nullable
    Double cv(double[] point) {
        return model == SpreadModel.CV ? point[groups + 1] : null;
    }

    RecruitmentEstimate.@Nullable LinearSd linearSd(double[] point) {
        return model == SpreadModel.LINEAR ? new RecruitmentEstimate.LinearSd(point[groups], point[groups + 1]) : null;
    }

    double sd(double[] point, int group) {
        return model == SpreadModel.FREE
                ? point[groups + group]
                : Math.max(LEAST_SD_OVER_MEAN * point[group], point[groups] + point[groups + 1] * point[group]);
    }

    /** Each group's total density. */
    double[] densities(double[] point) {
        double[] densities = new double[groups];
        double older = 0;
        for (int i = 1; i < groups; i++) {
            densities[i] = i == 1 ? 1 : Math.exp(point[totalIndex() + i]);
            older += densities[i];
        }
        double total = Math.exp(point[totalIndex()]);
        double scale = total * logistic(-point[logitIndex()]) / older;
        for (int i = 1; i < groups; i++) {
            densities[i] *= scale;
        }
        densities[0] = total * proportion(point);
        return densities;
    }

    /** Turns slopes in each group's mean, SD and ln density into a gradient in the parameters. */
    void chain(
            double[] point,
            double[] densities,
            double[] byMean,
            double[] bySd,
            double[] byLogDensity,
            double[] gradient) {
        Arrays.fill(gradient, 0);
        double older = 0;
        double byOlder = 0;
        for (int i = 0; i < groups; i++) {
            gradient[i] = byMean[i];
            if (model == SpreadModel.FREE) {
                gradient[groups + i] = bySd[i];
            } else {
                gradient[i] += bySd[i] * point[groups + 1];
                gradient[groups] += bySd[i];
                gradient[groups + 1] += bySd[i] * point[i];
            }
            if (i > 0) {
                older += densities[i];
                byOlder += byLogDensity[i];
            }
        }
        gradient[totalIndex()] = byLogDensity[0] + byOlder;
        gradient[logitIndex()] = (byLogDensity[0] * older - byOlder * densities[0]) / (densities[0] + older);
        for (int i = 2; i < groups; i++) {
            gradient[totalIndex() + i] = byLogDensity[i] - byOlder * densities[i] / older;
        }
    }

    BoundedMinimiser minimiser(double observedTotal) {
        List<Range> box = new ArrayList<>(shape);
        box.add(new Range(
                Math.log(observedTotal) - MAX_LOG_TOTAL_SHIFT, Math.log(observedTotal) + MAX_LOG_TOTAL_SHIFT));
        box.add(groups == 1 ? new Range(0, 0) : new Range(-MAX_LOGIT, MAX_LOGIT));
        box.addAll(Collections.nCopies(Math.max(0, groups - 2), new Range(-MAX_LOG_WEIGHT, MAX_LOG_WEIGHT)));
        double[] steps = new double[box.size()];
        Arrays.setAll(
                steps,
                i -> i >= shape.size() || shape.get(i).max() == 0
                        ? 1.5
                        : shape.get(i).max() / (i < groups ? 20 : 8));
        steps[totalIndex()] = 0.5;
        return new BoundedMinimiser(
                box.stream().mapToDouble(Range::min).toArray(),
                box.stream().mapToDouble(Range::max).toArray(),
                steps,
                TOLERANCE);
    }

    double[] randomStart(double observedTotal, RandomGenerator random) {
        double[] point = new double[totalIndex() + Math.max(2, groups)];
        for (int i = 0; i < shape.size(); i++) {
            double fraction =
                    i < groups ? random.nextDouble() : random.nextDouble(model == SpreadModel.CV ? 0.15 : 0.05, 0.7);
            point[i] = shape.get(i).min()
                    + fraction * (shape.get(i).max() - shape.get(i).min());
        }
        point[totalIndex()] = Math.log(observedTotal);
        point[logitIndex()] = random.nextDouble(-4, 1.5);
        for (int i = 2; i < groups; i++) {
            point[totalIndex() + i] = random.nextDouble(-2.5, 1.5);
        }
        return point;
    }

    /** A start for other data, near an optimum, from which a group that has vanished can return. */
    double[] restart(double[] optimum, double observedTotal) {
        double[] point = optimum.clone();
        point[totalIndex()] = Math.log(observedTotal);
        for (int i = logitIndex(); i < point.length; i++) {
            point[i] = Math.max(-LIVE_LOGIT, Math.min(LIVE_LOGIT, point[i]));
        }
        return point;
    }

    /** The parameters on a bound that put R in doubt. The older groups overlap, and their means often end on one. */
    List<String> onBounds(double[] point, boolean withRecruits) {
        List<String> names = new ArrayList<>();
        if (withRecruits && isOnBound(point, 0)) {
            names.add("the recruits' mean length");
        }
        if (model == SpreadModel.CV && isOnBound(point, groups + 1)) {
            names.add("the CV");
        }
        if (model == SpreadModel.LINEAR && isOnBound(point, groups) && isOnBound(point, groups + 1)) {
            names.add("both terms of the SD");
        }
        if (model == SpreadModel.FREE && withRecruits && isOnBound(point, groups)) {
            names.add("the recruits' SD");
        }
        return names;
    }

    private int totalIndex() {
        return shape.size();
    }

    private boolean isOnBound(double[] point, int index) {
        Range range = shape.get(index);
        return range.min() < range.max() && (point[index] <= range.min() || point[index] >= range.max());
    }
}
