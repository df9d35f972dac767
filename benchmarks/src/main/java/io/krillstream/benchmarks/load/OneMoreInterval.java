package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hipparchus.stat.StatUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times one more interval in small and large surveys. They take turns, so the machine's drift affects all alike. */
@Command(
        name = "one-more",
        description = "From the upload of one interval to settled results, in surveys of 1,000 and 100,000.")
public final class OneMoreInterval implements Callable<Integer> {
    private static final int WARMING_ROUNDS = 15;
    private static final int ROUNDS = 25;
    private static final List<String> SERVICES = List.of("ingest", "biomass", "growth", "recruitment", "dashboard");

    private record Cruise(int intervals, int perTransect) {
        SimulatedSeason season() {
            return new SimulatedSeason("S" + intervals + "-" + perTransect);
        }
    }

    @Option(names = "--hauls", description = "Of 100 weighed krill, in each survey. Default: ${DEFAULT-VALUE}.")
    private int hauls = 60;

    @Option(
            names = "--million",
            description = "Also a survey of a million intervals, and each service's memory with it.")
    private boolean million;

    @Override
    public Integer call() throws Exception {
        List<Cruise> cruises = new ArrayList<>(List.of(
                new Cruise(1000, 100),
                new Cruise(100_000, 1000),
                new Cruise(100_000, 100),
                new Cruise(100_000, Integer.MAX_VALUE)));
        if (million) {
            cruises.add(new Cruise(1_000_000, 1000));
        }
        try (LoadedStack stack = new LoadedStack()) {
            for (Cruise cruise : cruises) {
                if (hauls > 0) {
                    SimulatedSeason.upload(
                            stack.server(), out -> cruise.season().writeKrill(out, hauls, 100));
                }
                send(stack, cruise, 0, cruise.intervals());
            }
            double[][] seconds = new double[cruises.size()][ROUNDS];
            for (int round = -WARMING_ROUNDS; round < ROUNDS; round++) {
                for (int i = 0; i < cruises.size(); i++) {
                    int next = cruises.get(i).intervals() + WARMING_ROUNDS + round;
                    seconds[i][Math.max(0, round)] = send(stack, cruises.get(i), next, next + 1);
                }
            }
            stack.soundResults();
            report(cruises, seconds);
            for (String service : million ? SERVICES : List.<String>of()) {
                Memory memory = stack.memoryOf(service);
                Rows.print(
                        "%s: peak resident %.0f MB, live heap %.0f MB",
                        service, memory.peakResidentMb(), memory.liveHeapMb());
            }
        }
        return 0;
    }

    private static void report(List<Cruise> cruises, double[][] seconds) {
        Rows.print("| Intervals | Transects | Median | Ratio |%n|---|---|---|---|");
        for (int i = 0; i < cruises.size(); i++) {
            Cruise cruise = cruises.get(i);
            double median = StatUtils.percentile(seconds[i], 50);
            Rows.print(
                    "| %,d | %,d | %.2f s | %.2f |",
                    cruise.intervals(),
                    Math.max(1, cruise.intervals() / cruise.perTransect()),
                    median,
                    median / StatUtils.percentile(seconds[0], 50));
        }
    }

    /** Returns the seconds until every result is current, those across surveys too. */
    private static double send(LoadedStack stack, Cruise cruise, int from, int to) throws Exception {
        long started = System.nanoTime();
        long revision = SimulatedSeason.upload(
                stack.server(), out -> cruise.season().writeIntervals(out, from, to, cruise.perTransect()));
        SurveyProgress progress = stack.server().progress();
        while (!progress.behind(cruise.season().survey(), revision).isEmpty()
                || !progress.behind(Names.ALL_SURVEYS, 0).isEmpty()) {
            Thread.sleep(to - from == 1 ? 15 : 500);
            progress = stack.server().progress();
        }
        return (System.nanoTime() - started) / 1e9;
    }
}
