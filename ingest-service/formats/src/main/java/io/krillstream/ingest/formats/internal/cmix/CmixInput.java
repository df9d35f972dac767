package io.krillstream.ingest.formats.internal.cmix;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TemporaryFiles;
import io.krillstream.ingest.formats.internal.text.Unpacker;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.settings.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input file of the CMIX program.
 *
 * @param meansMm bounds on each component's mean, equal where it is fixed; likewise the other ranges
 * @param linear whether standard deviations are {@code sdInterceptMm + sdSlope·mean}, and not {@code sdsMm}
 * @param minimise false where the file asks only for its starting values to be evaluated
 */
public record CmixInput(
        String title,
        List<Range> meansMm,
        boolean linear,
        Term sdInterceptMm,
        Term sdSlope,
        List<Range> sdsMm,
        boolean minimise,
        int skipClasses,
        List<Double> edgesMm,
        List<CmixHaul> hauls) {
    /** A term of the linear standard deviation. */
    public record Term(Range bounds, double start) {}

    /** The hauls as a survey's records. Each is named by its number, as names may repeat. */
    public List<SurveyRecord> records(String survey, String stratum, @Nullable String leg) {
        return hauls.stream()
                .<SurveyRecord>map(haul -> haul.toHaul(survey, stratum, leg, edgesMm))
                .toList();
    }

    /** Reads a file as CMIX's own tools write it. */
    public static CmixInput read(Path path, String name) throws IOException, RefusedFileException {
        Findings findings = new Findings(name, ReadOptions.NONE);
        try (TemporaryFiles temporary = new TemporaryFiles()) {
            return CmixParser.parse(new Unpacker(temporary, findings, ReadOptions.NONE).firstSheet(path), findings);
        }
    }
}
