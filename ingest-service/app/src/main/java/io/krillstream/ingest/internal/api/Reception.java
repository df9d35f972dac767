package io.krillstream.ingest.internal.api;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.internal.store.StoredStrata;
import io.krillstream.survey.internal.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;

/** Reads uploads, only so many at a time that the heap is enough whatever is sent. */
@ApplicationScoped
class Reception {
    private static final int READERS = 2;

    /** A file that was accepted, and a digest of its records. */
    record Received(SurveyFile file, String digest) {}

    private final Semaphore turns = new Semaphore(READERS, true);
    private final StoredStrata strata;

    Reception(StoredStrata strata) {
        this.strata = strata;
    }

    Received read(Path path, String name, ReadOptions options) throws IOException, RefusedFileException {
        turns.acquireUninterruptibly();
        try {
            SurveyFile file = SurveyFile.read(path, name, options, strata::all);
            return new Received(file, Json.digest(file.stream().iterator()));
        } finally {
            turns.release();
        }
    }
}
