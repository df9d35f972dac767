package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.recruitment.model.internal.ages.AgeRule;

/** Steep where two means come too close, and weak where age 1's length or a constant SD is far from the usual one. */
final class AgePenalty {
    private static final double WALL_MM = 0.1;
    // About how far a year class's mean lies from the usual one.
    private static final double PULL_SD_MM = 2;
    // The median of the US AMLR surveys, and how far its logarithm varies.
    private static final double USUAL_SD_MM = 2.75;
    private static final double LOG_SD_VARIANCE = 0.3 * 0.3;

    private AgePenalty() {}

    /** Adds its slopes to the gradient. The means stand first in both arrays. */
    static double of(Mixture mixture, double[] point, double[] gradient) {
        AgeRule rule = mixture.rule();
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
        if (mixture.model() == SpreadModel.CONSTANT) {
            double sdMm = mixture.sdInterceptMm(point);
            double logRatio = Math.log(sdMm / USUAL_SD_MM);
            penalty += logRatio * logRatio / (2 * LOG_SD_VARIANCE);
            gradient[mixture.sdInterceptIndex()] += logRatio / (LOG_SD_VARIANCE * sdMm);
        }
        return penalty;
    }

    static void addCurvature(Mixture mixture, double[] point, double[][] hessian) {
        AgeRule rule = mixture.rule();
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
        if (mixture.model() == SpreadModel.CONSTANT) {
            int index = mixture.sdInterceptIndex();
            double sdMm = point[index];
            hessian[index][index] += (1 - Math.log(sdMm / USUAL_SD_MM)) / (LOG_SD_VARIANCE * sdMm * sdMm);
        }
    }
}
