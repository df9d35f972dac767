package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.settings.BiomassSettings;
import io.krillstream.survey.settings.MassLaw;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Gathers what it takes to draw an estimate. Transects and stations are left to each stratum's own result. */
record PlotData(Scope scope, Replicates<Draw> draws, BiomassSettings settings, int threads) {
    private static final int MOST_POINTS = 1000;
    private static final int BAND_STEPS = 20;
    private static final int BINS = 30;

    BiomassPlots plots() {
        boolean own = !scope.wholeSurvey();
        return new BiomassPlots(
                scope.hasLengths() ? massLaw() : List.of(),
                scope.hasLengths() ? residuals() : List.of(),
                histogram(),
                own ? scope.counted().stream().flatMap(PlotData::lines).toList() : List.of(),
                own ? stations() : List.of());
    }

    private List<BiomassPlots.MassAtLength> massLaw() {
        LengthClasses classes = settings.classes();
        return Parallel.map(BAND_STEPS + 1, threads, i -> {
            double mm = classes.firstMm() + (classes.lastMm() - classes.firstMm()) * i / BAND_STEPS;
            return new BiomassPlots.MassAtLength(
                    mm,
                    scope.nets().factors().law().massG(mm),
                    scope.nets().isFitted()
                            ? draws.limits(draw -> draw.overall().law().massG(mm), settings.level())
                            : null);
        });
    }

    private List<BiomassPlots.Residual> residuals() {
        MassLaw law = scope.nets().factors().law();
        return thinned(scope.nets().hauls().stream()
                .flatMap(WeighedKrill::of)
                .map(krill -> new BiomassPlots.Residual(
                        krill.lengthMm(),
                        requireNonNull(krill.massG()),
                        requireNonNull(krill.massG()) / law.massG(krill.lengthMm()) - 1))
                .toList());
    }

    private List<BiomassPlots.Bin> histogram() {
        double[] factors = draws.values().stream()
                .mapToDouble(draw ->
                        scope.conversionFactor(draw, 0, settings.classes().size()))
                .toArray();
        double least = StatUtils.min(factors);
        double width = (StatUtils.max(factors) - least) / BINS;
        if (!(width > 0)) {
            return List.of();
        }
        int[] counts = new int[BINS];
        Arrays.stream(factors).forEach(factor -> counts[Math.min(BINS - 1, (int) ((factor - least) / width))]++);
        return IntStream.range(0, BINS)
                .mapToObj(i -> new BiomassPlots.Bin(least + i * width, least + (i + 1) * width, counts[i]))
                .toList();
    }

    private List<BiomassPlots.Station> stations() {
        return thinned(scope.nets().hauls().stream()
                .filter(haul -> haul.position() != null)
                .map(haul -> new BiomassPlots.Station(haul.haul(), requireNonNull(haul.position()), haul.measured()))
                .toList());
    }

    private static Stream<BiomassPlots.TransectLine> lines(Part part) {
        double grams = part.gramsPerUnit(part.nets().factors());
        ToDoubleFunction<AcousticInterval> density =
                interval -> grams * requireNonNull(part.isConverted() ? interval.nasc() : interval.densityGm2());
        List<JollyHampton.Transect> transects = thinned(part.transects().transects());
        return transects.stream()
                .map(transect -> new BiomassPlots.TransectLine(
                        transect.name(),
                        grams * transect.mean(),
                        part.track().stretches(transect.name(), density, MOST_POINTS / transects.size())));
    }

    private static <T> List<T> thinned(List<T> all) {
        int kept = Math.min(all.size(), MOST_POINTS);
        return IntStream.range(0, kept)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / kept)))
                .toList();
    }
}
