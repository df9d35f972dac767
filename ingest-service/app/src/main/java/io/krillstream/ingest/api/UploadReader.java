package io.krillstream.ingest.api;

import io.krillstream.access.Caller;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ForbiddenException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Reads uploads, only so many at a time that the heap is enough whatever is sent. */
@ApplicationScoped
class UploadReader {
    private static final int READERS = 2;

    /** A file that was accepted, and a digest of its records. */
    record Received(SurveyFile file, String digest) {}

    private final Semaphore turns = new Semaphore(READERS, true);
    private final SurveyCatalogue catalogue;
    private final UploadLimit limit;

    UploadReader(SurveyCatalogue catalogue, UploadLimit limit) {
        this.limit = limit;
        this.catalogue = catalogue;
    }

    Received read(Path path, String name, ReadOptions options, Caller caller) throws IOException, RefusedFileException {
        limit.take(caller);
        turns.acquireUninterruptibly();
        try {
            SurveyFile file = SurveyFile.read(
                    path,
                    name,
                    options,
                    () -> catalogue.strata().stream()
                            .filter(stratum -> caller.mayUploadTo(stratum.survey()))
                            .toList(),
                    catalogue.spellings(caller::mayUploadTo));
            List<String> others = file.surveys().stream()
                    .filter(survey -> !caller.mayUploadTo(survey))
                    .toList();
            if (!others.isEmpty()) {
                file.close();
                throw new ForbiddenException(
                        "the token does not name the survey " + Words.some(others) + ". None of the file was stored");
            }
            return new Received(file, Json.digest(file.stream().iterator()));
        } finally {
            turns.release();
        }
    }
}
