package io.krillstream.cli.options;

import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.settings.SettingsSections;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that change the settings of the estimates. */
public final class SettingsOptions {
    @Option(names = "--settings", paramLabel = "FILE", description = "A JSON file of changes to the default settings.")
    private @Nullable Path file;

    @Option(names = "--replicates", paramLabel = "N", description = "Bootstrap replicates; 0 for none.")
    private @Nullable Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers. Default: 1.")
    private @Nullable Long seed;

    public Settings settings() {
        Settings settings = file == null ? Settings.DEFAULTS : read(file);
        if (replicates != null) {
            try {
                Require.replicates(replicates);
            } catch (IllegalArgumentException e) {
                throw new BadInputException("--" + e.getMessage(), e);
            }
            settings = SettingsSections.installed().withReplicates(settings, replicates);
        }
        return seed == null ? settings : settings.withSeed(seed);
    }

    public static Settings read(Path file) {
        try {
            return SettingsSections.installed().parse(TextDecoder.read(InputFiles.readable(file)));
        } catch (InvalidSettingsException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read as text", e);
        }
    }
}
