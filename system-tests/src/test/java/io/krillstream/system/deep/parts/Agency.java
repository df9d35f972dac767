package io.krillstream.system.deep.parts;

import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Folders;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** An agency's servers, and services that reach them with the manual's settings for TLS. The logs stay in target/deep. */
public final class Agency implements AutoCloseable {
    public static final List<String> ESTIMATORS = List.of("biomass", "growth", "recruitment");

    public final Path logs;
    public final Certificates tls;
    public final SmallDisk databaseDisk;
    public final SmallDisk brokerDisk;
    public final Postgres postgres;
    public final Brokers brokers;

    public Agency(String name, Path folder) throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        logs = Path.of("target/deep", name).toAbsolutePath();
        Folders.delete(logs);
        Files.createDirectories(logs);
        tls = Certificates.in(folder.resolve("tls"));
        databaseDisk = SmallDisk.at(folder.resolve("database-disk"));
        brokerDisk = SmallDisk.at(folder.resolve("broker-disk"));
        postgres = new Postgres(databaseDisk.path(), tls, logs.resolve("postgres.log"));
        brokers = new Brokers(
                List.of(brokerDisk.path().resolve("0"), folder.resolve("broker-1"), folder.resolve("broker-2")),
                tls,
                logs);
    }

    public Map<String, String> environment() throws IOException {
        return Manual.variables(
                "deployment.md",
                "TLS",
                Map.of(
                        "postgres.example.org:5432",
                        "localhost:" + postgres.link.port(),
                        "kafka.example.org:9093",
                        brokers.address(),
                        "/etc/krillstream/ca.pem",
                        tls.authority().toString(),
                        "DATABASE-PASSWORD",
                        postgres.password,
                        "KAFKA-PASSWORD",
                        brokers.password));
    }

    /** Not yet started. */
    public LocalStack services() throws IOException {
        return services(environment());
    }

    public LocalStack services(Map<String, String> environment) {
        return LocalStack.kept(new Installation(Checkout.HOME), ESTIMATORS, Ship.QUIET, logs, 0)
                .shortLived()
                .using(environment.get("KAFKA_BOOTSTRAP_SERVERS"), environment.get("KRILL_DATABASE_URL"))
                .withEnvironment(environment);
    }

    /** Runs krill admin with the services' variables and no options. */
    public String admin(String command) throws IOException, InterruptedException {
        ProcessBuilder admin = new ProcessBuilder(Checkout.HOME.resolve("krill").toString(), "admin", command);
        admin.environment().put("KRILL_BUILD", "never");
        admin.environment().putAll(environment());
        return Programs.run(admin);
    }

    @Override
    public void close() throws IOException, InterruptedException {
        brokers.close();
        postgres.close();
        databaseDisk.close();
        brokerDisk.close();
    }
}
