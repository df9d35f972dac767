package io.krillstream.cli.commands.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.survey.settings.SettingsSections;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives a file to start from. */
@Command(name = "template", description = "Write a starter file, whose made-up rows are yours to replace.")
public final class TemplateCommand extends Subcommand {
    private static final List<String> FILES = List.of(
            "hauls.csv",
            "acoustics.csv",
            "strata.csv",
            "target-strength.csv",
            "environment.csv",
            "casts.csv",
            "moults.csv",
            "polygons.geojson",
            "mapping.json");

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description =
                    "hauls, acoustics, strata, target-strength, environment, casts, moults, polygons, mapping, settings or echo.")
    private String kind;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A file that does not exist yet. Default: standard output.")
    private @Nullable Path file;

    @Override
    protected int run(Terminal terminal) throws IOException {
        String text = switch (kind) {
            case "settings" -> OutputFile.json(SettingsSections.installed().spelledOut()) + "\n";
            case "echo" -> OutputFile.json(EchoSettings.DEFAULTS) + "\n";
            default -> resource();
        };
        if (file == null) {
            terminal.out().print(text);
        } else if (Files.exists(file)) {
            throw new BadInputException(file + " exists already, and was left as it is");
        } else {
            OutputFile.write(file, text);
        }
        return 0;
    }

    private String resource() throws IOException {
        String name = FILES.stream()
                .filter(each -> each.startsWith(kind + "."))
                .findAny()
                .orElseThrow(() -> new BadInputException("there is no template called " + kind + ". Expected one of "
                        + FILES.stream()
                                .map(each -> each.substring(0, each.indexOf('.')))
                                .collect(Collectors.joining(", "))
                        + ", settings, echo"));
        try (InputStream in = TemplateCommand.class.getResourceAsStream("/io/krillstream/cli/templates/" + name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        }
    }
}
