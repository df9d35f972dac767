package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.ingest.formats.RefusedFileException;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** One ship, which sends its next haul when the last has been estimated. */
@Command(
        name = "latency",
        description = "From a haul's upload to its results, on a warm local stack with default settings.")
public final class Latency implements Callable<Integer> {
    private static final int WARMING_HAULS = 5;

    @Override
    public Integer call() throws Exception {
        try (LoadedStack stack = new LoadedStack()) {
            Rows.print("hauls, %s", Delays.summary(measure(stack)));
        }
        return 0;
    }

    /** The seconds for each haul, after a few to warm the stack. */
    static double[] measure(LoadedStack stack) throws IOException, InterruptedException, RefusedFileException {
        Delays delays = new Delays(stack);
        sail(stack, delays, Voyage.named("WARMING"), WARMING_HAULS);
        Voyage voyage = Voyage.named("MEASURED");
        return sail(stack, delays, voyage, voyage.later().size());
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
