package io.krillstream.yield.model.internal.recruits;

import io.krillstream.yield.model.RecruitmentMoments;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the natural mortality M and the CV of recruits at which simulated surveys have the observed mean and SD of R.
 * The surveys' random numbers are held fixed during a fit. The objective is Grym's.
 *
 * <p>It is solved by Gauss-Newton steps in M and ln CV, with analytic derivatives and step halving. A fit ends at a sum
 * of squares of 1e-14, after 40 steps, or when no step helps. It is accepted if that sum is under 1e-6.
 *
 * <p>An instance is not safe for use by several threads.
 */
public final class LawFit {

    private static final double MAX_MORTALITY = 10;
    private static final double MAX_LOG_CV = Math.log(10);
    private static final double ACCEPTED_BELOW = 1e-6;
    private static final double EXACT = 1e-14;
    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 6;
    private static final double START_MORTALITY = 0.6;
    private static final double MAX_LOG_CV_STEP = 1;
    // With one variable at its bound, the fit ends once the other's best step is smaller than these.
    private static final double MIN_MORTALITY_STEP = 0.05;
    private static final double MIN_LOG_CV_STEP = 1e-5;
    private static final double AT_BOUND = 1e-12;
    private static final double DIFFERENCE_STEP = 1e-6;
    // Quantiles are interpolated by a cubic through this many nodes.
    private static final int NODES_PER_DRAW = 4;

    /** The simulated less the observed mean and SD of R, and their derivatives by M and by ln CV. */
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

    private final RecruitmentMoments observed;
    private final int classes;
    private final int olderClasses;
    private final int[] nodes;
    private final double[] weights;
    private final double[] curve = new double[QuantileTable.SCORES];
    private final double[] byLogM = new double[QuantileTable.SCORES];
    private final double[] byLogCv = new double[QuantileTable.SCORES];

    public LawFit(RecruitmentMoments observed, int classes) {
        this.observed = observed;
        this.classes = classes;
        this.olderClasses = classes - observed.recruitClass();
        this.nodes = new int[observed.surveys() * (olderClasses + 1)];
        this.weights = new double[NODES_PER_DRAW * nodes.length];
    }

    /**
     * Empty if no M from 0 to 10 and no CV up to 10 fits.
     *
     * @param scores gives a normal score for each survey in turn, and within it for each class from the recruits up
     */
    public Optional<RecruitLaw> attempt(DoubleSupplier scores) {
        drawScores(scores);
        Point point = at(START_MORTALITY, 0);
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
        return List.of(point.mean() + observed.mean(), point.sd() + observed.sd());
    }

    private void drawScores(DoubleSupplier scores) {
        for (int i = 0; i < nodes.length; i++) {
            double place = QuantileTable.placeOf(scores.getAsDouble());
            nodes[i] = (int) place - 1;
            for (int node = 0; node < NODES_PER_DRAW; node++) {
                weights[NODES_PER_DRAW * i + node] = QuantileTable.weight(node, place - (int) place);
            }
        }
    }

    /** Null if no step helps. A variable is held at its bound where the step would cross it. */
    private @Nullable Point improved(Point from) {
        // The full Gauss-Newton step.
        double determinant = from.meanByM() * from.sdByCv() - from.meanByCv() * from.sdByM();
        double stepM = (from.meanByCv() * from.sd() - from.sdByCv() * from.mean()) / determinant;
        double stepCv = (from.sdByM() * from.mean() - from.meanByM() * from.sd()) / determinant;
        // The best step in each variable alone.
        double alongM = -(from.meanByM() * from.mean() + from.sdByM() * from.sd())
                / (from.meanByM() * from.meanByM() + from.sdByM() * from.sdByM());
        double alongCv = -(from.meanByCv() * from.mean() + from.sdByCv() * from.sd())
                / (from.meanByCv() * from.meanByCv() + from.sdByCv() * from.sdByCv());
        if (from.logCv() >= MAX_LOG_CV && stepCv > 0) {
            // The CV is at its upper bound, so only M moves.
            return Math.abs(alongM) < MIN_MORTALITY_STEP || (from.mortality() == 0 && alongM < 0)
                    ? null
                    : damped(from, alongM, 0);
        }
        if (from.mortality() == 0 && stepM < 0) {
            // M is at its lower bound, so only the CV moves.
            return Math.abs(alongCv) < MIN_LOG_CV_STEP || (from.logCv() >= MAX_LOG_CV && alongCv > 0)
                    ? null
                    : damped(from, 0, Math.max(-MAX_LOG_CV_STEP, Math.min(MAX_LOG_CV_STEP, alongCv)));
        }
        // The step in ln CV is limited, and M takes the best step given that one.
        double limitedCv =
                Math.max(-MAX_LOG_CV_STEP, Math.min(Math.min(MAX_LOG_CV_STEP, MAX_LOG_CV - from.logCv()), stepCv));
        double coupling = (from.meanByM() * from.meanByCv() + from.sdByM() * from.sdByCv())
                / (from.meanByM() * from.meanByM() + from.sdByM() * from.sdByM());
        return damped(from, alongM - coupling * limitedCv, limitedCv);
    }

