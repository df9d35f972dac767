package io.krillstream.ingest.store;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;

/** A file's own warnings, and those that only the stored surveys can give. */
final class UploadWarnings {
    private UploadWarnings() {}

    static Uni<List<Warning>> of(Mutiny.StatelessSession session, SurveyFile file, List<Revision> revisions) {
        return withoutArea(session, file)
                .chain(noArea -> Steps.all(
                                revisions.stream()
                                        .filter(Revision::beginsAfresh)
                                        .toList(),
                                revision -> wasWithdrawn(session, revision.survey()))
                        .map(withdrawn -> Stream.of(
                                        file.warnings().stream(),
                                        noArea.stream(),
                                        revisions.stream().flatMap(Revision::warnings),
                                        withdrawn.stream().flatMap(Optional::stream))
                                .flatMap(some -> some)
                                .toList()));
    }

    private static Uni<Optional<Warning>> withoutArea(Mutiny.StatelessSession session, SurveyFile file) {
        return session.createNativeQuery(
                        "select payload from {h-schema}survey_record where kind = 'stratum' and survey = any (cast(?1 as text[])) and until_revision is null",
                        String.class)
                .setParameter(1, file.surveys().toArray(String[]::new))
                .getResultList()
                .map(strata -> file.strataWithoutArea(strata.stream()
                        .map(json -> Json.read(json, Stratum.class))
                        .toList()));
    }

    private static Uni<Optional<Warning>> wasWithdrawn(Mutiny.StatelessSession session, String survey) {
        return History.read(session, survey)
                .map(history -> history.of(SurveyChange.SurveyWithdrawn.class)
                        .findFirst()
                        .filter(history::counts)
                        .map(revision -> FileWarning.SURVEY_WAS_WITHDRAWN.warning(
                                "survey " + survey + " was withdrawn in revision " + revision
                                        + ", and now has these records only. krill restore brings back the others")));
    }
}
