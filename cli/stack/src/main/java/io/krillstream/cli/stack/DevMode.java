package io.krillstream.cli.stack;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/**
 * How a developer runs, in Quarkus's dev mode, a service that the local stack has left out.
 *
 * @param properties the file that tells the service its port, the broker and the database
 */
public record DevMode(String service, Path properties) {
    /** The ports differ at every start of the stack, so they cannot stand in the service's dev profile. */
    static DevMode prepare(String service, Map<String, String> properties, Path data) throws IOException {
        Path file = Files.createDirectories(data.resolve("dev")).resolve(service + ".properties");
        Properties all = new Properties();
        all.putAll(properties);
        try (Writer out = Files.newBufferedWriter(file)) {
            all.store(out, "Written at every start of krill up --without " + service);
        }
        return new DevMode(service, file);
    }

    /**
     * The command to run in the checkout. The file is a URI, so that it has no spaces. Live reload is off, since it
     * would stop the fit loop's threads for good.
     */
    public String command() {
        return "mvn -Dquick -pl " + service + "-service/app -am compile quarkus:dev"
                + " -Dquarkus.analytics.disabled=true -Dquarkus.live-reload.enabled=false -Dquarkus.config.locations="
                + properties.toUri();
    }
}
