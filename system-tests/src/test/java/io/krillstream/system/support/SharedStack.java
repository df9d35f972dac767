package io.krillstream.system.support;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.LocalStack;
import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** One whole stack, started for the first class that is {@link OnSharedStack} and stopped after the last test. */
public final class SharedStack implements AutoCloseable {
    private final Servers servers = new Servers();
    private final LocalStack stack;
    private final Server server;

    private SharedStack() throws IOException, InterruptedException {
        this.stack = servers.temporaryStack("biomass", "growth", "recruitment");
        this.server = stack.start();
    }

    public Server server() {
        return server;
    }

    public URI addressOf(String service) {
        return stack.addressOf(service);
    }

    public String broker() {
        return stack.broker();
    }

    public String database() {
        return stack.database();
    }

    @Override
    public void close() {
        stack.close();
        servers.close();
    }

    /** Keeps the stack in the store of the whole run, which closes it. */
    static final class Resolver extends TypeBasedParameterResolver<SharedStack> {
        @Override
        public SharedStack resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(SharedStack.class, type -> start(), SharedStack.class);
        }

        private static SharedStack start() {
            try {
                return new SharedStack();
            } catch (IOException | InterruptedException e) {
                throw new ParameterResolutionException("the shared stack did not start", e);
            }
        }
    }
}
