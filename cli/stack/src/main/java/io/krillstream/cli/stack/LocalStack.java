package io.krillstream.cli.stack;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.cli.terminal.Terminal;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the processes, restarts any that die, and stops them when it is closed or this JVM ends. */
public final class LocalStack implements AutoCloseable {
    private static final Duration START_TIME = Duration.ofMinutes(5);
    private static final long POLL_MILLIS = 100;

    // Enough for a service to give up on a few units that kill it.
    private static final int MAX_DEATHS = 15;

    private interface Condition {
        boolean holds() throws InterruptedException;
    }

    private final List<String> estimators;
    private final Terminal terminal;
    private final DataFolder data;
    private final LaunchPlan plan;
    private final Map<String, ChildProcess> children = new LinkedHashMap<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final RestartBackoff restarts = new RestartBackoff();
    private final Set<String> dead = new HashSet<>();
    private final Map<String, String> environment = new HashMap<>();
    private boolean announcing = true;
    private boolean closed;
    private boolean failed;

    private LocalStack(
            Installation installation, List<String> estimators, Terminal terminal, DataFolder data, int port) {
        this.estimators = estimators;
        this.terminal = terminal;
        this.data = data;
        this.plan = new LaunchPlan(installation, estimators, data.path(), data.isTemporary(), port);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        if (port > 0 && plan.port(LaunchPlan.DASHBOARD) != port) {
            terminal.say("Port " + port + " is busy, so " + plan.port(LaunchPlan.DASHBOARD) + " is used");
        }
    }

    /** A stack whose data go when it stops. */
    public static LocalStack temporary(Installation installation, List<String> estimators, Terminal terminal)
            throws IOException {
        return new LocalStack(installation, estimators, terminal, DataFolder.temporary(), 0);
    }

    /** A stack whose data stay in a folder. */
    public static LocalStack kept(
            Installation installation, List<String> estimators, Terminal terminal, Path data, int port) {
        return new LocalStack(installation, estimators, terminal, DataFolder.kept(data), port);
    }

    /** Before the start: servers that are running already, in place of our own. Null keeps ours. */
    public LocalStack using(@Nullable String broker, @Nullable String database) {
        plan.use(broker, database);
        return this;
    }

    /** Before the start: the services that give way to all others, so that a new haul never waits for a core. */
    public LocalStack inBackground(List<String> services) {
        plan.inBackground(services);
        return this;
    }

    /** Before the start: there will be few fits, so a quick start counts for more than quick fits. */
    public LocalStack shortLived() {
        plan.shortLived();
        return this;
    }

    /**
     * Before the start: only the command will use this stack, so what only pages and metrics need is left out.
     *
     * @param checkedKinds the kinds whose settings the command checks itself, as no estimator will announce them
     */
    public LocalStack unwatched(Collection<String> checkedKinds) {
        announcing = false;
        return with(Map.of(
                "krill.other-estimators", String.join(",", checkedKinds),
                "krill.fit.announce-kinds", "false",
                // An empty value would count as none given.
                "kafka.metric.reporters", " ",
                "kafka.enable.metrics.push", "false"));
    }

    /** Before the start: records the loaded classes, unless they are archived. {@link #finish} keeps them. */
    public LocalStack recordingClasses() {
        plan.classData().record();
        return this;
    }

    /** Before the start: a service that a developer will run instead. Returns how to run it. */
    public DevMode without(String service) throws IOException {
        if (!plan.services().contains(service)) {
            throw new BadInputException("--without: there is no service called " + service + ". Expected one of "
                    + String.join(", ", plan.services()));
        }
        leftOut.add(service);
        return DevMode.prepare(service, plan.propertiesOf(service), data.path());
    }

    /** Properties for the services that are started from now on. */
    public LocalStack with(Map<String, String> properties) {
        plan.set(properties);
        return this;
    }

