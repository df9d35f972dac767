package io.krillstream.yield.model.internal.recruits;

import io.krillstream.yield.model.RecruitmentMoments;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the M and CV at which simulated surveys, with their random numbers held, have the observed mean and SD of R. This is
 * Grym's method, by damped Gauss-Newton steps in M and ln CV. It is not for several threads.
 */
public final class LawFit {

    private static final double MAX_MORTALITY = 10;
    private static final double MAX_LOG_CV = Math.log(10);
    private static final double ACCEPTED_BELOW = 1e-6;
    private static final double EXACT = 1e-14;
    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 6;

    /** The misfit of the mean and of the SD at a point, and the derivatives of each. */
    private record Point(
            double mortality,
            double logCv,
            double mean,
            double sd,
            double meanByM,
            double meanByCv,
            double sdByM,
            double sdByCv) {

        double misfit() {
            return mean * mean + sd * sd;
        }
    }

    private final RecruitmentMoments seen;
    private final int classes;
    private final int older;
    private final int[] nodes;
    private final double[] weights;
    private final double[] curve = new double[QuantileTable.SCORES];
    private final double[] byLogM = new double[QuantileTable.SCORES];
    private final double[] byLogCv = new double[QuantileTable.SCORES];

    public LawFit(RecruitmentMoments seen, int classes) {
        this.seen = seen;
        this.classes = classes;
        this.older = classes - seen.recruitClass();
        this.nodes = new int[seen.surveys() * (older + 1)];
        this.weights = new double[4 * nodes.length];
    }

    /**
     * Empty if no M from 0 to 10 and no CV up to 10 fits.
     *
     * @param scores gives a normal score for each survey in turn, and within it for each class from the recruits up
     */
    public Optional<RecruitLaw> attempt(DoubleSupplier scores) {
        hold(scores);
        Point point = at(0.6, 0);
        for (int step = 0; step < MAX_STEPS && point.misfit() > EXACT; step++) {
            Point next = improved(point);
            if (next == null) {
                break;
            }
            point = next;
        }
        return point.misfit() < ACCEPTED_BELOW && point.mortality() < MAX_MORTALITY && point.logCv() < MAX_LOG_CV
                ? Optional.of(new RecruitLaw(point.mortality(), Math.exp(point.logCv())))
                : Optional.empty();
    }

    /** The mean and the SD of R under a law, with the scores of the last attempt. */
    public List<Double> moments(RecruitLaw law) {
        Point point = at(law.mortality(), Math.log(law.cv()));
        return List.of(point.mean() + seen.mean(), point.sd() + seen.sd());
    }

    private void hold(DoubleSupplier scores) {
        for (int i = 0; i < nodes.length; i++) {
            double place = QuantileTable.placeOf(scores.getAsDouble());
            nodes[i] = (int) place - 1;
            for (int node = 0; node < 4; node++) {
                weights[4 * i + node] = QuantileTable.weight(node, place - (int) place);
            }
        }
    }

    /** Null if no step helps. A variable is held at its bound where the step would cross it. */
    private @Nullable Point improved(Point from) {
        double determinant = from.meanByM() * from.sdByCv() - from.meanByCv() * from.sdByM();
        double stepM = (from.meanByCv() * from.sd() - from.sdByCv() * from.mean()) / determinant;
        double stepCv = (from.sdByM() * from.mean() - from.meanByM() * from.sd()) / determinant;
        double alongM = -(from.meanByM() * from.mean() + from.sdByM() * from.sd())
                / (from.meanByM() * from.meanByM() + from.sdByM() * from.sdByM());
        double alongCv = -(from.meanByCv() * from.mean() + from.sdByCv() * from.sd())
                / (from.meanByCv() * from.meanByCv() + from.sdByCv() * from.sdByCv());
        if (from.logCv() >= MAX_LOG_CV && stepCv > 0) {
            // Only a higher CV could fit, once M is about right.
            return Math.abs(alongM) < 0.05 || (from.mortality() == 0 && alongM < 0) ? null : damped(from, alongM, 0);
        }
        if (from.mortality() == 0 && stepM < 0) {
            return Math.abs(alongCv) < 1e-5 || (from.logCv() >= MAX_LOG_CV && alongCv > 0)
                    ? null
                    : damped(from, 0, Math.max(-1, Math.min(1, alongCv)));
        }
        // With the step in ln CV cut short, M takes the best step that goes with it.
        double cut = Math.max(-1, Math.min(Math.min(1, MAX_LOG_CV - from.logCv()), stepCv));
        double pull = (from.meanByM() * from.meanByCv() + from.sdByM() * from.sdByCv())
                / (from.meanByM() * from.meanByM() + from.sdByM() * from.sdByM());
        return damped(from, alongM - pull * cut, cut);
    }

    private @Nullable Point damped(Point from, double stepM, double stepCv) {
        double share = 1;
        for (int halving = 0; halving <= MAX_HALVINGS && Double.isFinite(stepM + stepCv); halving++) {
            double logCv = from.logCv() + share * stepCv;
            Point next = at(
                    Math.max(0, Math.min(MAX_MORTALITY, from.mortality() + share * stepM)),
                    logCv > MAX_LOG_CV - 1e-12 ? MAX_LOG_CV : Math.max(QuantileTable.MIN_LOG_CV, logCv));
            if (next.misfit() < from.misfit()) {
                return next;
            }
            share /= 2;
        }
        return null;
    }

    private Point at(double mortality, double logCv) {
        double logM = RecruitLaw.logM(mortality, classes);
        double logMByM = (RecruitLaw.logM(mortality + 1e-6, classes) - logM) / 1e-6;
        QuantileTable.interpolate(logM, logCv, curve, byLogM, byLogCv);
        // Sums of each survey's R less the observed mean, of its square, and of their derivatives.
        double[] sums = new double[6];
        for (int first = 0; first < nodes.length; first += older + 1) {
            double all = 0;
            double allByM = 0;
            double allByCv = 0;
            double recruits = 0;
            for (int k = older; k >= 0; k--) {
                recruits = Math.exp(value(curve, first + k) - k * mortality);
                all += recruits;
                allByM += recruits * (logMByM * value(byLogM, first + k) - k);
                allByCv += recruits * value(byLogCv, first + k);
            }
            double share = recruits / all;
            double shareByM = share * (logMByM * value(byLogM, first) - allByM / all);
            double shareByCv = share * (value(byLogCv, first) - allByCv / all);
            double off = share - seen.mean();
            sums[0] += off;
            sums[1] += shareByM;
            sums[2] += shareByCv;
            sums[3] += off * off;
            sums[4] += off * shareByM;
            sums[5] += off * shareByCv;
        }
        int n = seen.surveys();
        double mean = sums[0] / n;
        double sd = Math.sqrt((sums[3] - mean * sums[0]) / (n - 1));
        return new Point(
                mortality,
                logCv,
                mean,
                sd - seen.sd(),
                sums[1] / n,
                sums[2] / n,
                (sums[4] - mean * sums[1]) / ((n - 1) * sd),
                (sums[5] - mean * sums[2]) / ((n - 1) * sd));
    }

    private double value(double[] byScore, int draw) {
        int node = nodes[draw];
        int at = 4 * draw;
        return weights[at] * byScore[node]
                + weights[at + 1] * byScore[node + 1]
                + weights[at + 2] * byScore[node + 2]
                + weights[at + 3] * byScore[node + 3];
    }
}
