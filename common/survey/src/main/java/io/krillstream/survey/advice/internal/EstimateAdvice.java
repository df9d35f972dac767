package io.krillstream.survey.advice.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.advice.SamplingError;
import io.krillstream.survey.result.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Works out the advice for one result. */
public final class EstimateAdvice {
    static final int MAX_FOR_TARGET = 1000;

    private EstimateAdvice() {}

    public static SamplingAdvice.ForEstimate of(Unit unit, SamplingError error, AdviceSettings settings) {
        if (error.value() == 0 || error.sources().stream().anyMatch(EstimateAdvice::isTooFew)) {
            return withoutCv(unit, error);
        }
        Allocation now = new Allocation(error);
        Allocation next = new Allocation(error);
        IntStream.range(0, settings.samples()).forEach(sample -> next.addOne());
        Allocation toTarget = new Allocation(error);
        int more = 0;
        for (; more < MAX_FOR_TARGET && cv(error, toTarget.variance()) > settings.targetCv(); more++) {
            toTarget.addOne();
        }
        boolean reached = cv(error, toTarget.variance()) <= settings.targetCv();
        List<SamplingAdvice.Place> places = IntStream.range(0, error.sources().size())
                .boxed()
                .sorted(Comparator.comparingDouble(now::gain).reversed())
                .map(i -> {
                    SamplingError.Source source = error.sources().get(i);
                    return new SamplingAdvice.Place(
                            source.stratum(),
                            source.leg(),
                            source.sample(),
                            source.taken(),
                            false,
                            now.variance() > 0 ? requireNonNull(source.variance()) / now.variance() : null,
                            cv(error, now.variance() - now.gain(i)),
                            next.added(i),
                            reached ? toTarget.added(i) : null);
                })
                .toList();
        return new SamplingAdvice.ForEstimate(
                unit.stratum(),
                unit.leg(),
                error.figure(),
                error.value(),
                cv(error, now.variance()),
                cv(error, next.variance()),
                reached ? more : null,
                places);
    }

    private static SamplingAdvice.ForEstimate withoutCv(Unit unit, SamplingError error) {
        List<SamplingAdvice.Place> places = error.sources().stream()
                .sorted(Comparator.comparing((SamplingError.Source source) -> !isTooFew(source))
                        .thenComparingInt(SamplingError.Source::taken))
                .map(source -> new SamplingAdvice.Place(
                        source.stratum(),
                        source.leg(),
                        source.sample(),
                        source.taken(),
                        isTooFew(source),
                        null,
                        null,
                        null,
                        null))
                .toList();
        return new SamplingAdvice.ForEstimate(
                unit.stratum(), unit.leg(), error.figure(), error.value(), null, null, null, places);
    }

    private static boolean isTooFew(SamplingError.Source source) {
        return source.variance() == null || source.taken() == 0;
    }

    private static double cv(SamplingError error, double variance) {
        return Math.sqrt(variance) / Math.abs(error.value());
    }
}