    /** Environment variables for the processes that are started from now on. */
    public LocalStack withEnvironment(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    /** Ends one process with SIGKILL, as a fault would. For PostgreSQL that is the server, and not only its keeper. */
    public void kill(String name) {
        ChildProcess child;
        synchronized (this) {
            child = requireNonNull(children.remove(name), name);
            dead.remove(name);
        }
        Optional<ProcessHandle> server = name.equals(LaunchPlan.DATABASE)
                ? LocalDatabase.serverOf(data.path().resolve(name))
                : Optional.empty();
        Stream.concat(
                        Stream.of(child.process().toHandle()),
                        server.stream()
                                .flatMap(postmaster -> Stream.concat(Stream.of(postmaster), postmaster.descendants())))
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
        child.process().onExit().join();
        server.ifPresent(postmaster -> postmaster
                .onExit()
                .completeOnTimeout(postmaster, 20, TimeUnit.SECONDS)
                .join());
    }

    /** Starts a process that was killed, or a further replica such as {@code growth-2}, and waits until it is ready. */
    public void revive(String name) throws IOException, InterruptedException {
        launch(name);
        awaitReady(name);
    }

    /** Starts everything, and returns once it is all ready. */
    public Server start() throws IOException, InterruptedException {
        Server server = startForFiles();
        awaitEstimators(server);
        return server;
    }

    /** Starts everything, and returns once files can be sent. Progress means nothing until {@link #awaitEstimators}. */
    public Server startForFiles() throws IOException, InterruptedException {
        if (!plan.servers().isEmpty()) {
            terminal.say("Starting "
                    + String.join(" and ", plan.servers())
                            .replace(LaunchPlan.DATABASE, "PostgreSQL")
                            .replace(LaunchPlan.BROKER, "Kafka"));
        }
        for (String name : plan.servers()) {
            launch(name);
        }
        // The services wait for their servers by themselves, and load their classes meanwhile.
        List<String> services =
                plan.services().stream().filter(name -> !leftOut.contains(name)).toList();
        terminal.say("Starting the services: " + String.join(", ", services));
        for (String name : services) {
            launch(name);
        }
        awaitServices(
                services.stream().filter(name -> !estimators.contains(name)).toList());
        return new Server(plan.address(LaunchPlan.DASHBOARD), terminal);
    }

    /** Returns once every estimator is ready, and the dashboard knows of it and of its settings. */
    public void awaitEstimators(Server server) throws InterruptedException {
        List<String> started =
                estimators.stream().filter(name -> !leftOut.contains(name)).toList();
        awaitServices(started);
        if (!leftOut.contains(LaunchPlan.DASHBOARD) && !started.isEmpty()) {
            await(LaunchPlan.DASHBOARD, () -> server.progress().estimators().containsAll(started));
            if (announcing) {
                await(LaunchPlan.DASHBOARD, () -> server.announcedKinds().containsAll(started));
            }
        }
    }

    /** The address of one service, for its health checks and metrics. */
    public URI addressOf(String service) {
        return plan.address(service);
    }

    /** The broker's host and port. */
    public String broker() {
        return plan.broker();
    }

    /** The database's address, as {@code krill.database.url} takes it. */
    public String database() {
        return plan.database();
    }

    /** Starts again any process that has died. Throws if one says that it cannot start, or dies time after time. */
    public void requireAlive() {
        restartDead(false);
    }

    /** From now on, starts again any process that dies. The thread that does it ends when the stack is closed. */
    public Thread keepAlive() {
        Thread keeper = new Thread(
                () -> {
                    while (!isClosed()) {
                        restartDead(true);
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
                    }
                },
                "keeper");
        keeper.start();
        return keeper;
    }

    /** Stops after work that went well, and keeps any classes that were recorded. */
    public synchronized void finish() {
        if (closed || !plan.classData().hasRecorded()) {
            return;
        }
        terminal.say("Keeping the classes that were loaded, so that later starts are quicker. This is done once");
        stop(true);
        try {
            for (ChildProcess child : children.values()) {
                if (child.process().exitValue() == 0) {
                    plan.classData().keep(child.name());
                }
            }
        } catch (IOException e) {
            terminal.say("warning: the classes could not be kept: " + e);
        }
    }

    /** The id of a running process. For PostgreSQL it is that of its keeper. */
    public synchronized long processId(String name) {
        return requireNonNull(children.get(name), name).process().pid();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        stop(!data.isTemporary());
        LocalDatabase.stopServerOf(data.path().resolve(LaunchPlan.DATABASE));
        try {
            data.release(failed);
        } catch (IOException e) {
            terminal.say("warning: " + data.path() + " could not be tidied: " + e);
        }
    }

    /** Starts one process, and does not wait for it. */
    public synchronized void launch(String name) throws IOException {
        if (!closed) {
            children.put(
                    name,
                    ChildProcess.start(name, plan.arguments(name), plan.niceness(name), environment, data.path()));
        }
    }

    /** Kills the services if their data are to be deleted. PostgreSQL always stops gently, to free its memory. */
    private void stop(boolean gently) {
        children.values().stream()
                .filter(child -> !gently && !child.name().equals(LaunchPlan.DATABASE))
                .forEach(child -> child.process().destroyForcibly());
        for (boolean servers : new boolean[] {false, true}) {
            ChildProcess.stop(
                    children.values().stream()
                            .filter(child -> plan.servers().contains(child.name()) == servers)
                            .toList(),
                    plan.classData().hasRecorded());
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    /** Restarts dead processes after a pause, so that Ctrl-C, which ends them all, closes this stack first. */
    private synchronized void restartDead(boolean withoutLimit) {
        Duration now = Duration.ofNanos(System.nanoTime());
        for (ChildProcess child : List.copyOf(children.values())) {
            if (closed || child.process().isAlive()) {
                continue;
            }
            if (dead.add(child.name())) {
                int inARow = restarts.died(child.name(), now);
                if (!withoutLimit && (child.couldNotStart() || inARow > MAX_DEATHS)) {
                    failed = true;
                    dead.remove(child.name());
                    throw child.failure();
                }
            } else if (restarts.isDue(child.name(), now)) {
                failed = true;
                terminal.say("warning: " + child.failure().getMessage() + ". It is started again");
                restart(child.name());
            }
        }
    }

    /** If it cannot even be launched, as on a full disk, it counts as having died again. */
    private void restart(String name) {
        dead.remove(name);
        try {
            launch(name);
        } catch (IOException | CommandException e) {
            terminal.say("warning: " + name + " could not be started: " + e.getMessage());
        }
    }

    private void awaitServices(List<String> names) throws InterruptedException {
        for (String name : names) {
            awaitReady(name);
            terminal.say("  " + name + " is ready");
        }
    }

    private void awaitReady(String name) throws InterruptedException {
        await(name, () -> Ports.isListening(plan.port(name)));
        if (!plan.servers().contains(name)) {
            await(name, new Server(plan.address(name), terminal)::isReady);
        }
    }

    private void await(String name, Condition ready) throws InterruptedException {
        long deadline = System.nanoTime() + START_TIME.toNanos();
        while (!ready.holds()) {
            requireAlive();
            if (System.nanoTime() > deadline) {
                synchronized (this) {
                    failed = true;
                }
                throw new CommandException(name + " was not ready after " + START_TIME.toMinutes()
                        + " minutes. The logs are in " + data.path().resolve("logs"));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }
}
