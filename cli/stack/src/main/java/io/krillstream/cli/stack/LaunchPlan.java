package io.krillstream.cli.stack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How each process of a local stack is started, and the ports on which they find each other. */
final class LaunchPlan {
    static final String DATABASE = "postgres";
    static final String BROKER = "kafka";
    static final String DASHBOARD = "dashboard";
    private static final String INGEST = "ingest";

    private final Installation installation;
    private final List<String> estimators;
    private final Path data;
    private final boolean temporary;
    private final ClassArchives classData;
    private final Map<String, Integer> ports = new HashMap<>();
    private final int controllerPort;
    private final Map<String, String> properties = new LinkedHashMap<>(Map.of(
            "krill.open",
            "true",
            "krill.allowed-hosts",
            "localhost,127.0.0.1",
            "krill.uploads-per-minute",
            "0",
            "quarkus.log.console.json.enabled",
            "false"));
    private List<String> background = List.of();
    private boolean shortLived;
    private @Nullable String givenBroker;
    private @Nullable String givenDatabase;

    LaunchPlan(Installation installation, List<String> estimators, Path data, boolean temporary, int preferredPort) {
        this.installation = installation;
        this.estimators = estimators;
        this.data = data;
        this.temporary = temporary;
        this.classData = new ClassArchives(installation.cache(), data.resolve("launch"));
        ports.put(DASHBOARD, Ports.preferring(preferredPort));
        Stream.concat(servers().stream(), services().stream())
                .forEach(name -> ports.computeIfAbsent(name, any -> Ports.any()));
        this.controllerPort = Ports.any();
    }

    List<String> servers() {
        return Stream.of(DATABASE, BROKER)
                .filter(name -> (name.equals(BROKER) ? givenBroker : givenDatabase) == null)
                .toList();
    }

    void use(@Nullable String broker, @Nullable String database) {
        givenBroker = broker;
        givenDatabase = database;
    }

    void shortLived() {
        shortLived = true;
    }

    void inBackground(List<String> services) {
        background = services;
    }

    /** How far a process gives way to others. In a short-lived stack, files are sent while the estimators start. */
    int niceness(String name) {
        if (shortLived) {
            return estimators.contains(name) ? 3 : 0;
        }
        return background.contains(name) ? 15 : 0;
    }

    void set(Map<String, String> more) {
        properties.putAll(more);
    }

    String broker() {
        return requireNonNullElse(givenBroker, Ports.HOST + ":" + port(BROKER));
    }

    List<String> services() {
        return Stream.concat(Stream.of(INGEST, DASHBOARD), estimators.stream()).toList();
    }

    int port(String name) {
        return ports.computeIfAbsent(name, replica -> Ports.any());
    }

    URI address(String service) {
        return URI.create("http://" + Ports.HOST + ":" + port(service));
    }

    String database() {
        return requireNonNullElse(givenDatabase, "postgresql://" + Ports.HOST + ":" + port(DATABASE) + "/postgres");
    }

    ClassArchives classData() {
        return classData;
    }

    List<String> arguments(String name) throws IOException {
        return switch (name) {
            case DATABASE ->
                server(
                        "-Xmx128m",
                        LocalDatabase.class,
                        name,
                        RunningStack.folder().resolve("postgres").toString());
            case BROKER -> server("-Xmx512m", LocalBroker.class, name, Integer.toString(controllerPort));
            default -> service(name);
        };
    }

    private List<String> server(String heap, Class<?> main, String name, String last) throws IOException {
        List<String> arguments = new ArrayList<>(classData.options(name, installation.commandClassPath()));
        arguments.addAll(smallStart());
        arguments.addAll(scratchFiles());
        arguments.addAll(List.of(
                heap,
                "-D" + LocalDatabase.FROM_TEMPLATE + "=" + temporary,
                JitOptions.QUICK_ONLY,
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=" + (name.equals(BROKER) ? "warn" : "info"),
                ParentWatchdog.class.getName(),
                main.getName(),
                data.resolve(name).toString(),
                Integer.toString(port(name)),
                last));
        return arguments;
    }

    /** A short run starts sooner with a small heap, and most of its code runs too seldom to be worth compiling. */
    private List<String> smallStart() {
        return shortLived ? List.of("-Xms64m", "-XX:MetaspaceSize=128m", "-XX:CompileThresholdScaling=3") : List.of();
    }

    /** The processes of a temporary stack are killed, and so cannot delete their own. */
    private List<String> scratchFiles() {
        return temporary ? List.of("-Djava.io.tmpdir=" + data) : List.of();
    }

    /** All that a service needs to be told, to take its place in this stack. */
    Map<String, String> propertiesOf(String service) {
        Map<String, String> all = new TreeMap<>(Map.of(
                "quarkus.http.host",
                Ports.HOST,
                "quarkus.http.port",
                Integer.toString(port(service)),
                "kafka.bootstrap.servers",
                broker(),
                "krill.topics.partitions",
                "2",
                "krill.ingest.url",
                address(INGEST).toString()));
        if (!service.equals(DASHBOARD)) {
            all.put("krill.database.url", database());
            if (givenDatabase == null) {
                all.put("quarkus.datasource.username", "postgres");
            }
        }
        all.putAll(properties);
        return all;
    }

    /** A further replica is named as in {@code SERVICE-2}. */
    private List<String> service(String name) throws IOException {
        String service = name.replaceFirst("-\\d+$", "");
        List<String> arguments = new ArrayList<>(
                estimators.contains(service) && !shortLived
                        ? JitOptions.optimisingFitsOnly(data.resolve("launch"))
                        : List.of(JitOptions.QUICK_ONLY));
        arguments.addAll(
                List.of(
                        "-Xmx512m",
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                        "-Djava.util.concurrent.ForkJoinPool.common.threadFactory=io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory"));
        propertiesOf(name).forEach((key, value) -> arguments.add("-D" + key + "=" + value));
        arguments.addAll(scratchFiles());
        arguments.addAll(smallStart());
        arguments.addAll(classData.options(service, installation.serviceClassPath(service)));
        arguments.addAll(List.of(ParentWatchdog.class.getName(), "io.quarkus.runner.GeneratedMain"));
        return arguments;
    }
}
