package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.internal.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Simulates ships that send on a timetable, without waiting for their results. */
@Command(
        name = "fleet",
        description =
                "Delay, lag and memory while ships each send an interval every 6 minutes and a haul every 3 hours.")
public final class Fleet implements Callable<Integer> {
    private static final int PERIODS = 5;
    private static final double MINUTES_AN_INTERVAL = 6;
    private static final double MINUTES_A_HAUL = 180;
    private static final List<String> SERVICES =
            List.of("ingest", "biomass", "growth", "recruitment", "yield", "dashboard");

    private interface Sending {
        Delays.Sent send(Voyage voyage, int number) throws RefusedFileException;
    }

    @Option(names = "--ships", description = "Default: ${DEFAULT-VALUE}.")
    private int ships = 100;

    @Option(names = "--minutes", description = "Default: ${DEFAULT-VALUE}.")
    private double minutes = 20;

    @Option(names = "--speed", description = "Times real speed. Default: ${DEFAULT-VALUE}.")
    private double speed = 10;

    private final List<Voyage> voyages = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        while (voyages.size() < ships) {
            voyages.add(Voyage.named("SHIP" + voyages.size(), true));
        }
        Require.that(
                minutes * speed / MINUTES_AN_INTERVAL
                        <= voyages.get(0).laterIntervals().size(),
                "the ships would run out of intervals");
        ScheduledExecutorService clock = Executors.newScheduledThreadPool(ships + 1);
        try (LoadedStack stack = new LoadedStack()) {
            stack.estimate(
                    voyages.stream().flatMap(voyage -> voyage.start().stream()).toList());
            sail(stack, clock);
            stack.soundResults();
        } finally {
            clock.shutdownNow();
        }
        return 0;
    }

    private void sail(LoadedStack stack, ScheduledExecutorService clock) throws Exception {
        Map<String, Memory> memories = new LinkedHashMap<>();
        for (String service : SERVICES) {
            memories.put(service, stack.memoryOf(service));
        }
        Delays delays = new Delays(stack);
        List<ScheduledFuture<Delays.Sent>> intervals = schedule(
                clock,
                MINUTES_AN_INTERVAL,
                (voyage, number) -> delays.send(voyage.laterIntervals().get(number)));
        List<ScheduledFuture<Delays.Sent>> hauls = schedule(
                clock,
                MINUTES_A_HAUL,
                (voyage, number) -> delays.send(voyage.later().get(number)));
        List<ScheduledFuture<String>> states = IntStream.rangeClosed(1, PERIODS)
                .mapToObj(period -> clock.schedule(
                        () -> state(stack, memories),
                        (long) (minutes * 60_000 * period / PERIODS),
                        TimeUnit.MILLISECONDS))
                .toList();
        for (int period = 0; period < PERIODS; period++) {
            Rows.print(
                    "to minute %.1f%n  intervals, %s%n  hauls, %s%n  %s",
                    minutes * (period + 1) / PERIODS,
                    summary(delays, intervals, period),
                    summary(delays, hauls, period),
                    states.get(period).get());
        }
    }

    /** The ships take turns, evenly. */
    private List<ScheduledFuture<Delays.Sent>> schedule(
            ScheduledExecutorService clock, double everyMinutes, Sending sending) {
        double millisApart = everyMinutes * 60_000 / speed / ships;
        return IntStream.range(0, (int) (minutes * 60_000 / millisApart))
                .mapToObj(i -> clock.schedule(
                        () -> sending.send(voyages.get(i % ships), i / ships),
                        (long) (i * millisApart),
                        TimeUnit.MILLISECONDS))
                .toList();
    }

    private static String summary(Delays delays, List<ScheduledFuture<Delays.Sent>> sent, int period)
            throws InterruptedException, ExecutionException {
        double[] seconds = new double[sent.size() / PERIODS];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = delays.seconds(sent.get(period * seconds.length + i).get());
        }
        return Delays.summary(seconds);
    }

    /** Only what is left after a full collection shows whether memory grows. */
    private static String state(LoadedStack stack, Map<String, Memory> memories) throws Exception {
        int pending = stack.server().progress().surveys().stream()
                .mapToInt(entry -> entry.pending().size())
                .sum();
        List<String> heaps = new ArrayList<>();
        for (Map.Entry<String, Memory> service : memories.entrySet()) {
            heaps.add(service.getKey() + " " + Math.round(service.getValue().liveHeapMb()));
        }
        return pending + " units pending; live heap in MB: " + String.join(", ", heaps);
    }
}
