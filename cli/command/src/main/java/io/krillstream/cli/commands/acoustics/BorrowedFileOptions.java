package io.krillstream.cli.commands.acoustics;

import io.krillstream.cli.options.FileOptions;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives the options for reading files to a command that has a {@code --frequency} of its own, and so cannot mix them in. */
final class BorrowedFileOptions implements IModelTransformer {

    private static final List<FileOption> BORROWED = Arrays.stream(FileOption.values())
            .filter(option -> option != FileOption.FREQUENCY)
            .toList();

    @Override
    public CommandSpec transform(CommandSpec command) {
        BORROWED.forEach(option -> command.addOption(OptionSpec.builder("--" + option.flag())
                .type(option.takes().isEmpty() ? boolean.class : String[].class)
                .hidden(true)
                .build()));
        return command.addOption(
                OptionSpec.builder("--mapping").type(Path.class).hidden(true).build());
    }

    static ReadOptions given(CommandSpec command) {
        ReadOptions options =
                FileOptions.mappingIn(command.findOption("--mapping").getValue());
        for (FileOption option : BORROWED) {
            for (String value : command.findOption("--" + option.flag()).stringValues()) {
                options = option.apply(options, value);
            }
        }
        return options;
    }
}
