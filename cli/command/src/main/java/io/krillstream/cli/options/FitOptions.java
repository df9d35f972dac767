package io.krillstream.cli.options;

import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.dashboard.page.Report;
import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that fits in this process. */
public final class FitOptions {
    @Spec
    private CommandSpec spec;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private SettingsOptions settingsOptions;

    @Mixin
    private ThreadsOption threads;

    @Option(names = "--json", description = "Print an array of results.")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write the results, with charts, as one HTML file.")
    private @Nullable Path report;

    // Those that were read, for the map and the lengths in a report.
    private List<Survey> surveys = List.of();

    public ReadOptions readOptions() {
        return fileOptions.readOptions();
    }

    public Settings settings() {
        return settingsOptions.settings();
    }

    /** The fits of these files, among whose results the command chooses by the options in {@code choosing}. */
    public LocalFits fits(List<Path> files, Settings settings, Terminal terminal, NameOption... choosing)
            throws IOException {
        if (files.isEmpty()) {
            new GivenOptions(spec)
                    .refuseAllBut("needs survey files", "--settings", "--seed", "--threads", "--json", "--report");
        }
        int count = threads.count();
        InputFiles input = fileOptions.read(files, terminal);
        NameOption.requireUse(input, new GivenOptions(spec), choosing);
        surveys = input.surveys();
        return new LocalFits(surveys, settings, count, terminal);
    }

    /** Returns the exit code. */
    public int print(List<Result> results, Terminal terminal) throws IOException {
        int code = new ResultPrinter(terminal).print(results, json);
        if (report != null) {
            OutputFile.write(
                    report,
                    Report.html(results, surveys.stream().map(SurveyOutline::of).toList(), List.of()));
        }
        return code;
    }
}
