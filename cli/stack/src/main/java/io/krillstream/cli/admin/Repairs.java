package io.krillstream.cli.admin;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.terminal.CommandException;
import io.krillstream.exchange.event.Topics;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.GroupNotEmptyException;

/** Repairs that go through the database. */
public record Repairs(String database) {
    /** Kafka refuses to delete a group that has members, which keeps this from being done under a running service. */
    public void rebuild(String kind, Properties broker) throws InterruptedException, SQLException {
        forget(kind, "projection", broker);
        forget(kind, "following", broker);
        update("drop schema if exists " + kind + " cascade");
    }

    private static void forget(String kind, String group, Properties broker) throws InterruptedException {
        try (Admin admin = Admin.create(broker)) {
            admin.deleteConsumerGroups(List.of("krill." + kind + "." + group))
                    .all()
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof GroupIdNotFoundException)) {
                throw new CommandException(
                        e.getCause() instanceof GroupNotEmptyException
                                ? "the " + kind + " service is running. Stop every replica, and wait ten seconds"
                                : "Kafka refused: " + e.getCause(),
                        e);
            }
        }
    }

    /** Returns the number of events. */
    public int republish() throws SQLException {
        return update("insert into ingest.outbox (topic, record_key, payload) select '" + Topics.SURVEYS
                + "', survey, payload from ingest.survey_event order by survey, revision, part");
    }

    /** Asks each service to fill its topics again, now or at its next start, and returns their names. */
    public List<String> restoreTopics() throws SQLException {
        List<String> services = new ArrayList<>();
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            try (ResultSet schemas = statement.executeQuery(
                    "select quote_ident(schemaname) from pg_tables where tablename = 'restore_request' order by 1")) {
                while (schemas.next()) {
                    services.add(schemas.getString(1));
                }
            }
            if (!services.contains("ingest")) {
                throw new CommandException(
                        "this database has no tables of this release. Check --database, and start the services once");
            }
            connection.setAutoCommit(false);
            for (String service : services) {
                statement.executeUpdate("insert into " + service + ".restore_request default values");
            }
            connection.commit();
        }
        return services;
    }

    /** False too if there is no telling, as before ingest's first start. */
    public boolean hasLostTopics() {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet lost = statement.executeQuery("select 1 from ingest.known_topic where lost")) {
            return lost.next();
        } catch (SQLException unknown) {
            return false;
        }
    }

    private int update(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            return statement.executeUpdate(sql);
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + database,
                requireNonNullElse(System.getenv("QUARKUS_DATASOURCE_USERNAME"), "postgres"),
                System.getenv("QUARKUS_DATASOURCE_PASSWORD"));
    }
}
