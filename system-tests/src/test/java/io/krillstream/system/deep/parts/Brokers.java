package io.krillstream.system.deep.parts;

import static org.awaitility.Awaitility.await;

import io.krillstream.cli.stack.LocalBroker;
import io.krillstream.cli.stack.ParentWatchdog;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Folders;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.Uuid;

/**
 * Three Kafka brokers, each in its own JVM. Clients reach them through {@link Link}s, with TLS and SCRAM. They keep
 * Kafka's own defaults of one replica, a week's retention and topics made on demand, which the services must overcome.
 */
public final class Brokers implements AutoCloseable {
    public static final int COUNT = 3;

    public final String password = UUID.randomUUID().toString();
    public final List<Link> links = new ArrayList<>();

    private final List<Path> folders;
    private final Path logs;
    private final int[] inner =
            IntStream.generate(Programs::freePort).limit(COUNT).toArray();
    private final Process[] processes = new Process[COUNT];
    private String clusterId;

    /** The main class of one broker. It takes its file of properties, and the cluster's id. */
    public static final class Main {
        private Main() {}

        public static void main(String[] args) throws Exception {
            Properties properties = new Properties();
            properties.load(new StringReader(Files.readString(Path.of(args[0]))));
            LocalBroker.start(properties, args[1]).awaitShutdown();
        }
    }

    /** @param folders one for each broker's data */
    public Brokers(List<Path> folders, Certificates tls, Path logs) throws Exception {
        this.folders = folders;
        this.logs = logs;
        int[] controllers = IntStream.generate(Programs::freePort).limit(COUNT).toArray();
        String voters = IntStream.range(0, COUNT)
                .mapToObj(i -> i + "@127.0.0.1:" + controllers[i])
                .collect(Collectors.joining(","));
        Path keys = Files.writeString(
                logs.resolve("broker.pem"), Files.readString(tls.key()) + Files.readString(tls.certificate()));
        for (int i = 0; i < COUNT; i++) {
            int outer = Programs.freePort();
            links.add(new Link(outer));
            Files.writeString(logs.resolve("broker-" + i + ".properties"), """
                    process.roles=broker,controller
                    node.id=%1$d
                    controller.quorum.voters=%2$s
                    controller.listener.names=CONTROLLER
                    inter.broker.listener.name=INNER
                    listeners=OUTER://127.0.0.1:%3$d,INNER://127.0.0.1:%4$d,CONTROLLER://127.0.0.1:%5$d
                    advertised.listeners=OUTER://localhost:%6$d,INNER://127.0.0.1:%4$d
                    listener.security.protocol.map=OUTER:SASL_SSL,INNER:PLAINTEXT,CONTROLLER:PLAINTEXT
                    sasl.enabled.mechanisms=SCRAM-SHA-512
                    listener.name.outer.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
                    ssl.keystore.type=PEM
                    ssl.keystore.location=%7$s
                    log.dirs=%8$s
                    offsets.topic.num.partitions=2
                    group.initial.rebalance.delay.ms=0
                    log.cleaner.dedupe.buffer.size=8388608
                    log.index.size.max.bytes=1048576
                    """.formatted(
                    i, voters, outer, inner[i], controllers[i], links.get(i).port(), keys, folders.get(i)));
        }
        startEmpty();
    }

    /** For clients. */
    public String address() {
        return links.stream().map(link -> "localhost:" + link.port()).collect(Collectors.joining(","));
    }

    /** The way in for the tests themselves, which needs no password. */
    public Properties inside() {
        Properties properties = new Properties();
        properties.setProperty(
                "bootstrap.servers",
                IntStream.of(inner).mapToObj(port -> "127.0.0.1:" + port).collect(Collectors.joining(",")));
        return properties;
    }

    /** A new cluster at the same addresses. */
    public void startEmpty() throws Exception {
        for (int i = 0; i < COUNT; i++) {
            lose(i);
        }
        clusterId = Uuid.randomUuid().toString();
        startAll();
        try (Admin admin = Admin.create(inside())) {
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(
                            "krill", new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), password)))
                    .all()
                    .get();
        }
    }

    /** Starts those that are not running, and returns once every partition has all its copies. */
    public void startAll() {
        await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(() -> {
                    for (int i = 0; i < COUNT; i++) {
                        if (processes[i] == null || !processes[i].isAlive()) {
                            processes[i] = start(i);
                        }
                    }
                    return isWhole();
                });
    }

    public void kill(int broker) {
        if (processes[broker] != null) {
            Programs.kill(processes[broker]);
        }
    }

    /** Kills a broker, and deletes all that it had. */
    public void lose(int broker) throws IOException {
        kill(broker);
        Folders.delete(folders.get(broker));
    }

    private boolean isWhole() throws Exception {
        Properties quick = inside();
        quick.setProperty("request.timeout.ms", "3000");
        quick.setProperty("default.api.timeout.ms", "3000");
        for (int port : inner) {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
        }
        try (Admin admin = Admin.create(quick)) {
            return admin.describeCluster().nodes().get().size() == COUNT
                    && admin.describeMetadataQuorum().quorumInfo().get().voters().stream()
                            .allMatch(voter -> voter.logEndOffset() > 0)
                    && admin
                            .describeTopics(admin.listTopics(new ListTopicsOptions().listInternal(true))
                                    .names()
                                    .get())
                            .allTopicNames()
                            .get()
                            .values()
                            .stream()
                            .flatMap(topic -> topic.partitions().stream())
                            .allMatch(partition -> partition.isr().size()
                                    == partition.replicas().size());
        }
    }

    private Process start(int broker) throws IOException {
        return Programs.serve(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ErrorFile=" + logs.resolve("crash-%p.log"),
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-cp",
                        Path.of("target/test-classes").toAbsolutePath() + ":"
                                + Checkout.HOME.resolve("cli/target/lib/*"),
                        ParentWatchdog.class.getName(),
                        Main.class.getName(),
                        logs.resolve("broker-" + broker + ".properties").toString(),
                        clusterId),
                logs.resolve("broker-" + broker + ".log"));
    }

    @Override
    public void close() throws IOException {
        for (int i = 0; i < COUNT; i++) {
            kill(i);
            links.get(i).close();
        }
    }
}
