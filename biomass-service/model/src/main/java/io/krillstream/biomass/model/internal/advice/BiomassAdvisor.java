package io.krillstream.biomass.model.internal.advice;

import static io.krillstream.survey.advice.SamplingError.Sample.HAUL;
import static io.krillstream.survey.advice.SamplingError.Sample.TRANSECT;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.SharedLengths;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.advice.SamplingError;
import io.krillstream.survey.advice.SamplingError.Source;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sampling error of biomass, by stratum, from transects and from hauls. */
public final class BiomassAdvisor implements Advisor {
    @Override
    public Optional<SamplingError> errorOf(Result result) {
        BiomassEstimate estimate = result.estimateAs(BiomassEstimate.class);
        BiomassEstimate.Coverage coverage = estimate.coverage();
        if (coverage == null || estimate.densityGm2() == null) {
            return Optional.empty();
        }
        // Density has the CV of biomass, and may be quoted where biomass may not.
        double density = estimate.densityGm2();
        double squared = density * density;
        boolean resampled = result.settings().path("replicates").asInt() > 0;
        List<Source> sources = new ArrayList<>();
        String leg = result.leg();
        double fromElsewhere = 0;
        for (int i = 0; i < estimate.errorByStratum().size(); i++) {
            BiomassEstimate.StratumError error = estimate.errorByStratum().get(i);
            Double fromTransects = coverage.strata().get(i).low() ? null : error.fromTransects();
            sources.add(new Source(error.stratum(), leg, TRANSECT, error.transects(), times(squared, fromTransects)));
            boolean restsOnHauls = error.fromHauls() == null || error.fromHauls() > 0;
            if (error.hauls() == 0 && sharesLengths(result, error.stratum())) {
                fromElsewhere += squared * requireNonNullElse(error.fromHauls(), 0.0);
            } else if (resampled && restsOnHauls) {
                sources.add(new Source(error.stratum(), leg, HAUL, error.hauls(), times(squared, error.fromHauls())));
            }
        }
        for (BiomassEstimate.Missing missing : estimate.strataMissing()) {
            if (missing.reason().equals(StratumData.NO_ACOUSTICS)) {
                sources.add(new Source(missing.stratum(), leg, TRANSECT, 0, null));
            } else if (missing.reason().startsWith(StratumData.NO_FACTORS)) {
                sources.add(new Source(missing.stratum(), leg, HAUL, 0, null));
            }
        }
        return Optional.of(new SamplingError("biomass density", density, fromElsewhere, sources));
    }

    /** A haul in a stratum that takes its lengths from others would not be used. */
    private static boolean sharesLengths(Result result, String stratum) {
        return result.settings()
                .path("sharedLengths")
                .valueStream()
                .map(each -> Json.read(each, SharedLengths.class))
                .anyMatch(shared -> shared.strata().contains(stratum)
                        && !shared.sourceStrata().contains(stratum));
    }

    private static @Nullable Double times(double factor, @Nullable Double variance) {
        return variance == null ? null : factor * variance;
    }
}
