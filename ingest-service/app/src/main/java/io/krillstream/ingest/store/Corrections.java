package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has been left out of a survey, and why. An upload may bring some of it back, and must then say so. */
final class Corrections {
    private final List<Change> standing;
    private final Set<Change> overridden = new LinkedHashSet<>();

    Corrections(List<Change> changes) {
        this.standing = changes.stream()
                .filter(change -> change.leftOut() != null && !change.undone())
                .toList();
    }

    /** A survey's whole history is read only if something has ever been left out of it. */
    static Corrections read(Session session, String survey) {
        String sql = "select exists (select from {h-schema}correction where survey = ?1 and left_out is not null)";
        boolean any = session.list(Boolean.class, sql, survey).get(0);
        return new Corrections(any ? History.read(session, survey).changes() : List.of());
    }

    static void write(
            Session session, String survey, long revision, @Nullable Sample leftOut, @Nullable String reason) {
        session.execute(
                "insert into {h-schema}correction (survey, revision, left_out, reason) values (?1, ?2, nullif(?3, ''), nullif(?4, ''))",
                survey,
                revision,
                leftOut == null ? "" : Json.write(leftOut),
                requireNonNullElse(reason, ""));
    }

    /** Takes a record that the survey did not have. */
    void added(SurveyRecord record) {
        for (Change change : standing) {
            if (requireNonNull(change.leftOut()).covers(record)) {
                overridden.add(change);
            }
        }
    }

    Stream<Warning> warnings(String survey) {
        return overridden.stream()
                .map(change -> FileWarning.LEFT_OUT_COMES_BACK.warning(
                        requireNonNull(change.leftOut()).inWords() + " of " + survey + " was left out in revision "
                                + change.revision() + (change.reason() == null ? "" : " (" + change.reason() + ")")
                                + (requireNonNull(change.leftOut()).haul() == null
                                        ? ", and its intervals in this file count"
                                        : ", and this file brings it back")
                                + ". Take it out of the file, or leave it out again"));
    }
}
