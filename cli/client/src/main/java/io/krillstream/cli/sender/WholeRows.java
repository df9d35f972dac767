package io.krillstream.cli.sender;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.ingest.formats.SurveyFile;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Copies a file that may be being written, without a last row that has no line end yet. */
final class WholeRows {
    private static final int TAIL_BYTES = 2 << 20;

    private WholeRows() {}

    /** Returns whether a part of a row was held back. A packed file, GeoJSON or XML is copied whole: its reader can tell. */
    static boolean copy(Path from, Path to) throws IOException {
        try (FileChannel in = FileChannel.open(from);
                FileChannel out = FileChannel.open(
                        to,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE)) {
            // One byte past the limit is enough for the reader to refuse it.
            long size = out.transferFrom(in, 0, SurveyFile.MAX_BYTES + 1);
            String start = text(out, 0, 4);
            if (size > SurveyFile.MAX_BYTES
                    || start.startsWith("PK\3\4")
                    || start.startsWith("\37\213")
                    || start.startsWith("\320\317")
                    || text(out, 0, 64).matches("(?s)[\\s\0\357\273\277\377\376]*<.*")
                    || SurveyPaths.holdsPolygons(to)) {
                return false;
            }
            long tailStart = Math.max(0, size - TAIL_BYTES) & ~1L;
            String tail = text(out, tailStart, TAIL_BYTES + 1);
            String pattern = start.startsWith("\377\376") || start.matches("(?s)([^\0]\0){2}")
                    ? "%s\0"
                    : start.startsWith("\376\377") || start.matches("(?s)(\0[^\0]){2}") ? "\0%s" : "%s";
            int end = Math.max(
                    endOfLast(tail, pattern.replace("%s", "\n")), endOfLast(tail, pattern.replace("%s", "\r")));
            out.truncate(tailStart + end);
            return !tail.substring(end).matches("[\\s\0\032]*");
        }
    }

    /** In UTF-16 a line end is two bytes, at an even place. */
    private static int endOfLast(String bytes, String lineEnd) {
        int at = bytes.lastIndexOf(lineEnd);
        while (at > 0 && at % lineEnd.length() != 0) {
            at = bytes.lastIndexOf(lineEnd, at - 1);
        }
        return at < 0 ? 0 : at + lineEnd.length();
    }

    private static String text(FileChannel file, long from, int most) throws IOException {
        return new String(Channels.newInputStream(file.position(from)).readNBytes(most), StandardCharsets.ISO_8859_1);
    }
}
