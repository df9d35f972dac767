package io.krillstream.ingest.store;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A file's own warnings, and those that only the stored surveys can give. */
final class UploadWarnings {
    private UploadWarnings() {}

    static List<Warning> of(Session session, SurveyFile file, Collection<Revision> revisions) {
        List<Warning> warnings = new ArrayList<>(file.warnings());
        file.strataWithoutArea(strata(session, file.surveys())).ifPresent(warnings::add);
        revisions.stream().flatMap(Revision::warnings).forEach(warnings::add);
        revisions.stream()
                .filter(Revision::beginsAfresh)
                .forEach(revision -> wasWithdrawn(session, revision.survey()).ifPresent(warnings::add));
        return warnings;
    }

    private static List<Stratum> strata(Session session, List<String> surveys) {
        return session.list(String.class, """
                select payload from {h-schema}survey_record
                where kind = 'stratum' and survey = any (cast(?1 as text[])) and until_revision is null
                """, (Object) surveys.toArray(String[]::new)).stream()
                .map(json -> Json.read(json, Stratum.class))
                .toList();
    }

    private static Optional<Warning> wasWithdrawn(Session session, String survey) {
        History history = History.read(session, survey);
        return history.of(SurveyChange.SurveyWithdrawn.class)
                .findFirst()
                .filter(history::counts)
                .map(revision ->
                        FileWarning.SURVEY_WAS_WITHDRAWN.warning("survey " + survey + " was withdrawn in revision "
                                + revision + ", and now has these records only. krill restore brings back the others"));
    }
}
