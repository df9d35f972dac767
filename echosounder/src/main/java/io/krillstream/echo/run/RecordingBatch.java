package io.krillstream.echo.run;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import io.krillstream.echo.raw.RawReader;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.LeftOut;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recordings that are whole, read one after another as one stream. */
public record RecordingBatch(List<Path> files, EchoSetup setup, Notices notices) {

    // So many may come before the first fix and after the last.
    private static final int FEW_PINGS = 10;

    /** Hands each interval to {@code out}, and says what became of the pings. It uses at most two threads. */
    public PingSummary intervals(int threads, @Nullable Echogram echogram, Consumer<EchoInterval> out)
            throws IOException {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        try {
            return intervals(new EchoPipeline(setup, null, out, echogram, threads > 1 ? worker : null));
        } finally {
            worker.shutdownNow();
        }
    }

    private PingSummary intervals(EchoPipeline pipeline) throws IOException {
        List<Recording> recordings = recordings();
        Decoding decoding = among(recordings, setup.decoding(notices));
        List<String> withoutGps = new ArrayList<>();
        for (Recording recording : recordings) {
            long fixes = pipeline.fixes();
            read(recording, decoding, pipeline.sinkFor(recording));
            if (pipeline.fixes() == fixes) {
                withoutGps.add(recording.name());
            }
        }
        pipeline.finish();
        pipeline.coverage
                .unplaced(pipeline.fixes())
                .or(pipeline.coverage::unmetLine)
                .ifPresent(cause -> {
                    throw new UnusableEchoesException(cause);
                });
        pipeline.coverage.clock().ifPresent(notices::add);
        if (!withoutGps.isEmpty() && pipeline.summary().leftOut(LeftOut.NO_POSITION) > FEW_PINGS) {
            notices.add(RecordingWarning.PINGS_WITHOUT_POSITION.warning("there is no GPS in " + Words.some(withoutGps)
                    + ". Give the positions of those pings with --track FILE"));
        }
        pipeline.summary().doubts().forEach(notices::add);
        List<String> unseen = Stream.ofNullable(setup.log())
                .flatMap(List::stream)
                .map(LoggedTransect::transect)
                .distinct()
                .filter(name -> !pipeline.summary().transects.contains(name))
                .toList();
        if (!unseen.isEmpty()) {
            notices.add(RecordingWarning.TRANSECTS_WITHOUT_PINGS.warning(
                    "these recordings give no interval on the log's " + Words.some(unseen)));
        }
        return pipeline.summary();
    }

    /** Every ping at its full range, passive or not, with nothing removed. */
    public void pings(Consumer<Ping> out) throws IOException {
        Decoding whole = new Decoding(
                setup.settings(), setup.calibrations(), Double.POSITIVE_INFINITY, new Ping.Pool(), notices);
        PingSink sink = ping -> {
            if (ping.role == Ping.MAIN && !ping.fm) {
                out.accept(ping);
            }
            ping.release();
        };
        List<Recording> recordings = recordings();
        Decoding decoding = among(recordings, whole);
        for (Recording recording : recordings) {
            read(recording, decoding, sink);
        }
    }

    private List<Recording> recordings() throws IOException {
        List<Recording> recordings = new ArrayList<>();
        for (Path file : files) {
            recordings.add(Recording.of(file).orElse(new Recording(file, 0)));
        }
        return Recording.inOrder(recordings);
    }

    private static Decoding among(List<Recording> recordings, Decoding decoding) {
        List<Path> paths = recordings.stream().map(Recording::path).toList();
        return decoding.among(() -> paths);
    }

    private static void read(Recording recording, Decoding decoding, PingSink sink) throws IOException {
        try (RawReader reader = new RawReader(recording.path(), decoding, sink)) {
            reader.finish();
        }
    }
}
