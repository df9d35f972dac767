package io.krillstream.cli.local;

import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.schema.NamedSurvey;
import io.krillstream.survey.Survey;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.estimator.CrossSurveyAnalysis;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits in this process, with progress on the terminal. No unit is fitted twice. */
public final class LocalFits {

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

    /** The wanted results of every estimator that are about one survey, and their advice. */
    public List<Result> ofEachSurvey(BiPredicate<String, Unit> wanted) {
        List<Result> results = new ArrayList<>();
        for (Estimator<?, ?> estimator : Estimators.all()) {
            SurveyArchive archive = archive(estimator);
            results.addAll(archive.results(unit -> wanted.test(estimator.kind(), unit)));
            for (Survey survey : surveys) {
                if (wanted.test(AdviceKind.of(estimator.kind()), new Unit(survey.name(), null, null))) {
                    archive.advice(survey.name()).ifPresent(results::add);
                }
            }
        }
        return results.stream().sorted(Result.ORDER).toList();
    }

    /** The result of a synthesis or a follower, if there is anything to make it from. */
    public Optional<Result> synthesise(String kind) {
        for (Follower<?, ?, ?> follower : Estimators.followers()) {
            if (follower.kind().equals(kind)) {
                // What is thrown while a follower gathers its inputs would become a failed result.
                follower.follows().values().forEach(followed -> requireNamedSurveys(followed::contains));
                return run(follower, this::results);
            }
        }
        Estimator<?, ?> estimator = Estimators.of(kind);
        return estimator.syntheses().stream()
                .filter(synthesis -> synthesis.kind().equals(kind))
                .findAny()
                .flatMap(synthesis -> run(synthesis, archive(estimator)));
    }

    /** The estimators' results, in order with those that the followers' services would give at this revision. */
    public static List<Result> withFollowers(List<Result> results, Settings settings, long revision) {
        Stream<Result> followers = Estimators.followers().stream()
                .map(follower -> SynthesisRun.of(follower, PublishedResults.of(results), settings))
                .filter(SynthesisRun::hasInputs)
                .map(run -> run.result(revision, Runtime.getRuntime().availableProcessors()));
        return Stream.concat(results.stream(), followers).sorted(Result.ORDER).toList();
    }

    private List<Result> results(String kind, Predicate<Unit> wanted) {
        return Estimators.isAcrossSurveys(kind)
                ? synthesise(kind).stream().toList()
                : archive(Estimators.of(kind)).results(wanted);
    }

    private <A> Optional<Result> run(CrossSurveyAnalysis<A, ?, ?, ?> analysis, A source) {
        // Unusable settings are thrown as bad input, and do not become a failed result.
        settings.section(analysis.kind(), analysis.defaults());
        requireNamedSurveys(analysis.kind()::equals);
        SynthesisRun run = SynthesisRun.of(analysis, source, settings);
        return run.hasInputs() ? Optional.of(run.result(0, threads)) : Optional.empty();
    }

    private void requireNamedSurveys(Predicate<String> kinds) {
        List<String> names = surveys.stream().map(Survey::name).toList();
        Estimators.descriptions().stream()
                .filter(kind -> kinds.test(kind.kind()))
                .forEach(kind -> NamedSurvey.requireAmong(names, settings, kind.kind(), kind.defaults()));
    }
}
