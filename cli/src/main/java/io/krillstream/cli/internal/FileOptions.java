package io.krillstream.cli.internal;

import io.krillstream.cli.internal.terminal.BadInputException;
import io.krillstream.ingest.formats.LengthUnit;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that say what a file does not say for itself. */
final class FileOptions {
    @Option(names = "--survey", paramLabel = "NAME", description = "The survey of a file that has no such column.")
    private @Nullable String survey;

    @Option(names = "--stratum", paramLabel = "NAME", description = "The stratum of a file that has no such column.")
    private @Nullable String stratum;

    @Option(names = "--leg", paramLabel = "NAME", description = "The leg of a file that has no such column.")
    private @Nullable String leg;

    @Option(names = "--length-unit", paramLabel = "mm|cm", description = "The unit of the lengths.")
    private @Nullable LengthUnit lengthUnit;

    ReadOptions readOptions() {
        return new ReadOptions(name("--survey", survey), name("--stratum", stratum), name("--leg", leg), lengthUnit);
    }

    static @Nullable String name(String option, @Nullable String value) {
        if (value == null) {
            return null;
        }
        Names.fault(value).ifPresent(fault -> {
            throw new BadInputException(option + ": " + fault);
        });
        return Names.normal(value);
    }
}
