package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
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
    static Uni<Corrections> read(Mutiny.StatelessSession session, String survey) {
        return session.createNativeQuery(
                        "select exists (select from {h-schema}correction where survey = ?1 and left_out is not null)",
                        Boolean.class)
                .setParameter(1, survey)
                .getSingleResult()
                .chain(any -> any
                        ? History.read(session, survey).map(History::changes)
                        : Uni.createFrom().item(List.<Change>of()))
                .map(Corrections::new);
    }

    static Uni<Integer> write(
            Mutiny.StatelessSession session,
            String survey,
            long revision,
            @Nullable Sample leftOut,
            @Nullable String reason) {
        return session.createNativeQuery(
                        "insert into {h-schema}correction (survey, revision, left_out, reason) values (?1, ?2, nullif(?3, ''), nullif(?4, ''))")
                .setParameter(1, survey)
                .setParameter(2, revision)
                .setParameter(3, leftOut == null ? "" : Json.write(leftOut))
                .setParameter(4, requireNonNullElse(reason, ""))
                .executeUpdate();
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
