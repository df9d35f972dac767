package io.krillstream.ingest.formats.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.cmix.CmixFormat;
import io.krillstream.ingest.formats.internal.ices.IcesFormat;
import io.krillstream.ingest.formats.internal.ices.IcesXmlFormat;
import io.krillstream.ingest.formats.internal.strata.GeoJsonFormat;
import io.krillstream.ingest.formats.internal.table.FileFormat;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.StratumLocator;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.ingest.formats.internal.text.SheetText;
import io.krillstream.ingest.formats.internal.text.TemporaryFiles;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.ingest.formats.internal.text.Unpacker;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The one path by which every file is read: unpack it, tell the format of each sheet, and hand that to its reader. */
public record SurveyFileReader(String name, ReadOptions options, Supplier<List<Stratum>> strata, Spellings spellings) {
    private static final FileFormat TABLE = new TableFormat();
    /** The first that recognises a file reads it. Tables come last, as other formats can look like them. */
    private static final List<FileFormat> FORMATS =
            List.of(new GeoJsonFormat(), new CmixFormat(), new IcesFormat(), new IcesXmlFormat(), TABLE);

    /** A file that was read with no problems. Its holder must close the spool. */
    public record Accepted(
            List<TableSummary> tables, RecordSpool spool, Findings findings, Namesakes namesakes, boolean located) {}

    public Accepted read(Path path) throws IOException, RefusedFileException {
        Findings findings = new Findings(name, options);
        RecordSpool spool = new RecordSpool();
        boolean accepted = false;
        try (TemporaryFiles temporary = new TemporaryFiles()) {
            List<SheetText> sheets = new Unpacker(temporary, findings, options).sheets(path);
            StratumLocator locator = new StratumLocator(strata, options, findings);
            Namesakes namesakes = new Namesakes(findings);
            ReadContext context = new ReadContext(
                    name,
                    options,
                    findings,
                    locator,
                    namesakes,
                    spellings,
                    temporary,
                    sheets.size() > 1 ? distinct(spool, findings, namesakes) : spool::add);
            List<TableSummary> tables = new ArrayList<>();
            for (SheetText sheet : sheets) {
                findings.enter(sheet.name() == null ? null : Findings.shown(sheet.name()));
                readSheet(
                                TextFile.of(sheet.text(), findings),
                                sheet.archived() ? context.named(requireNonNull(sheet.name())) : context,
                                sheets.size() > 1)
                        .ifPresent(tables::add);
            }
            namesakes.finish(spool::stream);
            findings.enter(null);
            findings.refuseIfAny();
            if (spool.surveys().isEmpty()) {
                throw tables.isEmpty()
                        ? findings.stop(
                                "has no sheet or file with a table. Expected column names such as survey, stratum, haul, length_mm")
                        : findings.stopAsEmpty("has a header but no records");
            }
            if (spool.hasTooManyStrata()) {
                throw findings.stop("has more than the limit of 20,000 surveys or strata. Check those columns");
            }
            accepted = true;
            return new Accepted(tables, spool, findings, namesakes, locator.hasLocated());
        } finally {
            if (!accepted) {
                spool.close();
            }
        }
    }

    private static Optional<TableSummary> readSheet(TextFile text, ReadContext context, boolean oneOfSeveral)
            throws IOException, RefusedFileException {
        String start = text.start();
        Optional<FileFormat> format = FORMATS.stream()
                .filter(each -> each.recognises(start, context.options()))
                .findFirst();
        if (format.isEmpty() && oneOfSeveral) {
            context.findings()
                    .note(FileWarning.SHEET_SKIPPED, "is not a table of any kind that we read, and was left out");
            return Optional.empty();
        }
        // A file of no known format is read as a table, whose refusal says what is missing.
        return Optional.of(format.orElse(TABLE).read(text, context));
    }

    /** Refuses a record that two sheets give differently. Within one sheet, its reader does that. */
    private static Consumer<SurveyRecord> distinct(RecordSpool spool, Findings findings, Namesakes namesakes) {
        Map<List<String>, List<Namesakes.Digest>> seen = new HashMap<>();
        return record -> {
            List<Namesakes.Digest> earlier =
                    seen.computeIfAbsent(List.of(record.survey(), record.key()), any -> new ArrayList<>(1));
            Namesakes.Digest digest = Namesakes.Digest.of(record);
            if (earlier.contains(digest)) {
                return;
            }
            Sample sample = Namesakes.sampleOf(record);
            if (!earlier.isEmpty()) {
                Problem twice = new Problem(
                        null,
                        null,
                        null,
                        "an earlier sheet has " + record.key() + " of " + record.survey()
                                + " too, with other values. Keep each record on one sheet");
                if (sample == null
                        || earlier.stream().anyMatch(other -> Objects.equals(other.stratum(), digest.stratum()))) {
                    findings.problem(twice);
                    return;
                }
                if (!namesakes.isNotedByRow(record.survey(), sample)) {
                    Namesakes.Digest first = earlier.get(0);
                    namesakes.add(
                            record.survey(), sample, requireNonNull(first.stratum()), first.evidence(digest), twice);
                }
            }
            earlier.add(digest);
            spool.add(record);
        };
    }
}
