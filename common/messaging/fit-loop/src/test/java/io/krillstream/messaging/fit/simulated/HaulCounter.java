package io.krillstream.messaging.fit.simulated;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.advice.SamplingError;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An estimator that counts each stratum's hauls, with a synthesis that adds the counts. Some hauls set off bugs. */
public final class HaulCounter implements Estimator<HaulCounter.Weight, HaulCounter.Count> {
    public static final String KIND = "count";
    public static final String TOTAL = "count-total";
    public static final String BREAKS_UNITS = "breaks units";
    public static final String KILLS_UNITS = "kills units";
    public static final String BREAKS_INPUTS = "breaks inputs";
    public static final String BREAKS_SYNTHESIS = "breaks synthesis";

    /** What each haul counts for. */
    public record Weight(int weight) {}

    /** The estimate. */
    public record Count(int hauls) {}

    /** One that uses up the heap from now on, whatever its hauls. */
    public String deadlySurvey;

    /** A stratum that this build gives no unit. */
    public String overlooked = "";

    /** What this build wrongly adds to each count. */
    public int error;

    /** How often the synthesis has read the archive. */
    public int readings;

    private final boolean advises;

    public HaulCounter() {
        this(false);
    }

    /** With advice, each stratum's count has a variance of 1. */
    public HaulCounter(boolean advises) {
        this.advises = advises;
    }

    @Override
    public Optional<Advisor> advisor() {
        return Optional.<Advisor>of(result -> {
                    int hauls = result.estimateAs(Count.class).hauls();
                    return Optional.of(new SamplingError(
                            "the count",
                            hauls,
                            0,
                            List.of(new SamplingError.Source(
                                    result.stratum(), null, SamplingError.Sample.HAUL, hauls, 1.0))));
                })
                .filter(advisor -> advises);
    }

    /** A simulated haul of one krill. */
    public static Haul haul(String survey, String stratum, String name) {
        return new Haul(
                survey, stratum, null, name, null, null, null, null, TrawlType.ROUTINE, List.of(Measurement.of(40, 1)));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Weight defaults() {
        return new Weight(1);
    }

    @Override
    public Set<Unit> units(Survey survey) {
        if (has(survey.hauls(), KILLS_UNITS) || survey.name().equals(deadlySurvey)) {
            throw new OutOfMemoryError("simulated");
        }
        if (has(survey.hauls(), BREAKS_UNITS)) {
            throw new StackOverflowError("a bug in units");
        }
        return survey.hauls().stream()
                .filter(haul -> !haul.stratum().equals(overlooked))
                .map(haul -> new Unit(survey.name(), haul.stratum(), null))
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, Weight settings) {
        Survey stratum = survey.onlyHauls(haul -> haul.stratum().equals(unit.stratum()));
        if (has(stratum.hauls(), BREAKS_INPUTS)) {
            throw new IllegalStateException("a bug in inputs");
        }
        return stratum;
    }

    @Override
    public Outcome<Count> estimate(Survey inputs, Unit unit, Weight settings, Bootstrap bootstrap) {
        return counted(settings.weight() * inputs.hauls().size() + error);
    }

    @Override
    public List<Synthesis<?, ?, ?>> syntheses() {
        return List.of(new Total());
    }

    private static Outcome<Count> counted(int hauls) {
        return new Outcome.Estimated<>(new Count(hauls), List.of(), List.of());
    }

    private static boolean has(List<Haul> hauls, String name) {
        return hauls.stream().anyMatch(haul -> haul.haul().equals(name));
    }

    private final class Total implements Synthesis<Weight, List<Count>, Count> {
        @Override
        public String kind() {
            return TOTAL;
        }

        @Override
        public Weight defaults() {
            return new Weight(1);
        }

        @Override
        public Optional<List<Count>> inputs(Archive archive, Weight settings) {
            readings++;
            List<Result> results = archive.results(unit -> true);
            if (results.stream().anyMatch(result -> has(archive.hauls(result.survey()), BREAKS_SYNTHESIS))) {
                throw new IllegalStateException("a bug in the synthesis");
            }
            return Optional.of(results.stream()
                            .filter(result -> result.status() == Status.ESTIMATED)
                            .map(result -> result.estimateAs(Count.class))
                            .toList())
                    .filter(counts -> !counts.isEmpty());
        }

        @Override
        public Outcome<Count> estimate(List<Count> counts, Weight settings, Bootstrap bootstrap) {
            return counted(
                    settings.weight() * counts.stream().mapToInt(Count::hauls).sum());
        }
    }
}
