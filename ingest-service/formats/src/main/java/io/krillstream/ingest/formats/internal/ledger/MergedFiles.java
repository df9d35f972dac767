package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The records that several files give together. They are those that a server would hold, if it were sent the files in order. */
public final class MergedFiles {
    private final Map<String, MemoryLedger> ledgers = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private long files;

    /**
     * Takes the next file.
     *
     * @throws NewVersionException if the options must say what is meant
     */
    public void add(SurveyFile file, ReadOptions options) {
        long revision = ++files;
        List<String> replaced = new ArrayList<>();
        Intake.ofAll(
                        file,
                        survey -> new Intake(ledger(survey), revision, file.name(), Intake.Intent.of(options), false))
                .forEach((survey, intake) -> {
                    intake.finish(survey);
                    warnings.addAll(intake.warnings(survey));
                    ledger(survey).takeReplaced().forEach(key -> replaced.add(survey + " " + key));
                });
        if (!replaced.isEmpty()) {
            warnings.add(FileWarning.REPLACED_RECORDS.warning(file.name() + " replaces "
                    + Words.count(replaced.size(), "record") + " of an earlier file: " + Words.some(replaced)));
        }
    }

    public Stream<SurveyRecord> records() {
        return ledgers.values().stream().flatMap(ledger -> ledger.standing().stream());
    }

    public List<Warning> warnings() {
        return warnings;
    }

    private MemoryLedger ledger(String survey) {
        return ledgers.computeIfAbsent(survey, name -> new MemoryLedger());
    }
}
