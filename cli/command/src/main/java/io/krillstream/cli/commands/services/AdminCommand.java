package io.krillstream.cli.commands.services;

import io.krillstream.cli.admin.DeadLetterTopic;
import io.krillstream.cli.admin.Repairs;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** An operator's tools, which go straight to Kafka and PostgreSQL. */
@Command(
        name = "admin",
        description = "Dead letters, rebuilding an estimator, and restoring the topics.",
        footer = "%nThe database's user and password are QUARKUS_DATASOURCE_USERNAME and QUARKUS_DATASOURCE_PASSWORD.")
public final class AdminCommand {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            scope = ScopeType.INHERIT,
            defaultValue = "${env:KAFKA_BOOTSTRAP_SERVERS}",
            description = "Default: KAFKA_BOOTSTRAP_SERVERS.")
    private @Nullable String kafka;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Client properties, for TLS and SASL. Default: the variables that the services take.")
    private @Nullable Path kafkaConfig;

    @Option(
            names = "--database",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            defaultValue = "${env:KRILL_DATABASE_URL}",
            description = "postgresql://HOST:PORT/NAME. Default: KRILL_DATABASE_URL.")
    private @Nullable String database;

    @Command(name = "dead-letters", description = "List the records that a service could not read.")
    int deadLetters(
            @Option(
                            names = "--replay",
                            paramLabel = "TOPIC:PARTITION:OFFSET",
                            description = "Put that record on its topic again.")
                    @Nullable
                    String replay)
            throws IOException, InterruptedException, ExecutionException {
        Installation.requireServers();
        DeadLetterTopic letters = new DeadLetterTopic(broker());
        if (replay == null) {
            letters.list().forEach(terminal().out()::println);
        } else {
            letters.replay(replay);
            terminal().say("The record is on its topic again");
        }
        return 0;
    }

    @Command(
            name = "rebuild",
            description =
                    "Empty a stopped estimator's tables. When it starts, it reads the survey topic from the beginning.")
    int rebuild(@Parameters(paramLabel = "KIND", description = "The estimator, such as growth.") String kind)
            throws IOException, InterruptedException, SQLException {
        if (!Estimators.kinds().contains(kind)) {
            throw new BadInputException("there is no estimator called " + kind + ". Expected one of "
                    + String.join(", ", Estimators.kinds()));
        }
        new Repairs(required("--database", database)).rebuild(kind, broker());
        terminal().say("Start the " + kind + " service, and it will rebuild its tables");
        return 0;
    }

    @Command(
            name = "republish",
            description = "Have ingest publish every survey event again. Readers ignore those that they have.")
    int republish() throws SQLException {
        terminal()
                .say(Words.count(new Repairs(required("--database", database)).republish(), "event")
                        + " will be published by ingest");
        return 0;
    }

    @Command(
            name = "restore-topics",
            description =
                    "After the broker's data are lost: have every service fill its topics again from the database.")
    int restoreTopics() throws SQLException {
        List<String> services = new Repairs(required("--database", database)).restoreTopics();
        terminal().say("These services will now fill their topics again: " + String.join(", ", services));
        return 0;
    }

    private Terminal terminal() {
        return Subcommand.terminalOf(spec);
    }

    /** It takes TLS and SASL from the environment, as the services do. */
    private Properties broker() throws IOException {
        Properties properties = new Properties();
        System.getenv().forEach((name, value) -> {
            if (name.matches("KAFKA_(SECURITY|SASL|SSL)_.+") && !value.isEmpty()) {
                properties.setProperty(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        if (kafkaConfig != null) {
            properties.load(new StringReader(TextDecoder.read(InputFiles.readable(kafkaConfig))));
        }
        properties.setProperty("bootstrap.servers", required("--kafka", kafka));
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        return properties;
    }

    private static String required(String option, @Nullable String value) {
        Installation.requireServers();
        if (value == null || value.isBlank()) {
            throw new BadInputException(option + " is needed");
        }
        return value;
    }
}
