package io.krillstream.cli.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.exchange.upload.Deletion;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Whole records of one file, as one of our tables, or else a deletion. Its id makes a repeated upload harmless.
 *
 * @param unplacedBase64 the table without its strata, if polygons gave them. The server then lets them follow the polygons
 */
record Batch(
        String id,
        String source,
        String gzipBase64,
        @Nullable String unplacedBase64,
        @Nullable Deletion deletion) {
    static Batch of(String source, Deletion deletion) {
        return new Batch(UUID.randomUUID().toString(), source, "", null, deletion);
    }

    /** @param polygons those that gave strata to the records, if any did */
    static List<Batch> of(String source, List<SurveyRecord> records, List<Stratum> polygons) throws IOException {
        List<Batch> batches = new ArrayList<>();
        Optional<String> geoJson = RecordTables.geoJson(records);
        if (geoJson.isPresent()) {
            batches.add(new Batch(UUID.randomUUID().toString(), source, packed(geoJson.get()), null, null));
        }
        for (Map.Entry<Boolean, List<SurveyRecord>> part : records.stream()
                .collect(Collectors.partitioningBy(record -> isPlacedBy(polygons, record)))
                .entrySet()) {
            for (TidyTable table : RecordTables.of(part.getValue())) {
                String unplaced = part.getKey() ? packed(withoutStrata(table).csv()) : null;
                batches.add(new Batch(UUID.randomUUID().toString(), source, packed(table.csv()), unplaced, null));
            }
        }
        return batches;
    }

    byte[] gzip() {
        return Base64.getDecoder().decode(gzipBase64);
    }

    Optional<byte[]> unplacedGzip() {
        return Optional.ofNullable(unplacedBase64).map(Base64.getDecoder()::decode);
    }

    private static boolean isPlacedBy(List<Stratum> polygons, SurveyRecord record) {
        if (record instanceof Haul haul) {
            return around(polygons, haul.survey(), haul.position()).equals(List.of(haul.stratum()));
        }
        return record instanceof AcousticInterval interval
                && around(polygons, interval.survey(), interval.position()).equals(List.of(interval.stratum()));
    }

    private static List<String> around(List<Stratum> polygons, String survey, @Nullable Position position) {
        return polygons.stream()
                .filter(each -> each.survey().equals(survey) && each.contains(position))
                .map(Stratum::stratum)
                .toList();
    }

    private static TidyTable withoutStrata(TidyTable table) {
        int column = table.headings().indexOf("stratum");
        List<String> headings = new ArrayList<>(table.headings());
        headings.remove(column);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<@Nullable Object> row : table.rows()) {
            List<@Nullable Object> cells = new ArrayList<>(row);
            cells.remove(column);
            rows.add(cells);
        }
        return new TidyTable(table.name(), headings, rows);
    }

    private static String packed(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
