package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A .raw file, and when it begins.
 *
 * @param startTicks by the sounder's clock
 * @param clock UTC less that clock there, within a few seconds. Null if the file does not tell
 */
public record Recording(Path path, long startTicks, GpsClock.@Nullable Offset clock) {

    private static final long SAME_CLOCK = Ticks.ofSeconds(2);

    /** In the order that they were made, whatever they are called. */
    public static final Comparator<Recording> ORDER =
            Comparator.comparingLong(Recording::utcTicks).thenComparing(Recording::path);

    private static final Pattern COMPANION = Pattern.compile("(?i).*\\.(bot|idx|out)");

    public Recording(Path path, long startTicks) {
        this(path, startTicks, null);
    }

    /** Empty until the first datagram is written. A damaged file sorts first, and is reported when read. */
    public static Optional<Recording> of(Path path) throws IOException {
        try (Datagrams datagrams = new Datagrams(path)) {
            while (datagrams.peek() && !datagrams.hasTime()) {
                datagrams.pass();
            }
            return datagrams.peek()
                    ? Optional.of(new Recording(path, datagrams.ticks(), GpsClock.atStartOf(path)))
                    : Optional.empty();
        } catch (DamageException e) {
            return Optional.of(new Recording(path, 0));
        }
    }

    /** Whether it is a recording by its content, or by its name while it holds no text. */
    public static boolean isRaw(Path path) {
        String start = start(path);
        return !COMPANION.matcher(nameOf(path)).matches()
                && (isSounders(start)
                        || (nameOf(path).matches("(?i).*\\.raw") && (start.length() < 8 || start.contains("\0\0"))));
    }

    /** Whether it is one of the other files that a sounder writes. */
    public static boolean isCompanion(Path path) {
        return isXyz(path)
                || (COMPANION.matcher(nameOf(path)).matches()
                        && (start(path).length() < 8 || start(path).contains("\0")));
    }

    static boolean isXyz(Path path) {
        return nameOf(path).matches("(?i).*\\.xyz");
    }

    /** The file that has a recording's name with another ending, in lower or upper case. */
    static Optional<Path> beside(Path raw, String ending) {
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(each -> raw.resolveSibling(stem(raw) + each))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A channel's .xyz file. An EK80 adds the channel's short name, less what a file's name cannot hold. */
    static Optional<Path> xyzBeside(Path raw, List<String> namesOfChannel) throws IOException {
        String prefix = stem(raw) + "-";
        try (Stream<Path> files = Files.list(raw.toAbsolutePath().resolveSibling("."))) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith(prefix) && isXyz(file))
                    .filter(file -> namesOfChannel.stream()
                            .anyMatch(name -> plain(prefix + name).equals(plain(stem(file)))))
                    .findFirst()
                    .or(() -> beside(raw, ".xyz"));
        }
    }

    /**
     * Gives each file a clock, and sorts them by UTC. A file keeps the clock of the one before, unless its own is
     * clearly another, so that jitter cannot change their order.
     */
    public static List<Recording> inOrder(Collection<Recording> files) {
        List<Recording> byStamp = files.stream()
                .distinct()
                .sorted(Comparator.comparingLong(Recording::startTicks).thenComparing(Recording::path))
                .toList();
        long offset = byStamp.stream()
                .filter(file -> file.clock() != null)
                .findFirst()
                .map(Recording::clockOffset)
                .orElse(0L);
        List<Recording> timed = new ArrayList<>();
        for (Recording file : byStamp) {
            GpsClock.Offset own = file.clock();
            long found = own == null ? offset : own.dated() ? own.ticks() : GpsClock.withDaysOf(offset, own.ticks());
            offset = Math.abs(found - offset) > SAME_CLOCK ? found : offset;
            timed.add(new Recording(file.path(), file.startTicks(), new GpsClock.Offset(offset, true)));
        }
        return timed.stream().sorted(ORDER).toList();
    }

    public long clockOffset() {
        return clock == null ? 0 : clock.ticks();
    }

    public long utcTicks() {
        return startTicks + clockOffset();
    }

    public String name() {
        return nameOf(path);
    }

    public static String nameOf(Path path) {
        return String.valueOf(path.getFileName()).replaceAll("\\p{Cc}", "?");
    }

    private static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static boolean isSounders(String start) {
        return start.length() == 8 && start.charAt(3) == 0 && (start.endsWith("CON0") || start.endsWith("XML0"));
    }

    private static String start(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(8), ISO_8859_1);
        } catch (IOException reportedWhenItIsRead) {
            return "";
        }
    }
}
