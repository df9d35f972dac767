package io.krillstream.ingest.formats;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.upload.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The one path by which every file is read: unpack it, tell the format of each sheet, and hand that to its reader. */
record FileReading(String name, ReadOptions options, Supplier<List<Stratum>> strata) {
    SurveyFile read(Path path) throws IOException, RefusedFileException {
        Findings findings = new Findings(name);
        RecordSpool spool = new RecordSpool();
        boolean accepted = false;
        try (Scratch scratch = new Scratch()) {
            List<Unpacking.Sheet> sheets = new Unpacking(scratch, findings, options).sheets(path);
            Reading reading = new Reading(
                    name,
                    options,
                    findings,
                    new Locator(strata, options, findings),
                    scratch,
                    sheets.size() > 1 ? distinct(spool, findings) : spool::add);
            List<SurveyFile.Part> parts = new ArrayList<>();
            for (Unpacking.Sheet sheet : sheets) {
                findings.enter(sheet.name());
                read(TextFile.of(sheet.text(), findings), reading, sheets.size() > 1)
                        .ifPresent(parts::add);
            }
            findings.enter(null);
            findings.refuseIfAny();
            if (spool.surveys().isEmpty()) {
                throw findings.stop(
                        null,
                        parts.isEmpty()
                                ? "has no sheet with a table. Expected column names such as survey, stratum, haul, length_mm"
                                : RefusedFileException.NO_ROWS);
            }
            if (spool.hasTooManyStrata()) {
                throw findings.stop(null, "has more than the limit of 20,000 surveys or strata. Check those columns");
            }
            accepted = true;
            return new SurveyFile(name, parts, spool, findings);
        } finally {
            if (!accepted) {
                spool.close();
            }
        }
    }

    /** @param oneOfSeveral a workbook's notes and summaries are passed over */
    private static Optional<SurveyFile.Part> read(TextFile text, Reading reading, boolean oneOfSeveral)
            throws IOException, RefusedFileException {
        String start = text.start();
        if (start.stripLeading().startsWith("{")) {
            return Optional.of(new GeoJsonReader(reading).read(text));
        }
        if (start.lines()
                .limit(5)
                .anyMatch(line -> line.toUpperCase(Locale.ROOT).startsWith("NUMBER OF COMPONENTS"))) {
            return Optional.of(CmixInput.readHauls(text, reading));
        }
        Optional<IcesFile> ices = IcesFile.of(text, reading);
        if (ices.isPresent()) {
            return Optional.of(ices.get().read());
        }
        if (oneOfSeveral && !TableFile.holdsTable(text, reading.options())) {
            reading.findings()
                    .warn(
                            "sheet_skipped",
                            new Problem(null, null, null, "is not a table of any kind that we read, and was left out"));
            return Optional.empty();
        }
        return Optional.of(
                new TableReading(TableFile.open(text, reading.options(), reading.findings()), reading).read());
    }

    /** Within a sheet its reader sees to this. */
    private static Consumer<SurveyRecord> distinct(RecordSpool spool, Findings findings) {
        Map<List<String>, Integer> seen = new HashMap<>();
        return record -> {
            Integer earlier = seen.putIfAbsent(
                    List.of(record.survey(), record.key()), Json.write(record).hashCode());
            if (earlier == null) {
                spool.add(record);
            } else if (earlier != Json.write(record).hashCode()) {
                findings.problem(new Problem(
                        null,
                        null,
                        null,
                        "an earlier sheet has " + record.key() + " of " + record.survey()
                                + " too, with other values. Keep each record on one sheet"));
            }
        };
    }
}
