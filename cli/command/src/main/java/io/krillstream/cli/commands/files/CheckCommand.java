package io.krillstream.cli.commands.files;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.FileContents;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.survey.Stratum;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what files hold, and stores nothing. */
@Command(name = "check", description = "Validate files, and say how they were understood.")
public final class CheckCommand extends Subcommand {
    private static final int LISTED = 30;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Survey files of any format.")
    private List<Path> files;

    @Mixin
    private FileOptions fileOptions;

    @Option(
            names = "--save-mapping",
            paramLabel = "FILE",
            description =
                    "Write these options there, for --mapping to use again. If a file is refused, write the draft of a mapping there.")
    private @Nullable Path saved;

    @Override
    protected int run(Terminal terminal) throws IOException {
        ReadOptions options = fileOptions.readOptions();
        InputFiles input = InputFiles.read(
                fileOptions.sources(files, terminal, terminal.out()),
                List::of,
                file -> describe(file, terminal),
                refusal -> explain(refusal, terminal));
        NameOption.requireUse(input, given());
        fileOptions.requireUse(input);
        terminal.warn(input.replacements());
        List<Stratum> strata = input.strata();
        input.inputs()
                .forEach(each -> terminal.warn(
                        each.file().strataWithoutArea(strata).stream().toList()));
        if (saved != null) {
            OutputFile.write(saved, OutputFile.json(options) + "\n");
        }
        return 0;
    }

    /** Prints how a file was understood, and what it holds. */
    private static void describe(SurveyFile file, Terminal terminal) {
        PrintWriter out = terminal.out();
        for (TableSummary part : file.parts()) {
            out.println(file.name() + (part.sheet() == null ? "" : ", sheet " + part.sheet()) + ": "
                    + part.table().label() + " (" + part.format() + ")");
            columns(part.columns(), terminal).forEach(out::println);
        }
        FileContents.lines(file).forEach(line -> out.println("  " + line));
        terminal.warn(terminal.verbose() ? file.everyWarning() : file.warnings());
    }

    /** A line for each heading, with what it was taken as. */
    private static List<String> columns(Map<String, String> meanings, Terminal terminal) {
        List<String> lines = meanings.entrySet().stream()
                .map(column -> "  " + column.getKey().replaceAll("\\p{Cc}", "?") + " -> " + column.getValue())
                .toList();
        return terminal.verbose() || lines.size() <= LISTED
                ? lines
                : Stream.concat(
                                lines.stream().limit(LISTED / 2),
                                Stream.of(
                                        "  (" + (lines.size() - LISTED / 2 - 1) + " more, which --verbose shows)",
                                        lines.get(lines.size() - 1)))
                        .toList();
    }

    private String explain(RefusedFileException refusal, Terminal terminal) {
        RefusedFileException.Diagnosis diagnosis = refusal.diagnosis();
        List<String> lines = new ArrayList<>(List.of(String.valueOf(refusal.getMessage())));
        if (!diagnosis.columns().isEmpty()) {
            lines.add("Its columns were taken so:");
            lines.addAll(columns(diagnosis.columns(), terminal));
        }
        if (diagnosis.draftMapping() != null) {
            lines.add(saveDraft(diagnosis.draftMapping() + "\n"));
        }
        return String.join("\n", lines);
    }

    /** A draft never takes the place of a mapping that someone has edited. */
    private String saveDraft(String draft) {
        try {
            Path file = saved == null || Files.exists(saved) ? Files.createTempFile("krill-mapping-", ".json") : saved;
            Files.writeString(file, draft);
            return "A draft mapping is in " + file + ". Edit it, and pass it with --mapping";
        } catch (IOException e) {
            return "A draft mapping could not be saved (" + e + "). It is:\n" + draft;
        }
    }
}
