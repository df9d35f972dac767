package io.krillstream.ingest.export;

import com.fasterxml.jackson.core.JsonGenerator;
import io.krillstream.exchange.outline.Outliner;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jspecify.annotations.Nullable;

/**
 * A survey's records as JSON. They go by way of a file, since they need not fit in memory, and a slow reader must not
 * hold a connection to the database.
 */
@ApplicationScoped
public class RecordExport {
    private static final int WRITERS = 2;

    private interface Content {
        void write(RecordsAt records, JsonGenerator json) throws IOException;
    }

    private interface Selection {
        void forEach(RecordsAt.Visitor visitor) throws IOException;
    }

    private final Jdbi database;
    private final Semaphore turns = new Semaphore(WRITERS, true);

    RecordExport(DataSource database) {
        this.database = Jdbi.create(database);
    }

    /** An array of hauls. */
    public InputStream hauls(String survey) throws IOException {
        return export(survey, null, (records, json) -> writeArray(records::hauls, json));
    }

    /** An array of one haul, or of one transect's intervals. It is empty if the survey has no such sample now. */
    public InputStream sample(String survey, Sample sample) throws IOException {
        return export(survey, null, (records, json) -> writeArray(visitor -> records.of(sample, visitor), json));
    }

    /** A whole {@link Survey}, at a revision or else at the latest. */
    public InputStream records(String survey, @Nullable Long revision) throws IOException {
        return export(survey, revision, (records, json) -> {
            Survey rest = records.others();
            json.writeStartObject();
            json.writeStringField("name", survey);
            json.writeFieldName("hauls");
            writeArray(records::hauls, json);
            json.writeFieldName("intervals");
            writeArray(records::intervals, json);
            json.writePOJOField("strata", rest.strata());
            json.writePOJOField("ancillary", rest.ancillary());
            json.writeEndObject();
        });
    }

    /** A {@link SurveyOutline}. */
    public InputStream outline(String survey) throws IOException {
        return export(survey, null, (records, json) -> {
            Outliner outliner = new Outliner(survey);
            records.hauls(outliner::add);
            records.intervals(outliner::add);
            Survey rest = records.others();
            rest.strata().forEach(outliner::add);
            rest.ancillary().targetStrength().forEach(outliner::add);
            json.writePOJO(outliner.outline());
        });
    }

    private InputStream export(String survey, @Nullable Long revision, Content content) throws IOException {
        Path file = Files.createTempFile("krill-records", null);
        FileChannel channel = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        boolean written = false;
        turns.acquireUninterruptibly();
        try (JsonGenerator json = Json.MAPPER
                .createGenerator(new BufferedOutputStream(Channels.newOutputStream(channel)))
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            database.useTransaction(
                    TransactionIsolationLevel.REPEATABLE_READ,
                    handle -> content.write(RecordsAt.of(handle, survey, revision), json));
            json.flush();
            written = true;
            return Channels.newInputStream(channel.position(0));
        } finally {
            turns.release();
            if (!written) {
                channel.close();
            }
        }
    }

    private static void writeArray(Selection selection, JsonGenerator json) throws IOException {
        json.writeStartArray();
        selection.forEach(record -> json.writeRawValue(Json.write(record)));
        json.writeEndArray();
    }
}
