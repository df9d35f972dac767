package io.krillstream.growth.model.trajectory;

import io.krillstream.survey.settings.TrajectorySettings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the smooth surface whose trajectories come closest to published ones. */
final class SurfaceCalibration {
    // Trajectories tell only means between moults. Without a cost for roughness, the surface swings wildly between.
    private static final double ROUGHNESS_COST = 5;
    // u and s share a constant, which this settles.
    private static final double SIZE_COST = 0.01;

    /** The lengths after the first moults of one scenario. */
    record Column(String scenario, double startMm, List<Double> lengthsMm) {}

    private SurfaceCalibration() {}

    static SplineSurface fit(List<Column> columns) {
        List<Integer> days = new MoultCalendar(TrajectorySettings.DEFAULTS).days();
        double[] start = new double[SplineSurface.COEFFICIENTS];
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
}
