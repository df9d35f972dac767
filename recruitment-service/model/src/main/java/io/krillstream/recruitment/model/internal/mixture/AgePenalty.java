package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.recruitment.model.internal.ages.AgeRule;

/** An age rule's penalty: steep where two means come too close, and weak where age 1 is far from its usual length. */
final class AgePenalty {
    private static final double WALL_MM = 0.1;
    // About how far a year class's mean lies from the usual one.
    private static final double PULL_SD_MM = 2;

    private AgePenalty() {}

    /** Adds its slopes to the gradient. The means stand first in both arrays. */
    static double of(AgeRule rule, double[] point, double[] gradient) {
        double penalty = 0;
        for (int group = 0; group < rule.gapsMm().size(); group++) {
            double overlap = Math.max(0, rule.gapsMm().get(group) - point[group + 1] + point[group]) / WALL_MM;
            penalty += overlap * overlap / 2;
            gradient[group] += overlap / WALL_MM;
            gradient[group + 1] -= overlap / WALL_MM;
        }
        Double usualMm = rule.usualYoungestMm();
        if (usualMm != null) {
            double away = (point[0] - usualMm) / PULL_SD_MM;
            penalty += away * away / 2;
            gradient[0] += away / PULL_SD_MM;
        }
        return penalty;
    }

    static void addCurvature(AgeRule rule, double[] point, double[][] hessian) {
        double wall = 1 / (WALL_MM * WALL_MM);
        for (int group = 0; group < rule.gapsMm().size(); group++) {
            if (rule.gapsMm().get(group) > point[group + 1] - point[group]) {
                hessian[group][group] += wall;
                hessian[group + 1][group + 1] += wall;
                hessian[group][group + 1] -= wall;
                hessian[group + 1][group] -= wall;
            }
        }
        if (rule.usualYoungestMm() != null) {
            hessian[0][0] += 1 / (PULL_SD_MM * PULL_SD_MM);
        }
    }
}
