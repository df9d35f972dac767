package io.krillstream.cli.echo;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.PingSummary;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The recordings among some files, and how they are to be processed. */
public record EchoJob(List<Path> recordings, EchoSetup setup, ReadOptions options, Terminal terminal) {

    /** Empty if none of the files is a recording. */
    public static Optional<EchoJob> of(List<Path> files, EchoRequest request, Terminal terminal) throws IOException {
        List<Path> recordings = files.stream().filter(Recording::isRaw).toList();
        if (recordings.isEmpty()) {
            return Optional.empty();
        }
        terminal.warn(request.strayLines(files).stream().toList());
        return Optional.of(new EchoJob(recordings, request.setup(files), request.options(), terminal));
    }

    /** Such as "D20250110-T060000.raw and 3 more". */
    public String name() {
        String first = SurveyPaths.nameOf(recordings.get(0));
        return recordings.size() == 1
                ? first
                : first.substring(0, Math.min(first.length(), 100)) + " and " + (recordings.size() - 1) + " more";
    }

    public RecordingBatch batch() {
        return new RecordingBatch(recordings, setup, new Notices(warning -> terminal.warn(List.of(warning))));
    }

    /** Makes the intervals, and writes what became of the pings and their energy to {@code report}. */
    public List<EchoInterval> intervals(int threads, @Nullable Echogram echogram, PrintWriter report)
            throws IOException {
        List<EchoInterval> intervals = new ArrayList<>();
        Terminal.Ticker ticker = terminal.ticker();
        RecordingBatch batch = batch();
        PingSummary summary = batch.intervals(threads, echogram, interval -> {
            intervals.add(interval);
            ticker.show("Echoes up to " + interval.end());
        });
        report.println(name() + ": recordings of an echosounder");
        summary.lines().forEach(line -> report.println("  " + line));
        if (intervals.isEmpty()) {
            batch.notices()
                    .add(RecordingWarning.NO_INTERVALS.warning("no ping is on a transect, so there are no intervals"));
        } else {
            warnOfTrack(setup, batch.notices());
        }
        return intervals;
    }

    public static void warnOfTrack(EchoSetup setup, Notices notices) {
        if (setup.log() == null && setup.transect() == null) {
            notices.add(RecordingWarning.TRANSECTS_FROM_TRACK.warning("with no --transect-log, every straight run of "
                    + Words.plain(setup.settings().track().leastTransectNmi())
                    + " nmi or more is a transect"
                    + (setup.everyLine()
                            ? ""
                            : ", but for crossings and passages. To choose by length alone, pass --straight NMI")));
        }
    }
}
