package io.krillstream.cli.internal;

import io.krillstream.cli.internal.output.OutputFile;
import io.krillstream.cli.internal.output.ResultPrinter;
import io.krillstream.cli.internal.terminal.Terminal;
import io.krillstream.dashboard.internal.page.Report;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that fits in this process. */
final class FitOptions {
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

    ReadOptions readOptions() {
        return fileOptions.readOptions();
    }

    Settings settings() {
        return settingsOptions.settings();
    }

    LocalFits fits(List<Path> files, Settings settings, Terminal terminal) throws IOException {
        int count = threads.count();
        InputFiles input = InputFiles.read(files, readOptions());
        terminal.warn(input.warnings());
        return new LocalFits(input.surveys(), settings, count, terminal);
    }

    /** Returns the exit code. */
    int print(List<Result> results, Terminal terminal) throws IOException {
        int code = new ResultPrinter(terminal).print(results, json);
        if (report != null) {
            OutputFile.write(report, Report.html(results));
        }
        return code;
    }
}
