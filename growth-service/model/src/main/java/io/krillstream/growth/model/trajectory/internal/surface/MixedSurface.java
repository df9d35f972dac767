package io.krillstream.growth.model.trajectory.internal.surface;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.trajectory.TrajectorySettings;
import io.krillstream.growth.model.trajectory.internal.calendar.Season;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.settings.Range;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * An IGR surface fitted to moult experiments: ln(IGR + offset) with an intercept that is a line in month, a slope on
 * 1/L that changes with month, penalised cubic splines in 1/L and in days since capture, and a random intercept for
 * each experiment. It predicts for one day since capture, and for an average experiment.
 */
public final class MixedSurface implements IgrSurface {
    private static final int BASIS_SIZE = 10;
    private static final double PIVOT_MM = 40;

    /** The curved part of a spline, in the form whose coefficients are independent random effects. */
    private record Curvature(CubicBasis basis, RealMatrix toEffects) {
        static Curvature over(Range range) {
            CubicBasis basis = new CubicBasis(range, BASIS_SIZE);
            RealMatrix differences = basis.differences();
            return new Curvature(
                    basis,
                    MatrixUtils.inverse(differences.multiplyTransposed(differences))
                            .multiply(differences));
        }

        DoubleStream at(double x) {
            return Arrays.stream(toEffects.operate(basis.at(x)));
        }
    }

    private final TrajectorySettings.Experiments settings;
    private final Range lengthsMm;
    private final Range months;
    private final Range days;
    private final List<Integer> monthsSeen;
    private final Curvature inMonth;
    private final Curvature inLength;
    private final Curvature inDays;
    private final PenalisedRegression model;

    /** The moults are all from December to April. Throws a {@link MathRuntimeException} if they are too alike. */
    public MixedSurface(List<List<MoultExperiment.Moult>> experiments, TrajectorySettings.Experiments settings) {
        List<MoultExperiment.Moult> all =
                experiments.stream().flatMap(List::stream).toList();
        this.settings = settings;
        this.lengthsMm = range(all, MoultExperiment.Moult::lengthMm);
        this.months = range(all, moult -> Season.igrMonth(moult.date()));
        this.days = range(all, MixedSurface::daysOf);
        this.monthsSeen = all.stream()
                .map(moult -> whole(Season.igrMonth(moult.date())))
                .distinct()
                .sorted()
                .toList();
        this.inMonth = Curvature.over(months);
        this.inLength = Curvature.over(new Range(1 / lengthsMm.max(), 1 / lengthsMm.min()));
        this.inDays = Curvature.over(days);
        int splines = (hasMonthSpline() ? 1 : 0) + (hasLengthSpline() ? 1 : 0) + (hasDays() ? 1 : 0);
        int[] blocks = IntStream.range(0, splines).map(any -> BASIS_SIZE - 2).toArray();
        this.model = new PenalisedRegression(
                experiments.stream()
                        .map(moults -> moults.stream().map(this::observed).toArray(double[][]::new))
                        .toList(),
                row(months.min(), PIVOT_MM, 1).length - Arrays.stream(blocks).sum(),
                blocks);
    }

    @Override
    public double igr(double month, double lengthMm) {
        return Math.exp(model.predict(row(month, lengthMm, 1))) - settings.offset();
    }

    @Override
    public Range lengthsMm() {
        return lengthsMm;
    }

    public double standardError(double month, double lengthMm) {
        return (igr(month, lengthMm) + settings.offset()) * model.standardError(row(month, lengthMm, 1));
    }

    /** The months that have moults, with December as 1. */
    public List<Integer> monthsSeen() {
        return monthsSeen;
    }

    public PenalisedRegression model() {
        return model;
    }

    private double[] observed(MoultExperiment.Moult moult) {
        return DoubleStream.concat(
                        Arrays.stream(row(Season.igrMonth(moult.date()), moult.lengthMm(), daysOf(moult))),
                        DoubleStream.of(Math.log(moult.igr() + settings.offset())))
                .toArray();
    }

    private double[] row(double anyMonth, double anyLengthMm, double anyDays) {
        double month = CubicBasis.clamp(anyMonth, months);
        double inverse = 1 / CubicBasis.clamp(anyLengthMm, lengthsMm);
        double since = CubicBasis.clamp(anyDays, days);
        double x = PIVOT_MM * inverse - 1;
        int nearest = Collections.min(monthsSeen, Comparator.comparingInt(seen -> Math.abs(seen - whole(month))));
        return Stream.of(
                        DoubleStream.of(1, month),
                        hasMonthSpline()
                                ? DoubleStream.of(x, x * month)
                                : monthsSeen.stream().mapToDouble(seen -> seen == nearest ? x : 0),
                        hasDays() ? DoubleStream.of(since) : DoubleStream.empty(),
                        hasMonthSpline() ? inMonth.at(month).map(each -> each * x) : DoubleStream.empty(),
                        hasLengthSpline() ? inLength.at(inverse) : DoubleStream.empty(),
                        hasDays() ? inDays.at(since) : DoubleStream.empty())
                .flatMapToDouble(part -> part)
                .toArray();
    }

    private boolean hasMonthSpline() {
        return settings.variant() == TrajectorySettings.Variant.SPLINES;
    }

    private boolean hasLengthSpline() {
        return settings.variant() != TrajectorySettings.Variant.HYPERBOLIC;
    }

    private boolean hasDays() {
        return days.min() < days.max();
    }

    /** The last day of a month is a whole number on the scale, and belongs to the month below. */
    private static int whole(double month) {
        return (int) Math.ceil(month) - 1;
    }

    private static double daysOf(MoultExperiment.Moult moult) {
        return requireNonNullElse(moult.daysSinceCapture(), 1.0);
    }

    private static Range range(List<MoultExperiment.Moult> moults, ToDoubleFunction<MoultExperiment.Moult> value) {
        DoubleSummaryStatistics all = moults.stream().mapToDouble(value).summaryStatistics();
        return new Range(all.getMin(), all.getMax());
    }
}
