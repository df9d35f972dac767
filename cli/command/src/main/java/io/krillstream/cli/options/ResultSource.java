package io.krillstream.cli.options;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.event.EstimatorVersion;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Where an export takes its results from: a results.json, survey tables, or a running installation. */
public final class ResultSource {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "A results.json, or survey tables to estimate from. Default: the server's results.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ServerOption serverOption;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private SettingsOptions settingsOptions;

    @Mixin
    private ThreadsOption threads;

    public ReadOptions readOptions() {
        return fileOptions.readOptions();
    }

    /**
     * The wanted results, without withdrawn ones. From tables, no others are fitted than those need.
     *
     * @param choosing the options that {@code wanted} goes by
     */
    public List<Result> results(BiPredicate<String, Unit> wanted, Terminal terminal, NameOption... choosing)
            throws IOException {
        GivenOptions given = new GivenOptions(spec);
        if (!files.isEmpty()) {
            given.refuse("is not used when files are named", "--server");
        }
        List<Result> results;
        if (files.isEmpty() || isResults()) {
            given.refuseAllBut(
                    "needs survey files, since these results have been made already",
                    Stream.concat(
                                    Stream.of("--server", "--threads"),
                                    Stream.of(choosing).map(NameOption::flag))
                            .toArray(String[]::new));
            results = files.isEmpty() ? served(serverOption.connect(terminal)) : stored(files.get(0));
        } else {
            InputFiles input = fileOptions.read(files, terminal);
            NameOption.requireUse(input, given, choosing);
            results = fitted(input, wanted, terminal);
        }
        return results.stream()
                .filter(result -> result.status() != Status.WITHDRAWN && wanted.test(result.kind(), result.unit()))
                .toList();
    }

    private static List<Result> served(Server server) {
        List<EstimatorVersion> versions = server.progress().versions();
        List<Result> results = server.results(null);
        return EstimatorVersion.withDoubt(results, EstimatorVersion.outdated(versions, results));
    }

    private boolean isResults() throws IOException {
        String start = TextDecoder.start(InputFiles.readable(files.get(0)), 100);
        return files.size() == 1 && start.matches("(?s)\\s*\\[\\s*[{\\]].*");
    }

    private static List<Result> stored(Path file) throws IOException {
        try {
            return List.of(Json.read(TextDecoder.read(file), Result[].class));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + " is not an array of results: " + e.getMessage(), e);
        }
    }

    private List<Result> fitted(InputFiles input, BiPredicate<String, Unit> wanted, Terminal terminal) {
        LocalFits fits = new LocalFits(input.surveys(), settingsOptions.settings(), threads.count(), terminal);
        List<Result> results = new ArrayList<>(fits.ofEachSurvey(wanted));
        for (KindDescription<?> kind : Estimators.descriptions()) {
            if (kind.scope() == Scope.ACROSS_SURVEYS && wanted.test(kind.kind(), Unit.ALL_SURVEYS)) {
                fits.synthesise(kind.kind()).ifPresent(results::add);
            }
        }
        return results;
    }
}
