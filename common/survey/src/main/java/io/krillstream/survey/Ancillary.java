package io.krillstream.survey;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A survey's records other than hauls, acoustics and strata, each list in order of key. */
public record Ancillary(
        List<TargetStrengthTable> targetStrength,
        List<Observation> environment,
        List<Cast> casts,
        List<MoultExperiment> experiments) {
    /** No such records. */
    public static final Ancillary NONE = of(List.of());

    public Ancillary {
        targetStrength = sorted(targetStrength);
        environment = sorted(environment);
        casts = sorted(casts);
        experiments = sorted(experiments);
    }

    /** The ancillary records among these. */
    public static Ancillary of(Collection<? extends SurveyRecord> records) {
        return new Ancillary(
                Survey.only(TargetStrengthTable.class, records),
                Survey.only(Observation.class, records),
                Survey.only(Cast.class, records),
                Survey.only(MoultExperiment.class, records));
    }

    /** The records of every kind. */
    public List<SurveyRecord> records() {
        return Stream.<List<? extends SurveyRecord>>of(targetStrength, environment, casts, experiments)
                .<SurveyRecord>flatMap(List::stream)
                .toList();
    }

    private static <R extends SurveyRecord> List<R> sorted(List<R> records) {
        return records.stream()
                .sorted(Comparator.comparing(SurveyRecord::survey).thenComparing(SurveyRecord::key))
                .toList();
    }
}
