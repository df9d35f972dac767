package io.krillstream.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.ingest.formats.internal.readers.RecruitmentTable;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads arbitrary bytes. They must be refused in plain words, or give records that can be stored and exported.
 * Anything else is thrown, and so is a finding.
 */
public final class FuzzTarget {
    private static final Pattern LEAK = Pattern.compile("\\bjava\\.(lang|util|time|io)\\.|\\wException\\b");

    private FuzzTarget() {}

    /** Jazzer finds this by its name. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        FuzzInput input = FuzzInput.of(bytes);
        try {
            Optional<ReadOptions> options = options(input.options().strip(), bytes);
            if (options.isPresent()) {
                read(input.file(), options.get());
            }
        } catch (RefusedFileException refusal) {
            checkWords(refusal, bytes);
        } finally {
            Files.delete(input.file());
        }
    }

    /** Empty if the line is refused. */
    private static Optional<ReadOptions> options(String line, byte[] bytes) {
        try {
            if (line.startsWith("settings")) {
                Settings.parse(line.substring("settings".length()));
                return Optional.of(ReadOptions.NONE);
            }
            return Optional.of(
                    line.startsWith("{") ? ReadOptions.parse(line) : FileOption.applyAll(ReadOptions.NONE, line));
        } catch (IllegalArgumentException refusal) {
            checkWords(refusal, bytes);
            return Optional.empty();
        }
    }

    private static void read(Path path, ReadOptions options) throws IOException, RefusedFileException {
        if (RecruitmentTable.read(path, "input", options).isPresent()) {
            return;
        }
        try (SurveyFile file = SurveyFile.read(path, "input", options)) {
            List<SurveyRecord> records = file.records();
            for (SurveyRecord record : records) {
                if (!Json.read(Json.write(record), record.getClass()).equals(record)) {
                    throw new IllegalStateException("this record is not stored as it was read: " + record);
                }
            }
            RecordTables.of(records).forEach(TidyTable::csv);
            RecordTables.geoJson(records);
            file.everyWarning();
        }
    }

    /** A message may quote its input, which the fuzzer soon fills with the words that are looked for. */
    private static void checkWords(Exception refusal, byte[] bytes) {
        String message = String.valueOf(refusal.getMessage());
        // Quotes and the zeros of UTF-16 may split a word that reading joins again.
        String input = new String(bytes, UTF_8).replaceAll("[\0\"']", "");
        if (refusal.getMessage() == null
                || (LEAK.matcher(message).find() && !input.contains("Exception") && !input.contains("java."))) {
            throw new IllegalStateException("this refusal is not in plain words: " + message, refusal);
        }
    }
}
