package io.krillstream.system.support;

import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Kafka and PostgreSQL for a test's stack: in containers where Docker answers, and elsewhere the local ones. */
public final class Servers implements AutoCloseable {
    private final KafkaContainer kafka;
    private final PostgreSQLContainer postgres;

    public Servers() {
        boolean docker = (System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock")))
                && DockerClientFactory.instance().isDockerAvailable();
        this.kafka = docker ? new KafkaContainer("apache/kafka:4.1.2") : null;
        this.postgres = docker
                ? new PostgreSQLContainer("postgres:17")
                        .withUsername("postgres")
                        .withEnv("POSTGRES_HOST_AUTH_METHOD", "trust")
                : null;
        if (docker) {
            kafka.start();
            postgres.start();
        }
    }

    public LocalStack stack(Path data, int port, String... estimators) {
        return connect(LocalStack.kept(new Installation(Checkout.HOME), List.of(estimators), Ship.QUIET, data, port));
    }

    public LocalStack temporaryStack(String... estimators) throws IOException {
        return connect(LocalStack.temporary(new Installation(Checkout.HOME), List.of(estimators), Ship.QUIET));
    }

    private LocalStack connect(LocalStack stack) {
        stack.shortLived();
        return kafka == null
                ? stack
                : stack.using(kafka.getBootstrapServers(), postgres.getJdbcUrl().substring("jdbc:".length()))
                        .with(Map.of("quarkus.datasource.username", "postgres"));
    }

    @Override
    public void close() {
        if (kafka != null) {
            kafka.stop();
            postgres.stop();
        }
    }
}
