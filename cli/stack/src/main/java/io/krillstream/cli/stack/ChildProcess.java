package io.krillstream.cli.stack;

import io.krillstream.cli.terminal.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One process of the local stack. */
record ChildProcess(String name, Process process, Path log) {
    private static final long STOP_SECONDS = ParentWatchdog.GRACE_SECONDS + 5;
    private static final Path NICE = Path.of("/usr/bin/nice");

    /** @param arguments the JVM's options, {@link ParentWatchdog}, and its arguments */
    static ChildProcess start(
            String name, List<String> arguments, int niceness, Map<String, String> environment, Path data)
            throws IOException {
        Path log = Files.createDirectories(data.resolve("logs")).resolve(name + ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.net.preferIPv4Stack=true"));
        command.addAll(arguments);
        if (niceness > 0 && Files.isExecutable(NICE)) {
            command.addAll(0, List.of(NICE.toString(), "-n", Integer.toString(niceness)));
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        Process process = builder.directory(data.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        return new ChildProcess(name, process, log);
    }

    /** Stops the processes together, and waits. Those that write class archives get more time. */
    static void stop(List<ChildProcess> children, boolean recorded) {
        long seconds = STOP_SECONDS + (recorded ? ParentWatchdog.SECONDS_TO_WRITE_CLASSES : 0);
        for (ChildProcess child : children) {
            try {
                child.process().getOutputStream().close();
            } catch (IOException e) {
                child.process().destroy();
            }
        }
        for (ChildProcess child : children) {
            child.process()
                    .onExit()
                    .completeOnTimeout(child.process(), seconds, TimeUnit.SECONDS)
                    .join();
            child.process().destroyForcibly().onExit().join();
        }
    }

    /** Whether it refused to start, as for a wrong setting. A signal or a lack of memory gives another code. */
    boolean couldNotStart() {
        return process.exitValue() == 1;
    }

    CommandException failure() {
        return new CommandException(
                name + " stopped unexpectedly, with exit code " + process.exitValue() + ". Its log is " + log);
    }
}
