package io.krillstream.echo.run;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import io.krillstream.echo.raw.RawReader;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recordings that are whole, read one after another as one stream. */
public record RecordingBatch(List<Path> files, EchoSetup setup, Notices notices) {

    /** Hands each interval to {@code out}, and says what became of the pings. */
    public PingSummary intervals(@Nullable Echogram echogram, Consumer<EchoInterval> out) throws IOException {
        EchoPipeline pipeline = new EchoPipeline(setup, Instant.MIN, out, echogram);
        read(setup.decoding(notices), pipeline.sink());
        pipeline.finish();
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
        read(whole, ping -> {
            if (ping.role == Ping.MAIN && !ping.fm) {
                out.accept(ping);
            }
            ping.release();
        });
    }

    private void read(Decoding decoding, PingSink sink) throws IOException {
        List<Recording> recordings = new ArrayList<>();
        for (Path file : files) {
            recordings.add(Recording.of(file).orElse(new Recording(file, 0)));
        }
        List<Path> inOrder = recordings.stream()
                .distinct()
                .sorted(Recording.ORDER)
                .map(Recording::path)
                .toList();
        for (Path file : inOrder) {
            try (RawReader reader = new RawReader(file, decoding.among(() -> inOrder), sink)) {
                reader.finish();
            }
        }
    }
}
