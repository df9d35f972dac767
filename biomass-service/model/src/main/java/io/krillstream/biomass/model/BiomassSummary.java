package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Turns the strata of a result and their replicates into the estimate that users see. */
final class BiomassSummary {
    private final Scope scope;
    private final BiomassSettings settings;
    private final Replicates<Draw> haulDraws;
    private final Uncertainty uncertainty;
    private final int classes;
    private final int threads;
    private final @Nullable Double areaKm2;

    BiomassSummary(Scope scope, Replicates<Draw> draws, BiomassSettings settings, int threads) {
        this.threads = threads;
        this.scope = scope;
        this.settings = settings;
        boolean enough = scope.hasLengths()
                && scope.nets().isEnoughForLimits()
                && scope.counted().stream().allMatch(part -> part.nets().isEnoughForLimits());
        this.haulDraws = enough ? draws : new Replicates<>(List.of(), 0);
        this.uncertainty = new Uncertainty(scope.counted(), draws, settings.level());
        this.classes = settings.classes().size();
        this.areaKm2 = scope.areaKm2();
    }

    BiomassEstimate estimate(String targetStrength, Function<@Nullable Double, Optional<TrawlComparison>> comparison) {
        NetSample nets = scope.nets();
        boolean lengths = scope.hasLengths();
        boolean fitted = lengths && nets.isFitted();
        Uncertainty.Account whole = scope.counted().isEmpty() ? null : uncertainty.whole();
        BiomassEstimate.Figure density =
                whole == null ? null : whole.figure().times(1 / requireNonNullElse(areaKm2, 1.0));
        BiomassEstimate.Figure biomass = whole == null || areaKm2 == null ? null : whole.figure();
        Double tonnesPerFactor =
                biomass != null && scope.isConverted() && scope.counted().size() == 1
                        ? biomass.value() / factor(0, classes)
                        : null;
        return new BiomassEstimate(
                lengths ? nets.factors().law().a() : null,
                lengths ? nets.factors().law().b() : null,
                fitted ? nets.variancePower() : null,
                fitted ? haulDraws.cv(draw -> draw.overall().law().a()) : null,
                fitted ? haulDraws.cv(draw -> draw.overall().law().b()) : null,
                fitted ? settings.massLaw() : lengths ? BiomassSettings.MassLawFit.GIVEN : null,
                lengths ? targetStrength : null,
                lengths ? factor(0, classes) : null,
                factorLimits(0, classes),
                scope.meanNasc(),
                density == null ? null : density.value(),
                whole == null ? null : whole.transectCv(),
                whole == null ? null : whole.totalCv(),
                areaKm2,
                biomass == null ? null : biomass.value(),
                density,
                biomass,
                lengths ? figure(Part.Share.krill(0, classes)) : null,
                whole == null ? null : whole.shares(),
                nets.lengths().hauls(),
                nets.lengths().krill(),
                nets.weighedKrill(),
                scope.counted().stream()
                        .mapToInt(part -> part.transects().transects().size())
                        .sum(),
                lengths ? byLength() : List.of(),
                lengths ? settings.groups().stream().map(this::group).toList() : List.of(),
                SexSummary.of(nets.hauls()),
                scope.wholeSurvey()
                        ? scope.counted().stream().map(BiomassSummary::inTotal).toList()
                        : List.of(),
                scope.missing(),
                lengths ? comparison.apply(tonnesPerFactor).orElse(null) : null,
                new PlotData(scope, haulDraws, settings, threads).plots());
    }

    private List<BiomassEstimate.AtLength> byLength() {
        LengthClasses lengths = settings.classes();
        int step = (int) Math.max(1, Math.rint(settings.reportWidthMm() / lengths.widthMm()));
        double[] measured = scope.nets().lengths().pooled();
        return Parallel.map((classes + step - 1) / step, threads, i -> {
            int from = i * step;
            int to = Math.min(classes, from + step);
            return new BiomassEstimate.AtLength(
                    (lengths.lowerEdgeMm(from) + lengths.lowerEdgeMm(to)) / 2,
                    lengths.lowerEdgeMm(from),
                    lengths.lowerEdgeMm(to),
                    (long) StatUtils.sum(measured, from, to - from),
                    factor(from, to),
                    factorLimits(from, to),
                    figure(Part.Share.tonnes(from, to)),
                    figure(Part.Share.krill(from, to)),
                    figure(Part.Share.tonnes(0, to)));
        });
    }

    private BiomassEstimate.Group group(BiomassSettings.LengthGroup group) {
        LengthClasses lengths = settings.classes();
        IntSummaryStatistics within = IntStream.range(0, classes)
                .filter(j -> lengths.midpointMm(j) >= group.minMm() && lengths.midpointMm(j) <= group.maxMm())
                .summaryStatistics();
        int from = within.getMin();
        int to = within.getMax() + 1;
        return new BiomassEstimate.Group(
                group.name(),
                lengths.lowerEdgeMm(from),
                lengths.lowerEdgeMm(to),
                factor(from, to),
                factorLimits(from, to),
                figure(Part.Share.tonnes(from, to)),
                figure(Part.Share.krill(from, to)));
    }

    private BiomassEstimate.@Nullable Figure figure(Part.Share share) {
        return areaKm2 == null ? null : uncertainty.figure(share);
    }

    private double factor(int from, int to) {
        return scope.conversionFactor(scope.observed(), from, to);
    }

    /** A class in which no krill was measured has no limits: to resample nothing says nothing. */
    private @Nullable Limits factorLimits(int from, int to) {
        return factor(from, to) > 0
                ? haulDraws.limits(draw -> scope.conversionFactor(draw, from, to), settings.level())
                : null;
    }

    private static BiomassEstimate.InTotal inTotal(Part part) {
        Double areaKm2 = part.areaKm2();
        return new BiomassEstimate.InTotal(
                part.stratum(), areaKm2, part.densityGm2(), areaKm2 == null ? null : areaKm2 * part.densityGm2());
    }
}
