package io.krillstream.cli.local;

import io.krillstream.cli.terminal.Terminal;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits in this process, with progress on the terminal. No unit is fitted twice. */
public final class LocalFits {

    /** An estimator's own archive, with the results of those that it follows. */
    private record Following(Archive own, LocalFits fits) implements Archive {

        @Override
        public List<Result> followed(String kind, Predicate<Unit> wanted) {
            return Estimators.synthesis(kind).isPresent()
                    ? fits.synthesise(kind).stream().toList()
                    : fits.archive(Estimators.of(kind)).results(wanted);
        }

        @Override
        public List<Result> results(Predicate<Unit> wanted) {
            return own.results(wanted);
        }

        @Override
        public List<Haul> hauls(String survey) {
            return own.hauls(survey);
        }

        @Override
        public Ancillary ancillary() {
            return own.ancillary();
        }
    }

    private final List<Survey> surveys;
    private final Settings settings;
    private final int threads;
    private final Terminal terminal;
    private final Map<String, SurveyArchive> archives = new HashMap<>();

    public LocalFits(List<Survey> surveys, Settings settings, int threads, Terminal terminal) {
        this.surveys = surveys;
        this.settings = settings;
        this.threads = threads;
        this.terminal = terminal;
    }

    /** The same surveys under other settings. */
    public LocalFits with(Settings others) {
        return new LocalFits(surveys, others, threads, terminal);
    }

    public Settings settings() {
        return settings;
    }

    public int threads() {
        return threads;
    }

    public List<Survey> surveys() {
        return surveys;
    }

    public SurveyArchive archive(Estimator<?, ?> estimator) {
        Terminal.Ticker ticker = terminal.ticker();
        return archives.computeIfAbsent(
                estimator.kind(),
                kind -> new SurveyArchive(
                        estimator,
                        surveys,
                        settings,
                        threads,
                        result -> ticker.show("Estimating " + result.kind() + " of " + result.survey())));
    }

    /** The surveys on which the estimator fails before it has named a unit. Each has one result, which says so. */
    public Set<String> surveysWithUnlistedUnits(Estimator<?, ?> estimator) {
        return surveys.stream()
                .filter(survey -> !new Estimation<>(estimator, survey, settings).couldListUnits())
                .map(Survey::name)
                .collect(Collectors.toSet());
    }

    /** The advice of one estimator, for one survey or, with null, for each. */
    public List<Result> advice(SurveyArchive archive, @Nullable String wanted) {
        return surveys.stream()
                .map(Survey::name)
                .filter(name -> wanted == null || wanted.equals(name))
                .flatMap(name -> archive.advice(name).stream())
                .toList();
    }

    /** The results of every estimator that are about one survey, and their advice. */
    public List<Result> ofEachSurvey() {
        return Estimators.kinds().stream()
                .map(kind -> archive(Estimators.of(kind)))
                .flatMap(archive ->
                        Stream.concat(archive.results(unit -> true).stream(), advice(archive, null).stream()))
                .sorted(Result.ORDER)
                .toList();
    }

    /** A result across surveys, if there is anything to make it from. */
    public Optional<Result> synthesise(String kind) {
        return synthesise(Estimators.synthesis(kind).orElseThrow(), archive(Estimators.of(kind)));
    }

    public Optional<Result> synthesise(Synthesis<?, ?, ?> synthesis, Archive archive) {
        settings.section(synthesis.kind(), synthesis.defaults());
        SynthesisRun run = SynthesisRun.of(synthesis, new Following(archive, this), settings);
        return run.hasInputs() ? Optional.of(run.result(0, threads)) : Optional.empty();
    }
}
