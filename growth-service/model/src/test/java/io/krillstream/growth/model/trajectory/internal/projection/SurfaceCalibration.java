package io.krillstream.growth.model.trajectory.internal.projection;

import io.krillstream.growth.model.trajectory.TrajectorySettings;
import io.krillstream.growth.model.trajectory.internal.calendar.MoultCalendar;
import io.krillstream.growth.model.trajectory.internal.curves.CurveFit;
import io.krillstream.growth.model.trajectory.internal.surface.CubicBasis;
import io.krillstream.growth.model.trajectory.internal.surface.SplineSurface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the smooth surface whose trajectories come closest to published ones. */
public final class SurfaceCalibration {
    // Trajectories tell only means between moults. Without a cost for roughness, the surface swings wildly between.
    private static final double ROUGHNESS_COST = 5;
    // u and s share a constant, which this settles.
    private static final double SIZE_COST = 0.01;

    // Few trajectories reach the longest lengths, so nothing else keeps IGR from turning up again there.
    private static final double RISE_COST = 300;

    /** The lengths after the first moults of one scenario. */
    public record Column(String scenario, double startMm, List<Double> lengthsMm) {}

    private SurfaceCalibration() {}

    public static SplineSurface fit(List<Column> columns) {
        List<Integer> days = new MoultCalendar(TrajectorySettings.DEFAULTS).days();
        double[] start = new double[2 * SplineSurface.MONTHS.size() + SplineSurface.INVERSE_LENGTHS.size()];
        Arrays.fill(start, 0, SplineSurface.MONTHS.size(), 0.01);
        return new SplineSurface(CurveFit.of(
                        coefficients -> {
                            Projection projection = new Projection(days, new SplineSurface(coefficients), true, 0);
                            DoubleStream misses = columns.stream().flatMapToDouble(column -> {
                                double[] lengths =
                                        projection.lengthsMm(Scenario.named(column.scenario()), column.startMm());
                                return IntStream.range(0, column.lengthsMm().size())
                                        .mapToDouble(i ->
                                                lengths[i] - column.lengthsMm().get(i));
                            });
                            int months = SplineSurface.MONTHS.size();
                            return Stream.of(
                                            misses,
                                            rises(new SplineSurface(coefficients)),
                                            roughness(coefficients, 0, SplineSurface.MONTHS),
                                            roughness(coefficients, months, SplineSurface.MONTHS),
                                            roughness(coefficients, 2 * months, SplineSurface.INVERSE_LENGTHS),
                                            Arrays.stream(coefficients).map(each -> SIZE_COST * each))
                                    .flatMapToDouble(part -> part)
                                    .toArray();
                        },
                        start)
                .orElseThrow()
                .values());
    }

    private static DoubleStream roughness(double[] coefficients, int from, CubicBasis basis) {
        return Arrays.stream(basis.differences().operate(Arrays.copyOfRange(coefficients, from, from + basis.size())))
                .map(each -> ROUGHNESS_COST * each);
    }

    private static DoubleStream rises(SplineSurface surface) {
        return IntStream.rangeClosed(2, 12)
                .mapToObj(half -> half / 2.0)
                .flatMapToDouble(month -> DoubleStream.iterate(
                                44, mm -> mm < SplineSurface.LENGTHS_MM.max(), mm -> mm + 2)
                        .map(mm -> RISE_COST * Math.max(0, surface.igr(month, mm + 2) - surface.igr(month, mm))));
    }
}
