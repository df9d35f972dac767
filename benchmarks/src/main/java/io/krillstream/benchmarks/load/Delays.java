package io.krillstream.benchmarks.load;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Times a haul or an interval from its upload until the dashboard has sent every result that it changes. */
final class Delays {
    /** A haul or an interval that has been uploaded. */
    record Sent(List<String> keys, long revision, long startedNanos) {}

    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private final LoadedStack stack;
    private final Map<String, NavigableMap<Long, Long>> arrivals = new HashMap<>();

    Delays(LoadedStack stack) throws IOException, InterruptedException {
        this.stack = stack;
        Stream<String> lines = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(stack.server().address().resolve("/api/events?brief=true"))
                                .build(),
                        HttpResponse.BodyHandlers.ofLines())
                .body();
        Thread listener = new Thread(
                () -> lines.filter(line -> line.startsWith("data:") && line.contains("\"headlines\""))
                        .forEach(line -> note(Json.read(line.substring("data:".length()), Result.class))),
                "events");
        listener.setDaemon(true);
        // The stream breaks when the stack stops. Should it break sooner, the wait for a result runs out.
        listener.setUncaughtExceptionHandler((thread, ended) -> {});
        listener.start();
    }

    /** A haul changes growth, and recruitment and biomass of both the stratum and the whole survey. */
    Sent send(Haul haul) throws RefusedFileException {
        return send(
                haul,
                Stream.of(
                                Stream.of(Names.key("growth", haul.survey(), haul.stratum(), null)),
                                keys("recruitment", haul.survey(), haul.stratum(), haul.leg()),
                                keys("biomass", haul.survey(), haul.stratum(), haul.leg()))
                        .flatMap(some -> some));
    }

    Sent send(AcousticInterval interval) throws RefusedFileException {
        return send(interval, keys("biomass", interval.survey(), interval.stratum(), interval.leg()));
    }

    private Sent send(SurveyRecord record, Stream<String> keys) throws RefusedFileException {
        TidyTable table = RecordTables.of(List.of(record)).get(0);
        long started = System.nanoTime();
        return new Sent(keys.toList(), stack.upload(table).surveys().get(0).revision(), started);
    }

    private static Stream<String> keys(String kind, String survey, String stratum, @Nullable String leg) {
        return Stream.of(Names.key(kind, survey, stratum, leg), Names.key(kind, survey, null, leg));
    }

    /** Waits for the results. */
    synchronized double seconds(Sent sent) throws InterruptedException {
        long last = sent.startedNanos();
        for (String key : sent.keys()) {
            NavigableMap<Long, Long> byRevision = arrivals.computeIfAbsent(key, any -> new TreeMap<>());
            while (byRevision.ceilingKey(sent.revision()) == null) {
                Require.that(
                        System.nanoTime() - sent.startedNanos() < PATIENCE.toNanos(), "no estimate came for " + key);
                wait(1000);
            }
            last = Math.max(last, byRevision.ceilingEntry(sent.revision()).getValue());
        }
        return (last - sent.startedNanos()) / 1e9;
    }

    static String summary(double[] seconds) {
        return String.format(
                Locale.ROOT,
                "%d: median %.2f s, 95th percentile %.2f s, longest %.2f s",
                seconds.length,
                StatUtils.percentile(seconds, 50),
                StatUtils.percentile(seconds, 95),
                StatUtils.max(seconds));
    }

    private synchronized void note(Result result) {
        if (result.status() == Status.ESTIMATED) {
            arrivals.computeIfAbsent(result.key(), any -> new TreeMap<>()).put(result.revision(), System.nanoTime());
            notifyAll();
        }
    }
}