    /** Halves a step until it lowers the misfit. Null if it never does. */
    private @Nullable Point damped(Point from, double stepM, double stepCv) {
        double share = 1;
        for (int halving = 0; halving <= MAX_HALVINGS && Double.isFinite(stepM + stepCv); halving++) {
            double logCv = from.logCv() + share * stepCv;
            Point next = at(
                    Math.max(0, Math.min(MAX_MORTALITY, from.mortality() + share * stepM)),
                    logCv > MAX_LOG_CV - AT_BOUND ? MAX_LOG_CV : Math.max(QuantileTable.MIN_LOG_CV, logCv));
            if (next.misfit() < from.misfit()) {
                return next;
            }
            share /= 2;
        }
        return null;
    }

    private Point at(double mortality, double logCv) {
        double logM = RecruitLaw.logM(mortality, classes);
        double logMByM = (RecruitLaw.logM(mortality + DIFFERENCE_STEP, classes) - logM) / DIFFERENCE_STEP;
        QuantileTable.interpolate(logM, logCv, curve, byLogM, byLogCv);
        // Sums over the surveys of the residual, which is R less the observed mean, and of the derivatives of R.
        double residuals = 0;
        double slopesByM = 0;
        double slopesByCv = 0;
        double squares = 0;
        double productsByM = 0;
        double productsByCv = 0;
        for (int first = 0; first < nodes.length; first += olderClasses + 1) {
            double all = 0;
            double allByM = 0;
            double allByCv = 0;
            double recruits = 0;
            for (int k = olderClasses; k >= 0; k--) {
                recruits = Math.exp(interpolated(curve, first + k) - k * mortality);
                all += recruits;
                allByM += recruits * (logMByM * interpolated(byLogM, first + k) - k);
                allByCv += recruits * interpolated(byLogCv, first + k);
            }
            double share = recruits / all;
            double shareByM = share * (logMByM * interpolated(byLogM, first) - allByM / all);
            double shareByCv = share * (interpolated(byLogCv, first) - allByCv / all);
            double residual = share - observed.mean();
            residuals += residual;
            slopesByM += shareByM;
            slopesByCv += shareByCv;
            squares += residual * residual;
            productsByM += residual * shareByM;
            productsByCv += residual * shareByCv;
        }
        int n = observed.surveys();
        double mean = residuals / n;
        double sd = Math.sqrt((squares - mean * residuals) / (n - 1));
        return new Point(
                mortality,
                logCv,
                mean,
                sd - observed.sd(),
                slopesByM / n,
                slopesByCv / n,
                (productsByM - mean * slopesByM) / ((n - 1) * sd),
                (productsByCv - mean * slopesByCv) / ((n - 1) * sd));
    }

    private double interpolated(double[] byScore, int draw) {
        int node = nodes[draw];
        int at = NODES_PER_DRAW * draw;
        return weights[at] * byScore[node]
                + weights[at + 1] * byScore[node + 1]
                + weights[at + 2] * byScore[node + 2]
                + weights[at + 3] * byScore[node + 3];
    }
}
