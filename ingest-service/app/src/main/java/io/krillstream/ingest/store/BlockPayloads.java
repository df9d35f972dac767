package io.krillstream.ingest.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.ingest.database.Session;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The stored form of a block's records, and a cache of those that one transaction has read last. */
final class BlockPayloads {
    private static final int MAX_CACHED = 40;

    private final Session session;

    // In order of use. Caffeine would turn away a new block in favour of those that were read often, and are done with.
    private final Map<Long, List<SurveyRecord>> cache = new LinkedHashMap<>(MAX_CACHED, 1, true);

    BlockPayloads(Session session) {
        this.session = session;
    }

    List<SurveyRecord> of(long block) {
        List<SurveyRecord> records = cache.computeIfAbsent(
                block,
                id -> decode(session.list(byte[].class, "select payload from {h-schema}block where id = ?1", id)
                        .get(0)));
        if (cache.size() > MAX_CACHED) {
            cache.remove(cache.keySet().iterator().next());
        }
        return records;
    }

    /** A line for each record, with its kind, a space and its JSON, deflated. */
    static byte[] encode(List<SurveyRecord> records) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (Writer text = new BufferedWriter(new OutputStreamWriter(new DeflaterOutputStream(bytes, quick), UTF_8))) {
            for (SurveyRecord record : records) {
                text.write(RecordKind.of(record).label() + " " + Json.write(record) + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write a block", e);
        } finally {
            quick.end();
        }
        return bytes.toByteArray();
    }

    private static List<SurveyRecord> decode(byte[] payload) {
        try (InputStream bytes = new InflaterInputStream(new ByteArrayInputStream(payload))) {
            return new String(bytes.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .map(line -> RecordKind.labelled(line[0]).read(line[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read a block", e);
        }
    }
}
