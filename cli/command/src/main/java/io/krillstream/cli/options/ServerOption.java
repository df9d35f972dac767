package io.krillstream.cli.options;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.RunningStack;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says which installation to talk to. */
public final class ServerOption {
    @Option(
            names = "--server",
            paramLabel = "URL",
            defaultValue = "${env:KRILL_SERVER}",
            description = "The installation's address. Default: KRILL_SERVER, or else that of a running krill up.")
    private @Nullable String server;

    public Server connect(Terminal terminal) throws IOException {
        URI address = server == null || server.isBlank()
                ? RunningStack.find()
                        .orElseThrow(() -> new BadInputException(
                                "no server is known. Start one with krill up, or pass --server URL"))
                : Server.webAddress(server, "--server", "http://localhost:8080");
        return new Server(address, terminal);
    }
}
