package io.krillstream.cli.commands.services;

import io.krillstream.cli.admin.Repairs;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.stack.DevMode;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.cli.stack.RunningStack;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.RefusedFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Keeps the local stack running. */
@Command(name = "up", description = "Start the services and keep them running, with their data, until Ctrl-C.")
public final class UpCommand extends Subcommand {
    private static final int MAX_PORT = 65_535;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "krill-data",
            description = "Where the database, topics and logs are kept. Default: ${DEFAULT-VALUE}.")
    private Path data;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The port to serve on, if it is free. Default: ${DEFAULT-VALUE}.")
    private int port;

    @Option(names = "--demo", description = "Replay the simulated example cruise, haul by haul.")
    private boolean demo;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "A broker to use, in place of our own.")
    private @Nullable String kafka;

    @Option(
            names = "--database",
            paramLabel = "URL",
            description =
                    "Likewise, postgresql://HOST:PORT/NAME. Set QUARKUS_DATASOURCE_USERNAME and QUARKUS_DATASOURCE_PASSWORD.")
    private @Nullable String database;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "SERVICE",
            description = "For developers: leave this service out, and show how to run it in dev mode.")
    private Set<String> without = new LinkedHashSet<>();

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException, RefusedFileException {
        if (port < 0 || port > MAX_PORT) {
            throw new BadInputException("--port must be from 0 (any) to " + MAX_PORT + ", not " + port);
        }
        if (database != null && !database.matches("(?!(?i).*password=)postgresql://[^@]+")) {
            throw new BadInputException(
                    "--database: expected postgresql://HOST:PORT/NAME, with no user or password in it");
        }
        if (demo && (without.contains("ingest") || without.contains("dashboard"))) {
            throw new BadInputException("--demo sends its hauls through the dashboard to ingest, so it needs both");
        }
        Installation installation = Installation.find();
        try (LocalStack stack = LocalStack.kept(installation, Estimators.kinds(), terminal, data, port)) {
            stack.inBackground(Estimators.kindsOf(Estimators.followers())).using(kafka, database);
            List<DevMode> leftOut = new ArrayList<>();
            for (String service : without) {
                leftOut.add(stack.without(service));
            }
            Server server = stack.start();
            Thread keeper = stack.keepAlive();
            RunningStack.announce(server.address());
            terminal.out().println("Krillstream is up at " + server.address());
            terminal.say("For krill admin: --kafka " + stack.broker() + " --database " + stack.database());
            if (new Repairs(stack.database()).hasLostTopics()) {
                terminal.say(
                        "warning: the broker has lost its data, so results are missing. Run: krill admin restore-topics --database "
                                + stack.database());
            }
            terminal.say("Send files with krill send, and read estimates with krill results. Ctrl-C stops it");
            leftOut.forEach(dev -> terminal.say("The " + dev.service()
                    + " service is not running. Start it in the checkout, with Maven 3.9 or later:\n  "
                    + dev.command()));
            if (demo) {
                new DemoCruise(server, terminal).replay(installation.exampleCruise());
            }
            keeper.join();
            return 0;
        }
    }
}
