package io.krillstream.ingest.formats;

import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.upload.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
        List<Tow> hauls) {
    /** A term of the linear standard deviation. */
    public record Term(Range bounds, double start) {}

    /** A haul's density in each class. */
    public record Tow(String name, int number, List<Double> densities) {}

    /** The hauls as a survey's records. Each is named by its number, as names may repeat. */
    public List<SurveyRecord> records(String survey, String stratum, @Nullable String leg) {
        return IntStream.range(0, hauls.size())
                .<SurveyRecord>mapToObj(i -> new Haul(
                        survey,
                        stratum,
                        leg,
                        Integer.toString(hauls.get(i).number()),
                        null,
                        null,
                        null,
                        null,
                        TrawlType.ROUTINE,
                        List.of(),
                        densities(hauls.get(i))))
                .toList();
    }

    private List<LengthDensity> densities(Tow haul) {
        return IntStream.range(0, haul.densities().size())
                .filter(j -> haul.densities().get(j) > 0)
                .mapToObj(j -> new LengthDensity(
                        edgesMm.get(j), edgesMm.get(j + 1), haul.densities().get(j)))
                .toList();
    }

    /** Reads a file as CMIX's own tools write it. */
    public static CmixInput read(Path path, String name) throws IOException, RefusedFileException {
        Findings findings = new Findings(name);
        try (Scratch scratch = new Scratch()) {
            return read(
                    TextFile.of(
                            new Unpacking(scratch, findings, ReadOptions.NONE)
                                    .sheets(path)
                                    .get(0)
                                    .text(),
                            findings),
                    findings);
        }
    }

    /** Takes only the hauls, as densities. The file's bounds and classes are settings, which are set apart from data. */
    static SurveyFile.Part readHauls(TextFile text, Reading reading) throws IOException, RefusedFileException {
        CmixInput input = read(text, reading.findings());
        ReadOptions options = reading.options();
        if (options.survey() == null
                || options.stratum() == null
                || options.survey().equals(Names.ALL_SURVEYS)) {
            throw reading.findings()
                    .stop(
                            null,
                            "is a CMIX file, which names no survey or stratum. Pass --survey and --stratum, or fit it with krill cmix");
        }
        if (input.hauls().stream().map(Tow::number).distinct().count()
                < input.hauls().size()) {
            throw reading.findings().stop(null, "has two hauls with one number");
        }
        input.records(options.survey(), options.stratum(), options.leg()).forEach(reading.records());
        reading.findings()
                .warn(
                        "cmix_settings",
                        new Problem(
                                null,
                                null,
                                null,
                                "only its hauls are taken. Its classes and bounds have to be given as settings"));
        return new SurveyFile.Part(null, Table.HAULS, "CMIX input", Map.of());
    }

    private static CmixInput read(TextFile file, Findings findings) throws IOException, RefusedFileException {
        try (BufferedReader text = file.open()) {
            return new CmixParser(new CmixLines(text, findings)).parse();
        }
    }
}
