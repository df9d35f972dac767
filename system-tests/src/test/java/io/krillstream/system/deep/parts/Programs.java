package io.krillstream.system.deep.parts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The programs of the deep suite. Each is installed under target/tools when it is first asked for. */
public final class Programs {
    static final Path FOLDER = Path.of("target/tools").toAbsolutePath();
    static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

    private static final List<String> PACKAGES = List.of(
            "postgresql=17", "openssl", "kubernetes-server=1.34", "kubernetes-client=1.34", "etcd", "docker-compose");

    private Programs() {}

    /** One of conda-forge's. It needs micromamba on the PATH. */
    public static String path(String name) throws IOException, InterruptedException {
        return path(name, "conda", PACKAGES);
    }

    /** One of those that users read our files with. */
    public static String reader(String name) throws IOException, InterruptedException {
        return path(name, "readers", List.of("frictionless", "pandas", "r-base"));
    }

    private static synchronized String path(String name, String environment, List<String> packages)
            throws IOException, InterruptedException {
        Path program = FOLDER.resolve(environment + "/bin/" + name);
        if (!Files.exists(program)) {
            List<String> command = new ArrayList<>(
                    List.of("micromamba", "create", "-q", "-y", "-c", "conda-forge", "-p", FOLDER + "/" + environment));
            command.addAll(packages);
            run(new ProcessBuilder(command));
        }
        return program.toString();
    }

    /** conda-forge's Prometheus lacks it, so it is taken out of Debian's package, which is not installed. */
    public static synchronized String promtool() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(FOLDER.resolve("debian"));
        Path program = folder.resolve("usr/bin/promtool");
        if (!Files.exists(program)) {
            String script =
                    "for name in promtool prometheus; do apt-get download $name && break; done; dpkg -x ./*.deb .";
            run(new ProcessBuilder("sh", "-c", script).directory(folder.toFile()));
        }
        return program.toString();
    }

    public static String run(String... command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(command));
    }

    /** Returns all that it wrote, and fails with that unless it succeeds. */
    public static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("%s: %s", command.command().get(0), output)
                .isZero();
        return output;
    }

    /** Starts a server, which is killed with this JVM at the latest. */
    public static Process serve(ProcessBuilder command, Path log) throws IOException {
        Process process = command.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> kill(process)));
        return process;
    }

    /** SIGKILL, for its children too. */
    public static void kill(Process process) {
        if (process.isAlive()) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    /** Below the range that outgoing connections take, so that it is still free when its server restarts. */
    public static int freePort() {
        while (true) {
            try (ServerSocket socket = new ServerSocket(
                    ThreadLocalRandom.current().nextInt(10_000, 20_000), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException busy) {
                continue;
            }
        }
    }
}
