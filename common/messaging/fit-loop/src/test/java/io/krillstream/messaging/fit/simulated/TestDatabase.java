package io.krillstream.messaging.fit.simulated;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.store.IntervalsMigration;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.outbox.Database;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** A service's tables, in one embedded PostgreSQL that stops when the tests do. */
public record TestDatabase(Database database) {
    private static final EmbeddedPostgres SERVER = start();
    private static final DataSource SOURCE = SERVER.getPostgresDatabase();

    /** Drops what an earlier test has left. */
    public static TestDatabase empty() throws SQLException {
        return emptyAt("latest");
    }

    /** The tables as they were after one migration. */
    public static TestDatabase emptyAt(String version) throws SQLException {
        TestDatabase database = new TestDatabase(new Database(SOURCE));
        database.execute("drop schema public cascade; create schema public");
        migrate(version, EnumSet.allOf(RecordKind.class));
        return database;
    }

    /** Migrates as a service does that keeps these kinds of record. */
    public static void migrate(String version, Set<RecordKind> stored) {
        Flyway.configure()
                .dataSource(SOURCE)
                .javaMigrations(new IntervalsMigration(stored))
                .target(version)
                .load()
                .migrate();
    }

    /** Takes a survey to its next revision, by way of the inbox. */
    public void advance(String name, Set<RecordKind> stored, SurveyChange... changes) {
        database.useTransaction("advance", handle -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(handle, name);
            long next = survey.revision() + 1;
            survey.inbox()
                    .add(IntStream.rangeClosed(0, changes.length)
                            .mapToObj(part -> SurveyEvent.write(
                                    name,
                                    next,
                                    part,
                                    part < changes.length ? changes[part] : new SurveyChange.RevisionClosed()))
                            .flatMap(event -> Arrival.of(event).stream())
                            .toList());
            survey.advance(survey.inbox().whole(next).orElseThrow(), stored, null);
        });
    }

    public long count(String table) {
        return database.inTransaction(
                "count",
                handle -> handle.select("select count(*) from " + table)
                        .mapTo(long.class)
                        .one());
    }

    public void execute(String sql) throws SQLException {
        try (Connection connection = SOURCE.getConnection();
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
