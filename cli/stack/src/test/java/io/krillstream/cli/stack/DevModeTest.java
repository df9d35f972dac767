package io.krillstream.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plan of {@code krill up --without}. No process is started. */
class DevModeTest {
    @TempDir
    private Path home;

    private LaunchPlan plan;

    @BeforeEach
    void planAStack() {
        plan = new LaunchPlan(new Installation(home), List.of("growth"), home, false, 0);
    }

    @Test
    void estimatorThatIsLeftOutIsToldTheStacksServers() throws IOException {
        assertThat(written("growth"))
                .containsEntry("kafka.bootstrap.servers", plan.broker())
                .containsEntry("krill.database.url", plan.database())
                .containsEntry("quarkus.datasource.username", "postgres");
    }

    @Test
    void ingestThatIsLeftOutListensWhereTheDashboardLooksForIt() throws IOException {
        Properties ingest = written("ingest");

        assertThat(plan.propertiesOf("dashboard"))
                .containsEntry("krill.ingest.url", "http://127.0.0.1:" + ingest.get("quarkus.http.port"));
        assertThat(ingest).containsEntry("quarkus.http.host", "127.0.0.1").containsEntry("krill.open", "true");
    }

    @Test
    void commandNamesTheModuleAndTheFileInOneWord() throws IOException {
        DevMode dev = prepare("growth");
        String last = dev.command().substring(dev.command().lastIndexOf(' ') + 1);

        assertThat(dev.command()).contains(" -pl growth-service/app -am ", " quarkus:dev ");
        assertThat(Path.of(URI.create(last.replace("-Dquarkus.config.locations=", ""))))
                .isEqualTo(dev.properties());
    }

    private DevMode prepare(String service) throws IOException {
        return DevMode.prepare(service, plan.propertiesOf(service), home.resolve("my data"));
    }

    private Properties written(String service) throws IOException {
        Properties properties = new Properties();
        try (Reader in = Files.newBufferedReader(prepare(service).properties())) {
            properties.load(in);
        }
        return properties;
    }
}
