package io.krillstream.echo.raw;

import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sounder's own depths of the seabed, from the .bot file beside a recording. */
final class BotFile implements AutoCloseable {

    private static final long SAME_PING = Ticks.ofSeconds(0.02);

    private final String name;
    private final Datagrams datagrams;
    private final Notices notices;
    private boolean damaged;
    private double depthM = Double.NaN;

    private BotFile(Path path, Notices notices) throws IOException {
        this.name = Recording.nameOf(path);
        this.datagrams = new Datagrams(path);
        this.notices = notices;
    }

    static @Nullable BotFile beside(Path raw, Notices notices) throws IOException {
        String stem = String.valueOf(raw.getFileName()).replaceFirst("\\.[^.]*$", "");
        Optional<Path> path = Stream.of(".bot", ".BOT")
                .map(ending -> raw.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
        return path.isPresent() ? new BotFile(path.get(), notices) : null;
    }

    /** Goes on to a ping's time. False if the sounder has not written that far, and may yet. */
    boolean seek(long ticks, int place, boolean whole) throws IOException {
        depthM = Double.NaN;
        try {
            for (; !damaged && datagrams.peek(); datagrams.pass()) {
                if (datagrams.type() == Datagrams.BOT0 && datagrams.ticks() >= ticks - SAME_PING) {
                    depthM = datagrams.ticks() <= ticks + SAME_PING ? read(place) : Double.NaN;
                    return true;
                }
            }
        } catch (DamageException e) {
            damaged = whole;
            if (whole) {
                notices.add(RecordingWarning.DAMAGED_RECORDING.warning(name + " is damaged at byte "
                        + datagrams.offset() + ": " + e.getMessage() + ". From there on the seabed is picked"));
            }
        }
        datagrams.refresh();
        return whole || damaged;
    }

    /** At the time that was sought, with the transducer's depth in it. NaN if the sounder found none. */
    double depthM() {
        return depthM;
    }

    @Override
    public void close() throws IOException {
        datagrams.close();
    }

    private double read(int place) throws IOException, DamageException {
        int at = datagrams.body(4 + 8L * place);
        double found = datagrams.bytes().getDouble(at + 8 * place - 4);
        return found > 0 && found < 20_000 ? found : Double.NaN;
    }
}
