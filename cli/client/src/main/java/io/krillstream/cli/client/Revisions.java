package io.krillstream.cli.client;

import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.survey.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The revision that each survey's results must reach to reflect what was sent. */
public final class Revisions {
    private static final long POLL_MILLIS = 200;

    private final Map<String, Long> wanted = new TreeMap<>();

    public void add(Receipt receipt) {
        receipt.surveys().forEach(update -> add(update.survey(), update.revision()));
    }

    public Revisions add(String survey, long revision) {
        wanted.merge(survey, revision, Math::max);
        return this;
    }

    /** The revision of a result across these surveys. */
    public long sum() {
        return wanted.values().stream().mapToLong(Long::longValue).sum();
    }

    public Set<String> surveys() {
        return wanted.keySet();
    }

    /**
     * Returns once every estimator's results are current.
     *
     * @param check throws if there is no point in waiting longer
     */
    public void await(Server server, Terminal terminal, Runnable check) throws InterruptedException {
        Terminal.Ticker ticker = terminal.ticker();
        while (true) {
            check.run();
            SurveyProgress progress = server.progress();
            Set<String> behind = new TreeSet<>();
            wanted.forEach((survey, revision) -> behind.addAll(progress.behind(survey, revision)));
            if (behind.isEmpty() && !progress.estimators().isEmpty()) {
                return;
            }
            // Results across surveys are pending as one, however many they are, so they are not counted.
            List<SurveyProgress.Entry> ours = progress.surveys().stream()
                    .filter(entry -> wanted.containsKey(entry.survey())
                            && !entry.survey().equals(Names.ALL_SURVEYS))
                    .toList();
            int units = ours.stream().mapToInt(SurveyProgress.Entry::units).sum();
            int pending =
                    ours.stream().mapToInt(entry -> entry.pending().size()).sum();
            ticker.show("Waiting for " + (behind.isEmpty() ? "an estimator to start" : String.join(", ", behind))
                    + (pending == 0 ? "" : ": " + (units - pending) + " of " + units + " results are current"));
            Thread.sleep(POLL_MILLIS);
        }
    }
}
