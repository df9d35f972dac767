package io.krillstream.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.system.support.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The records that the command exports from some files, and what it says of them. */
record Reading(List<SurveyRecord> records, String said) {
    /** The arguments are a file and a line of options, as a message would give them. */
    static Invocation check(String file, String options) {
        return Invocation.of(
                Stream.concat(Stream.of("check", file), words(options)).toArray(String[]::new));
    }

    static Reading of(String file, String options, Path scratch) throws Exception {
        Path out = Files.createTempDirectory(scratch, "records");
        Invocation export = Invocation.of(
                Stream.concat(Stream.of("export", "records", file, "--out", out.toString()), words(options))
                        .toArray(String[]::new));
        assertThat(export.code()).as(export.err()).isZero();
        List<SurveyRecord> records = new ArrayList<>();
        for (String table : export.out().lines().toList()) {
            try (SurveyFile read = SurveyFile.read(Path.of(table), table, ReadOptions.NONE)) {
                records.addAll(read.records());
            }
        }
        Invocation check = check(file, options);
        return new Reading(records, check.out() + check.err());
    }

    static Stream<String> words(String line) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1));
    }

    List<Haul> hauls() {
        return only(Haul.class);
    }

    List<AcousticInterval> intervals() {
        return only(AcousticInterval.class);
    }

    List<Stratum> strata() {
        return only(Stratum.class);
    }

    long measured() {
        return hauls().stream().mapToLong(Haul::measured).sum();
    }

    static double density(Haul haul) {
        return haul.densities().stream().mapToDouble(LengthDensity::density).sum();
    }

    private <R> List<R> only(Class<R> type) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
