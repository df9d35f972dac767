package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One stratum and leg: whatever its hauls, transects and area give between them. */
final class StratumBiomass {
    private final Survey inputs;
    private final BiomassSettings settings;
    private final NetSample nets;
    private final Track track;
    private final @Nullable Double areaKm2;
    private final @Nullable ConversionFactors factors;
    private final Replicates<ConversionFactors> replicates;
    private final boolean converted;
    private final @Nullable JollyHampton transects;

    StratumBiomass(Survey inputs, BiomassSettings settings, Bootstrap bootstrap) {
        this.inputs = inputs;
        this.settings = settings;
        this.nets = new NetSample(inputs.hauls(), settings);
        this.track = new Track(inputs.intervals());
        this.areaKm2 = inputs.strata().isEmpty() ? null : inputs.strata().get(0).areaKm2();
        this.factors = nets.lack().isEmpty() ? nets.factors() : null;
        this.replicates = factors == null ? new Replicates<>(List.of(), 0) : nets.replicates(bootstrap);
        this.converted = factors != null && track.hasNasc();
        this.transects = converted ? track.nasc() : track.hasDensities() ? track.densities() : null;
    }

    /** Why there is nothing to report, if there is not. */
    Optional<String> lack() {
        if (!track.isEmpty() && !track.hasNasc() && !track.hasDensities()) {
            return Optional.of("some intervals have only NASC and others only a density. Give one of the two for all");
        }
        return transects != null
                ? Optional.empty()
                : nets.lack().map(lack -> track.hasNasc() ? "NASC cannot be turned into density: " + lack : lack);
    }

    BiomassEstimate estimate() {
        PowerVarianceFit fit = factors == null ? null : nets.fit();
        Double tonnes = times(densityGm2(factors), areaKm2);
        return new BiomassEstimate(
                factors == null ? null : factors.law().a(),
                factors == null ? null : factors.law().b(),
                fit == null ? null : fit.variancePower(),
                fit == null ? null : replicates.cv(replicate -> replicate.law().a()),
                fit == null ? null : replicates.cv(replicate -> replicate.law().b()),
                factors == null ? null : factors.total(),
                replicates.limits(ConversionFactors::total, settings.level()),
                track.hasNasc() ? track.nasc().mean() : null,
                densityGm2(factors),
                transects == null ? null : transects.cv(),
                areaKm2,
                tonnes,
                converted && tonnes != null ? replicates.limits(this::tonnes, settings.level()) : null,
                nets.lengths().hauls(),
                nets.lengths().krill(),
                nets.weighedKrill(),
                transects == null ? 0 : transects.transects().size(),
                factors == null ? List.of() : byLength(factors, tonnes != null),
                SexSummary.of(inputs.hauls()));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(factors == null ? List.of() : nets.warnings());
        Warnings.failedReplicates(replicates).ifPresent(warnings::add);
        warnings.addAll(track.warnings());
        if (transects != null && transects.cv() == null) {
            warnings.add(new Warning(
                    "no_transect_variance",
                    (transects.transects().size() == 1 ? "there is one transect" : "the transects do not differ")
                            + ", so the density has no CV"));
        }
        if (transects != null && areaKm2 == null) {
            warnings.add(new Warning(
                    "no_area", "the stratum has no area, so there is a density but no biomass. Send a strata table"));
        }
        return warnings;
    }

    private List<BiomassEstimate.AtLength> byLength(ConversionFactors point, boolean withBiomass) {
        double[] measured = nets.lengths().pooled();
        return IntStream.range(0, measured.length)
                .mapToObj(j -> new BiomassEstimate.AtLength(
                        settings.classes().midpointMm(j),
                        (long) measured[j],
                        point.inClass(j),
                        replicates.limits(replicate -> replicate.inClass(j), settings.level()),
                        withBiomass ? tonnes(point) * point.inClass(j) / point.total() : null,
                        withBiomass
                                ? replicates.limits(
                                        replicate -> tonnes(replicate) * replicate.inClass(j) / replicate.total(),
                                        settings.level())
                                : null))
                .toList();
    }

    private @Nullable Double densityGm2(@Nullable ConversionFactors using) {
        return transects == null ? null : transects.mean() * (converted && using != null ? using.total() : 1);
    }

    // A gram per square metre is a tonne per square kilometre.
    private double tonnes(ConversionFactors using) {
        return requireNonNull(times(densityGm2(using), areaKm2));
    }

    private static @Nullable Double times(@Nullable Double one, @Nullable Double other) {
        return one == null || other == null ? null : one * other;
    }
}
