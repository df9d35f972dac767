package io.krillstream.messaging.fit.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.store.Inbox;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.estimator.Estimator;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/** An estimator's empty tables, in one embedded PostgreSQL that stops when the tests do. */
public record TestDatabase(DataSource source) {
    private static final EmbeddedPostgres SERVER = start();

    /** Drops what an earlier test has left. */
    public static TestDatabase empty() throws IOException, SQLException {
        TestDatabase database = new TestDatabase(SERVER.getPostgresDatabase());
        database.execute("drop schema public cascade; create schema public");
        for (String migration : List.of(
                "V1_1__outbox.sql",
                "V1_3__projection.sql",
                "V2_1__advice.sql",
                "V2_2__topics.sql",
                "V2_4__blocks.sql")) {
            try (InputStream sql = TestDatabase.class.getResourceAsStream("/db/migration/" + migration)) {
                database.execute(new String(sql.readAllBytes(), UTF_8));
            }
        }
        return database;
    }

    /** Takes a survey to its next revision, by way of the inbox. */
    public void advance(String name, Estimator<?, ?> estimator, SurveyChange... changes) {
        Transaction.run(source, "advance", sql -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(sql, name);
            long next = survey.revision() + 1;
            Inbox inbox = new Inbox(sql, name);
            inbox.add(IntStream.rangeClosed(0, changes.length)
                    .mapToObj(part -> SurveyEvent.write(
                            name,
                            next,
                            part,
                            part < changes.length ? changes[part] : new SurveyChange.RevisionClosed()))
                    .flatMap(event -> Arrival.of(event).stream())
                    .toList());
            survey.advance(inbox.whole(next).orElseThrow(), estimator, null);
            return survey;
        });
    }

    public long count(String table) {
        return Transaction.run(
                        source, "count", sql -> sql.query("select count(*) from " + table, row -> row.getLong(1)))
                .get(0);
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static EmbeddedPostgres start() {
        try {
            return EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofMinutes(2))
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("unix_socket_directories", "")
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start PostgreSQL", e);
        }
    }
}
