package io.krillstream.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The memory of a JVM that is running on this machine. */
public record Memory(long processId) {
    private static final Pattern USED = Pattern.compile("generation\\s+total \\d+K, used (\\d+)K");

    /** What is left in the heap after a full collection. */
    public double liveHeapMb() throws IOException, InterruptedException {
        jcmd("GC.run");
        List<MatchResult> generations =
                USED.matcher(jcmd("GC.heap_info")).results().toList();
        Require.that(!generations.isEmpty(), "jcmd did not describe the heap");
        return generations.stream()
                        .mapToLong(used -> Long.parseLong(used.group(1)))
                        .sum()
                / 1024.0;
    }

    /** The most that the whole process has had resident. Only Linux tells that. */
    public double peakResidentMb() throws IOException {
        return Files.readAllLines(Path.of("/proc", Long.toString(processId), "status")).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                / 1024.0;
    }

    private String jcmd(String command) throws IOException, InterruptedException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(processId),
                        command)
                .redirectErrorStream(true)
                .start();
        String answer = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
        Require.that(jcmd.waitFor() == 0, "jcmd failed: " + answer);
        return answer;
    }
}
