package io.krillstream.benchmarks.internal;

import io.krillstream.ingest.formats.RefusedFileException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** One ship, which sends its next haul when the last has been estimated. */
@Command(
        name = "latency",
        description = "From a haul's upload to its results, on a warm local stack with default settings.")
final class Latency implements Callable<Integer> {
    private static final int WARMING_HAULS = 5;

    @Override
    public Integer call() throws Exception {
        try (LoadedStack stack = new LoadedStack()) {
            Delays delays = new Delays(stack);
            Benchmarks.row("warming, %s", Delays.summary(sail(stack, delays, Voyage.named("WARMING"), WARMING_HAULS)));
            Voyage voyage = Voyage.named("MEASURED");
            Benchmarks.row(
                    "warm, %s",
                    Delays.summary(sail(stack, delays, voyage, voyage.later().size())));
        }
        return 0;
    }

    private static double[] sail(LoadedStack stack, Delays delays, Voyage voyage, int hauls)
            throws InterruptedException, RefusedFileException {
        stack.estimate(voyage.start());
        double[] seconds = new double[hauls];
        for (int i = 0; i < hauls; i++) {
            seconds[i] = delays.seconds(delays.send(voyage.later().get(i)));
        }
        return seconds;
    }
}
