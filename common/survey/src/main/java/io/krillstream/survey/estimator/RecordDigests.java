package io.krillstream.survey.estimator;

import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.util.List;

/** A survey with digests in place of its long lists. Each list caches its digest, so only new ones are read. */
record RecordDigests(
        String name, List<OfHaul> hauls, List<String> transects, List<Stratum> strata, Ancillary ancillary) {
    record OfHaul(Haul particulars, String measurements) {}

    static RecordDigests of(Survey survey) {
        return new RecordDigests(
                survey.name(),
                survey.hauls().stream()
                        .map(haul -> new OfHaul(
                                haul.withMeasurements(List.of()),
                                PackedMeasurements.of(haul.measurements()).digest()))
                        .toList(),
                PackedIntervals.of(survey.intervals()).digests(),
                survey.strata(),
                survey.ancillary());
    }
}
