package io.krillstream.ingest.formats;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The records of a file that was accepted. */
public record SurveyFile(String name, Table table, List<SurveyRecord> records, List<Warning> warnings) {

    /** The most bytes in a file. */
    public static final long MAX_BYTES = 256L << 20;

    public SurveyFile {
        records = List.copyOf(records);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a file, telling its kind from its content.
     *
     * @param name what to call the file in messages
     * @throws RefusedFileException if anything in it is wrong: a file is accepted whole or not at all
     */
    public static SurveyFile read(Path path, String name, ReadOptions options)
            throws IOException, RefusedFileException {
        Findings findings = new Findings(name);
        try (CsvRows rows = CsvRows.open(path, options, findings)) {
            Table table = rows.header().table();
            TableReader reader = switch (table) {
                case HAULS -> new HaulReader(rows.header(), options, findings);
                case ACOUSTICS -> new AcousticReader();
                case STRATA -> new StrataReader();
                case TARGET_STRENGTH -> new TargetStrengthReader(rows.header());
                case ENVIRONMENT -> new EnvironmentReader();
                case CASTS -> new CastReader();
                case MOULTS -> new MoultReader();
                case RECRUITMENT ->
                    throw findings.stop(
                            null,
                            "holds estimates of R, not survey data. Pool it by itself, with krill estimate recruitment-series");
            };
            rows.forEach(reader::add);
            List<SurveyRecord> records = reader.finish();
            findings.refuseIfAny();
            return new SurveyFile(name, table, records, findings.warnings());
        }
    }

    /** A warning that names the strata of this file's hauls and intervals that have no area among {@code known}. */
    public Optional<Warning> strataWithoutArea(Collection<? extends SurveyRecord> known) {
        Set<List<String>> missing = new LinkedHashSet<>();
        for (SurveyRecord record : records) {
            if (record instanceof Haul haul) {
                missing.add(List.of(haul.survey(), haul.stratum()));
            } else if (record instanceof AcousticInterval interval) {
                missing.add(List.of(interval.survey(), interval.stratum()));
            }
        }
        for (SurveyRecord record : known) {
            if (record instanceof Stratum stratum) {
                missing.remove(List.of(stratum.survey(), stratum.stratum()));
            }
        }
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "no_area",
                        name + ": no area yet for "
                                + Words.some(missing.stream()
                                        .map(names -> String.join(" ", names))
                                        .toList()) + ". A strata table gives it"));
    }
}
