package io.krillstream.ingest.formats.internal.text;

import io.krillstream.ingest.formats.RefusedFileException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.IOUtils;

/** Refuses a file that is too large once it is unpacked, without unpacking more of it than the limit. */
public record SizeLimit(Findings findings) {
    public static final long MAX_BYTES = 256L << 20;

    /** Copies no more than a limit, and returns how much that was. */
    long copy(InputStream in, OutputStream out, long limit) throws IOException, RefusedFileException {
        long total = IOUtils.copyLarge(in, out, 0, limit + 1);
        if (total > limit) {
            throw tooLarge();
        }
        return total;
    }

    RefusedFileException tooLarge() {
        return findings.stop(
                "is larger than the limit of " + (MAX_BYTES >> 20) + " MB, unpacked. Split it between hauls");
    }
}
