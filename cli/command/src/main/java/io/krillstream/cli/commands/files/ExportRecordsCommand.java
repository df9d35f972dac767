package io.krillstream.cli.commands.files;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.options.TableOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes records as our own tables. */
@Command(name = "records", description = "A survey's stored records, or those of any files, as our own tables.")
public final class ExportRecordsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Files to convert. Default: the server's records of --survey.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ServerOption serverOption;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private TableOptions tables;

    @Override
    protected int run(Terminal terminal) throws IOException {
        List<SurveyRecord> records = surveys(terminal).stream()
                .flatMap(survey -> survey.records().stream())
                .toList();
        Path polygons = tables.write("records", RecordTables.of(records), terminal)
                .path()
                .resolve("strata.geojson");
        RecordTables.geoJson(records).ifPresent(json -> {
            OutputFile.write(polygons, json + "\n");
            terminal.out().println(polygons);
        });
        return 0;
    }

    private List<Survey> surveys(Terminal terminal) throws IOException {
        ReadOptions options = fileOptions.readOptions();
        if (!files.isEmpty()) {
            given().refuse("is not used when files are named", "--server");
            InputFiles input = fileOptions.read(files, terminal);
            NameOption.requireUse(input, given());
            return input.surveys();
        }
        given().refuseAllBut("needs files to convert", "--survey", "--server", "--out", "--format");
        if (options.survey() == null) {
            throw new BadInputException("name a stored survey with --survey, or files to convert");
        }
        return List.of(serverOption.connect(terminal).records(options.survey()));
    }
}
