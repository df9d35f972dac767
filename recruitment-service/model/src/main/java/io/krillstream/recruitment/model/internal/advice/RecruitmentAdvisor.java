package io.krillstream.recruitment.model.internal.advice;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.advice.SamplingError;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The error of R, by the stratum whose hauls it comes from. */
public final class RecruitmentAdvisor implements Advisor {
    // With fewer, a stratum whose hauls happen to be alike would seem to need no more.
    private static final int MIN_HAULS = 3;

    @Override
    public Optional<SamplingError> errorOf(Result result) {
        RecruitmentEstimate estimate = result.estimateAs(RecruitmentEstimate.class);
        if (estimate.bootstrapStandardError() == null) {
            return Optional.empty();
        }
        List<SamplingError.Source> sources = new ArrayList<>();
        for (RecruitmentEstimate.InTotal stratum : estimate.strata()) {
            sources.add(new SamplingError.Source(
                    stratum.stratum(),
                    result.leg(),
                    SamplingError.Sample.HAUL,
                    stratum.hauls(),
                    stratum.hauls() < MIN_HAULS ? null : stratum.variance()));
        }
        estimate.strataMissing()
                .forEach(name ->
                        sources.add(new SamplingError.Source(name, result.leg(), SamplingError.Sample.HAUL, 0, null)));
        return Optional.of(new SamplingError("R(" + estimate.recruitAge() + ")", estimate.proportion(), 0, sources));
    }
}
