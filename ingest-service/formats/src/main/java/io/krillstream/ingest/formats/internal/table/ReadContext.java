package io.krillstream.ingest.formats.internal.table;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.ingest.formats.internal.text.TemporaryFiles;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import java.util.function.Consumer;

/** What every reader of one file shares. */
public record ReadContext(
        String name,
        ReadOptions options,
        Findings findings,
        StratumLocator locator,
        Namesakes namesakes,
        Spellings spellings,
        TemporaryFiles temporary,
        Consumer<SurveyRecord> records) {
    /** The transect of an export that does not name one. */
    public String transect() {
        String stem = name.replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt|xlsx|xml|zip))?(\\.gz)?$", "");
        return requireNonNullElse(options.transect(), Names.fault(stem).isEmpty() ? Names.normal(stem) : "transect");
    }

    /** For a file in an archive, which has a name of its own. */
    public ReadContext named(String file) {
        return new ReadContext(file, options, findings, locator, namesakes, spellings, temporary, records);
    }
}
