package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The memory of a JVM that is running on this machine. */
public record Memory(long processId) {
    private static final Pattern TOTAL = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

    /** What is left in the heap after a full collection, counted before the program goes on. */
    public double liveHeapMb() throws Exception {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Matcher total =
                TOTAL.matcher(Timed.command(new ProcessBuilder(jcmd, Long.toString(processId), "GC.class_histogram"))
                        .call());
        Require.that(total.find(), "jcmd did not describe the heap");
        return Long.parseLong(total.group(1)) / (1024.0 * 1024);
    }

    /** The most that the whole process has had resident. Only Linux tells that. */
    public double peakResidentMb() throws IOException {
        return Files.readAllLines(Path.of("/proc", Long.toString(processId), "status")).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                / 1024.0;
    }
}
