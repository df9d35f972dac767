package io.krillstream.benchmarks.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/** What a piece of work gave, and how long it took. */
public record Timed<T>(double seconds, T value) {
    public static <T> Timed<T> of(Callable<T> work) throws Exception {
        long started = System.nanoTime();
        T value = work.call();
        return new Timed<>((System.nanoTime() - started) / 1e9, value);
    }

    /** The run of median length, among those that follow some to warm up. */
    public static <T> Timed<T> median(int warming, int runs, Callable<T> work) throws Exception {
        List<Timed<T>> all = new ArrayList<>();
        while (all.size() < warming + runs) {
            all.add(of(work));
        }
        return all.stream()
                .skip(warming)
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs / 2);
    }

    /** The work of running a command, which gives its standard output. It throws if the command fails. */
    public static Callable<String> command(ProcessBuilder command) {
        return () -> {
            Process process =
                    command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("this failed: " + String.join(" ", command.command()));
            }
            return output;
        };
    }
}
