package io.krillstream.cli.sender;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Copies a file that may be being written. */
final class WholeRows {
    private static final int TAIL_BYTES = 2 << 20;
    private static final int START_BYTES = 64;

    /** How the copy ends. */
    enum Ending {
        /** An archive, GeoJSON or XML, which is copied whole. */
        NO_ROWS,
        CLOSED,
        /** With a row that has no line end. */
        OPEN,
        /** Before such a row. */
        HELD_BACK
    }

    private WholeRows() {}

    /** @param growing whether to leave out a last row that has no line end */
    static Ending copy(Path from, Path to, boolean growing) throws IOException {
        try (FileChannel in = FileChannel.open(from);
                FileChannel out = FileChannel.open(
                        to,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE)) {
            // One byte past the limit is enough for the reader to refuse it.
            long size = out.transferFrom(in, 0, SurveyFile.MAX_BYTES + 1);
            String start = new String(bytes(out, 0, 4), ISO_8859_1);
            if (size > SurveyFile.MAX_BYTES
                    || start.startsWith("PK\3\4")
                    || start.startsWith("\37\213")
                    || start.startsWith("\320\317")
                    || TextDecoder.start(to, START_BYTES).stripLeading().startsWith("<")
                    || SurveyPaths.holdsPolygons(to)) {
                return Ending.NO_ROWS;
            }
            long tailStart = Math.max(0, size - TAIL_BYTES) & ~1L;
            String tail = new String(bytes(out, tailStart, TAIL_BYTES + 1), ISO_8859_1);
            Charset charset = TextDecoder.of(bytes(out, 0, START_BYTES)).charset();
            int end = Math.max(endOfLast(tail, "\n".getBytes(charset)), endOfLast(tail, "\r".getBytes(charset)));
            boolean open = !tail.substring(end).matches("[\\s\0\032]*");
            if (open && !growing) {
                return Ending.OPEN;
            }
            out.truncate(tailStart + end);
            return open ? Ending.HELD_BACK : Ending.CLOSED;
        }
    }

    /** In UTF-16 a line end is two bytes, at an even place. */
    private static int endOfLast(String bytes, byte[] encodedLineEnd) {
        String lineEnd = new String(encodedLineEnd, ISO_8859_1);
        int at = bytes.lastIndexOf(lineEnd);
        while (at > 0 && at % lineEnd.length() != 0) {
            at = bytes.lastIndexOf(lineEnd, at - 1);
        }
        return at < 0 ? 0 : at + lineEnd.length();
    }

    private static byte[] bytes(FileChannel file, long from, int most) throws IOException {
        return Channels.newInputStream(file.position(from)).readNBytes(most);
    }
}
