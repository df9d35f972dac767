package io.krillstream.cli.options;

import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Options that say what a table does not say for itself: a mapping, and each {@link FileOption} to override it. */
public class ReadingOptions {
    /** For a command that has a {@code --frequency} of its own. They are left out of its help. */
    public static final class WithoutFrequency extends ReadingOptions {
        @Override
        void add(OptionSpec option, CommandSpec command) {
            if (!option.longestName().equals("--frequency")) {
                command.addOption(option.toBuilder().hidden(true).build());
            }
        }
    }

    private CommandSpec declared = CommandSpec.create();

    @Spec
    void declareIn(CommandSpec command) {
        declared = command;
        add(
                OptionSpec.builder("--mapping")
                        .type(Path.class)
                        .paramLabel("FILE")
                        .description("A JSON file that says how to read a layout. See krill template mapping.")
                        .build(),
                command);
        for (FileOption option : FileOption.values()) {
            boolean repeated = option == FileOption.COLUMN || option == FileOption.IGNORE;
            add(
                    OptionSpec.builder("--" + option.flag())
                            .type(option.takes().isEmpty() ? boolean.class : repeated ? String[].class : String.class)
                            .paramLabel(option == FileOption.VALUES ? "KIND" : option.takes())
                            .description(description(option))
                            .build(),
                    command);
        }
    }

    void add(OptionSpec option, CommandSpec command) {
        command.addOption(option);
    }

    public GivenOptions given() {
        return new GivenOptions(declared);
    }

    public @Nullable Path mapping() {
        return declared.findOption("--mapping").getValue();
    }

    public ReadOptions readOptions() {
        return readOptions(mapping(), flags());
    }

    List<FileOption.Given> flags() {
        return Stream.of(FileOption.values())
                .flatMap(option -> Stream.ofNullable(declared.findOption("--" + option.flag()))
                        .flatMap(spec -> spec.stringValues().stream())
                        .map(value -> new FileOption.Given(option, value)))
                .toList();
    }

    static ReadOptions readOptions(@Nullable Path mapping, List<FileOption.Given> flags) {
        try {
            return FileOption.applyAll(
                    mapping == null
                            ? ReadOptions.NONE
                            : ReadOptions.parse(TextDecoder.read(InputFiles.readable(mapping))),
                    flags);
        } catch (IllegalArgumentException | IOException e) {
            throw new BadInputException((mapping == null ? "" : mapping + ": ") + e.getMessage(), e);
        }
    }

    private static String description(FileOption option) {
        return switch (option) {
            case SURVEY -> "The survey of a file that has no such column.";
            case STRATUM -> "The stratum of a file that has no such column.";
            case LEG -> "The leg of a file that has no such column.";
            case TRANSECT -> "The transect of a file that has no such column.";
            case HAUL -> "The haul of a table that is all one sample.";
            case TRAWL_TYPE -> "The type of the hauls of a file that has no such column.";
            case SPECIES -> "The species, acoustic category or region class to take. Commas separate several.";
            case COLUMN -> "The file's heading for one of our columns. Join several with +. May be repeated.";
            case IGNORE -> "A column to pass over. May be repeated.";
            case LENGTH_UNIT -> "The unit of the lengths.";
            case AREA_UNIT -> "The unit of areas that state none.";
            case DISTANCE_UNIT -> "The unit of distances that state none.";
            case DATE_ORDER -> "How to read 03/04/2021.";
            case DECIMAL_MARK -> "The other mark may then separate thousands.";
            case VALUES -> "What a hauls table's numbers are: counts, raised, densities or proportions.";
            case EMPTY_IS_ZERO -> "An empty count or NASC is zero, and not unknown.";
            case MISSING -> "The numbers that stand for missing data, such as -999,9999; or none.";
            case CARAPACE -> "The line that gives total length in mm from carapace length.";
            case FREQUENCY -> "The frequency to take, or that of a file that states none.";
            case DEPTH -> "The depths to sum an acoustic export over, in metres.";
            case REGIONS -> "What an Echoview export's regions are.";
            case INTERVALS -> "The ends of a transect that was exported by swarms.";
            case FILL_GAPS -> "Intervals that an Echoview export leaves out are zeros.";
            case STRAIGHT -> "Cut a cruise into transects: its straight runs of this length or more.";
            case CRS -> "The projection of GeoJSON that names none.";
            case SKIP_OUTSIDE -> "Leave out hauls and intervals that lie in no stratum's polygon.";
            case REPLACE -> "If a file is a new version of an earlier one, withdraw the records that it lacks.";
            case ADD -> "If a file is a new version of an earlier one, keep the records that it lacks.";
        };
    }
}
