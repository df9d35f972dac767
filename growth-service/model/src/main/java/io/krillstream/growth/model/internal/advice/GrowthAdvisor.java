package io.krillstream.growth.model.internal.advice;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.advice.SamplingError;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import java.util.List;
import java.util.Optional;

/** The error of the headline increment. Only the last leg can still get more hauls. */
public final class GrowthAdvisor implements Advisor {
    @Override
    public Optional<SamplingError> errorOf(Result result) {
        GrowthEstimate growth = result.estimateAs(GrowthEstimate.class);
        List<GrowthEstimate.LegError> legs = growth.errorByLeg();
        GrowthEstimate.AtLength headline = growth.headline();
        if (headline == null || legs.isEmpty()) {
            return Optional.empty();
        }
        GrowthEstimate.LegError last = legs.get(legs.size() - 1);
        return Optional.of(new SamplingError(
                "growth at " + Words.plain(headline.lengthMm()) + " mm",
                headline.incrementMm(),
                legs.subList(0, legs.size() - 1).stream()
                        .mapToDouble(GrowthEstimate.LegError::variance)
                        .sum(),
                List.of(new SamplingError.Source(
                        requireNonNull(result.stratum()),
                        last.leg(),
                        SamplingError.Sample.HAUL,
                        last.hauls(),
                        last.variance()))));
    }
}
