package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.cli.stack.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What users wait for, here and in another checkout. The two take turns, as a shared machine's speed drifts. */
@Command(name = "against-release", description = "Whole commands, and the delay of a haul, against another checkout.")
public final class AgainstRelease implements Callable<Integer> {
    private static final int PAIRS = 5;

    @Parameters(index = "0", paramLabel = "CHECKOUT", description = "The earlier release.")
    private Path earlier;

    @Parameters(index = "1", paramLabel = "DATA", description = "The folder of amlr/.")
    private Path data;

    @Override
    public Integer call() throws Exception {
        Path home = Installation.find().home();
        Path out = Files.createTempDirectory("krill-results");
        String hauls = data.resolve("amlr/hauls.csv").toString();
        String strata = data.resolve("amlr/strata.csv").toString();
        compare("run", home, List.of("run", "--out", out.toString()));
        FileUtils.deleteDirectory(out.toFile());
        compare("estimate growth", home, List.of("estimate", "growth", hauls, strata));
        compare("estimate recruitment", home, List.of("estimate", "recruitment", hauls, strata));
        double[] then = delays(earlier);
        double[] now = delays(home);
        Rows.print(
                "hauls then, %s%nhauls now, %s%nthe 95th percentile is %.2f of what it was",
                Delays.summary(then),
                Delays.summary(now),
                StatUtils.percentile(now, 95) / StatUtils.percentile(then, 95));
        return 0;
    }

    /** The first of each is set aside, as it may have to build. */
    private void compare(String name, Path home, List<String> words) throws Exception {
        seconds(earlier, words);
        seconds(home, words);
        double[] then = new double[PAIRS];
        double[] now = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            then[pair] = seconds(earlier, words);
            now[pair] = seconds(home, words);
        }
        double before = StatUtils.percentile(then, 50);
        double after = StatUtils.percentile(now, 50);
        double[] ratios = MathArrays.ebeDivide(then, now);
        Rows.print(
                "%s: %.1f s then, %.1f s now: %.2f times as fast, and in single pairs %.2f to %.2f",
                name, before, after, before / after, StatUtils.min(ratios), StatUtils.max(ratios));
    }

    private static double seconds(Path home, List<String> words) throws Exception {
        ProcessBuilder krill = new ProcessBuilder(home.resolve("krill").toString());
        krill.command().addAll(words);
        return Timed.of(Timed.command(krill)).seconds();
    }

    private static double[] delays(Path home) throws Exception {
        try (LoadedStack stack = new LoadedStack(home)) {
            return Latency.measure(stack);
        }
    }
}
