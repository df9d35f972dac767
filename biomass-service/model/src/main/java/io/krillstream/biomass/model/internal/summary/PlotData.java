package io.krillstream.biomass.model.internal.summary;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassPlots;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.masslaw.SampleMassLaw;
import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.biomass.model.internal.transects.JollyHampton;
import io.krillstream.biomass.model.internal.transects.Track;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.settings.MassLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Gathers what it takes to draw an estimate.
 *
 * @param haulReplicates none if the hauls are too few for limits
 */
record PlotData(
        StrataInTotal total, Replicates<FactorsByStratum> haulReplicates, BiomassSettings settings, int threads) {
    private static final int MAX_POINTS = 1000;
    private static final int BAND_STEPS = 20;
    private static final int BINS = 30;

    /** A whole survey leaves transects and stations to each stratum's own result. */
    BiomassPlots plots(boolean wholeSurvey) {
        return new BiomassPlots(
                total.hasLengths() ? massLaw() : List.of(),
                total.hasLengths() ? residuals() : List.of(),
                histogram(),
                wholeSurvey
                        ? List.of()
                        : total.counted().stream()
                                .flatMap(PlotData::transectLines)
                                .toList(),
                wholeSurvey ? List.of() : stations());
    }

    private List<BiomassPlots.MassAtLength> massLaw() {
        LengthClasses classes = settings.classes();
        SampleMassLaw massLaw = total.nets().massLaw();
        return Parallel.map(BAND_STEPS + 1, threads, i -> {
            double lengthMm = classes.firstMm() + (classes.lastMm() - classes.firstMm()) * i / BAND_STEPS;
            Limits band = massLaw.isFitted()
                    ? haulReplicates.limits(
                            replicate -> replicate.pooled().law().massG(lengthMm), settings.level())
                    : null;
            return new BiomassPlots.MassAtLength(lengthMm, massLaw.law().massG(lengthMm), band);
        });
    }

    private List<BiomassPlots.Residual> residuals() {
        MassLaw law = total.nets().massLaw().law();
        int weighed = total.nets().weighed().krill();
        int kept = Math.min(weighed, MAX_POINTS);
        List<BiomassPlots.Residual> residuals = new ArrayList<>();
        AtomicLong place = new AtomicLong();
        // They are thinned as they pass, since millions may have been weighed.
        total.nets().weighed().forEach((lengthMm, massG) -> {
            if (place.getAndIncrement() == (long) residuals.size() * weighed / kept) {
                residuals.add(new BiomassPlots.Residual(lengthMm, massG, massG / law.massG(lengthMm) - 1));
            }
        });
        return residuals;
    }

    private List<BiomassPlots.Bin> histogram() {
        ClassRange allClasses = ClassRange.all(settings.classes());
        double[] factors = haulReplicates.values().stream()
                .mapToDouble(replicate -> total.conversionFactor(replicate, allClasses))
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
        return thinned(total.nets().hauls().stream()
                .filter(haul -> haul.position() != null)
                .map(haul -> new BiomassPlots.Station(haul.haul(), requireNonNull(haul.position()), haul.measured()))
                .toList());
    }

    private static Stream<BiomassPlots.TransectLine> transectLines(StratumData.WithDensity stratum) {
        double gramsPerUnit = stratum.gramsPerUnit(stratum.nets().factors());

        Track track = stratum.samples().track();
        List<JollyHampton.Transect> transects = thinned(stratum.transects().transects());
        int mostSegments = MAX_POINTS / transects.size();
        return transects.stream()
                .map(transect -> new BiomassPlots.TransectLine(
                        transect.name(),
                        gramsPerUnit * transect.mean(),
                        track.segments(transect.name(), stratum.intervalValue(), gramsPerUnit, mostSegments)));
    }

    private static <T> List<T> thinned(List<T> all) {
        int kept = Math.min(all.size(), MAX_POINTS);
        return IntStream.range(0, kept)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / kept)))
                .toList();
    }
}
