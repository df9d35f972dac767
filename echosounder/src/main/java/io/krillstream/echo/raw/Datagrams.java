package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;

/** Walks the datagrams of a file that may still be growing. A body is read only if it is asked for. */
final class Datagrams implements AutoCloseable {

    static final int CON0 = type("CON0");
    static final int XML0 = type("XML0");
    static final int NME0 = type("NME0");
    static final int RAW0 = type("RAW0");
    static final int RAW3 = type("RAW3");
    static final int FIL1 = type("FIL1");
    static final int BOT0 = type("BOT0");
    static final int DEP0 = type("DEP0");
    static final int MRU0 = type("MRU0");
    static final int MRU1 = type("MRU1");

    private static final long TICKS_FROM_1601_TO_1970 = 116_444_736_000_000_000L;
    private static final long MAX_TICKS = Ticks.of(Instant.parse("2200-01-01T00:00:00Z"));
    private static final int HEADER = 16;
    private static final int READ_AHEAD = 128 << 10;
    private static final int MAX_BYTES = 32 << 20;

    private final FileChannel file;
    private final ByteBuffer trailer = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private byte[] array = new byte[READ_AHEAD];
    private ByteBuffer buffer =
            ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private ShortBuffer[] shorts = shortsOf(array);
    private long bufferOffset;
    private long offset;
    private int length;
    private int type;
    private long ticks;

    Datagrams(Path path) throws IOException {
        this(path, 0);
    }

    /** @param offset where a datagram begins */
    Datagrams(Path path, long offset) throws IOException {
        this.file = FileChannel.open(path);
        this.offset = offset;
    }

    /** Looks at the next datagram, without passing it. False if it is not all there yet. */
    boolean peek() throws IOException, DamageException {
        if (!holds(HEADER)) {
            return false;
        }
        length = buffer.getInt(start());
        type = buffer.getInt(start() + 4);
        ticks = buffer.getLong(start() + 8) - TICKS_FROM_1601_TO_1970;
        if (length < HEADER - 4 || length > MAX_BYTES) {
            throw new DamageException("a datagram claims " + length + " bytes");
        }
        boolean small = length < READ_AHEAD / 4;
        if (small ? !holds(length + 8) : !fill(trailer.clear(), offset + 4 + length, Integer.BYTES)) {
            return false;
        }
        DamageException.unless(
                (small ? buffer.getInt(start() + 4 + length) : trailer.getInt(0)) == length,
                "the lengths before and after a datagram differ");
        return true;
    }

    void pass() {
        offset += length + 8;
    }

    /** Forgets what has been read ahead, which a writer may yet fill in. */
    void refresh() {
        buffer.limit(0);
    }

    /** Where the datagram begins in the file. */
    long offset() {
        return offset;
    }

    boolean isAtEnd() throws IOException {
        return offset >= file.size();
    }

    int type() {
        return type;
    }

    /** Whether its stamp is from 1970 to 2200. */
    boolean hasTime() {
        return ticks >= 0 && ticks <= MAX_TICKS;
    }

    /** Brought within those years, so that differences cannot overflow. */
    long ticks() {
        return Math.max(0, Math.min(MAX_TICKS, ticks));
    }

    int bodyBytes() {
        return length + 4 - HEADER;
    }

    /** Makes so much of the body ready in {@link #bytes}, and gives its place there. */
    int body(long bytes) throws IOException, DamageException {
        DamageException.unless(bytes >= 0 && bytes <= bodyBytes(), "a datagram is too short for what it says it holds");
        DamageException.unless(holds(HEADER + (int) bytes), "the file has shrunk");
        return start() + HEADER;
    }

    /** Valid until the next call of {@link #body} or {@link #peek}. */
    ByteBuffer bytes() {
        return buffer;
    }

    /** The array behind {@link #bytes}, in which the places are the same. */
    byte[] array() {
        return array;
    }

    /** Copies 16-bit words from a place within a body that is ready. */
    void copy(int from, short[] target, int first, int count) {
        shorts[from & 1].get(from >> 1, target, first, count);
    }

    /** Text of a fixed width within a body that is ready, up to its padding. */
    String text(int from, int width) {
        int end = from;
        while (end < from + width && buffer.get(end) != 0) {
            end++;
        }
        return new String(array, from, end - from, UTF_8).strip();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private int start() {
        return (int) (offset - bufferOffset);
    }

    private boolean holds(int bytes) throws IOException {
        if (offset + bytes <= bufferOffset + buffer.limit()) {
            return true;
        }
        if (bytes > buffer.capacity()) {
            array = new byte[bytes + bytes / 8];
            buffer = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
            shorts = shortsOf(array);
        }
        bufferOffset = offset;
        return fill(buffer.clear().limit(Math.max(bytes, READ_AHEAD)), offset, bytes);
    }

    private boolean fill(ByteBuffer target, long from, int least) throws IOException {
        int read = 0;
        while (target.position() < least && read >= 0) {
            read = file.read(target, from + target.position());
        }
        return target.flip().limit() >= least;
    }

    /** The words that begin at even places, and those that begin at odd ones. */
    private static ShortBuffer[] shortsOf(byte[] bytes) {
        return IntStream.of(0, 1)
                .mapToObj(first -> ByteBuffer.wrap(bytes)
                        .position(first)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asShortBuffer())
                .toArray(ShortBuffer[]::new);
    }

    private static int type(String letters) {
        return ByteBuffer.wrap(letters.getBytes(US_ASCII))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }
}
