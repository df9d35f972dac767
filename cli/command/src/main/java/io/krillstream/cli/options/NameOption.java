package io.krillstream.cli.options;

import io.krillstream.cli.local.InputFiles;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Observation;
import io.krillstream.survey.SurveyRecord;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An option that names the records of a file with no such column. With some commands it also chooses the results. */
public enum NameOption {
    SURVEY,
    STRATUM,
    LEG;

    /** Refuses one that the files' own columns overrule, unless the command chooses its results by it. */
    public static void requireUse(InputFiles files, GivenOptions given, NameOption... choosing) {
        for (NameOption option : values()) {
            if (!List.of(choosing).contains(option) && option.isOverruled(files.inputs())) {
                given.refuse(
                        "chooses nothing here, and these files name each " + option.column() + " themselves"
                                + (option == SURVEY ? ". A series takes --surveys" : ""),
                        option.flag());
            }
        }
    }

    String flag() {
        return "--" + column();
    }

    private boolean isOverruled(List<InputFiles.Input> inputs) {
        return inputs.stream().noneMatch(this::fills) && inputs.stream().anyMatch(this::hasOtherNames);
    }

    private boolean fills(InputFiles.Input input) {
        String name = in(input.options());
        return name != null
                && input.file().parts().stream()
                        .anyMatch(part -> !part.columns().containsValue(column()))
                && names(input).anyMatch(name::equals);
    }

    private boolean hasOtherNames(InputFiles.Input input) {
        String name = in(input.options());
        return name != null && !names(input).allMatch(name::equals);
    }

    private Stream<String> names(InputFiles.Input input) {
        return this == SURVEY
                ? input.file().surveys().stream()
                : input.file().stream().flatMap(record -> Stream.ofNullable(of(record)));
    }

    private @Nullable String in(ReadOptions options) {
        return this == SURVEY ? options.survey() : this == STRATUM ? options.stratum() : options.leg();
    }

    private @Nullable String of(SurveyRecord record) {
        if (record instanceof Haul haul) {
            return this == LEG ? haul.leg() : haul.stratum();
        }
        if (record instanceof AcousticInterval interval) {
            return this == LEG ? interval.leg() : interval.stratum();
        }
        if (record instanceof Observation observation) {
            return this == LEG ? observation.leg() : observation.stratum();
        }
        return record instanceof Cast cast ? (this == LEG ? cast.leg() : cast.stratum()) : null;
    }

    private String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
