package io.krillstream.ingest.formats.internal.cmix;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.table.FileFormat;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;

/** A CMIX input file as survey data: only its hauls are taken, as densities. Its bounds and classes are settings. */
public final class CmixFormat implements FileFormat {
    @Override
    public boolean recognises(String start, ReadOptions options) {
        return start.lines()
                .limit(5)
                .anyMatch(line -> line.toUpperCase(Locale.ROOT).startsWith("NUMBER OF COMPONENTS"));
    }

    @Override
    public TableSummary read(TextFile text, ReadContext context) throws IOException, RefusedFileException {
        CmixInput input = CmixParser.parse(text, context.findings());
        ReadOptions options = context.options();
        if (options.survey() == null
                || options.stratum() == null
                || options.survey().equals(Names.ALL_SURVEYS)) {
            throw context.findings()
                    .stop(
                            "is a CMIX file, which names no survey or stratum. Pass --survey and --stratum, or fit it with krill cmix");
        }
        if (input.hauls().stream().map(CmixHaul::number).distinct().count()
                < input.hauls().size()) {
            throw context.findings().stop("has two hauls with one number");
        }
        input.records(options.survey(), options.stratum(), options.leg()).forEach(context.records());
        context.findings()
                .note(
                        HaulWarning.CMIX_SETTINGS,
                        "only its hauls are taken. Its classes and bounds have to be given as settings");
        return new TableSummary(null, TableKind.HAULS, "CMIX input", Map.of());
    }
}
