package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.StoredArchive;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Model;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** The steps of the fit loop that differ between an estimator's service and a follower's. */
interface ModelRole {
    Model model();

    /** The kinds of survey record that the service keeps. */
    Set<RecordKind> storedRecords();

    /** A survey's units at its present revision, ready to be fitted. */
    Estimation<?, ?> estimation(ProjectedSurvey survey);

    /** The records that say how far the work on a survey has come. */
    List<Outgoing> report(ProjectedSurvey survey);

    /** Whether the results across surveys are out of date, and all that they read is at hand. */
    boolean isSynthesisDue(Handle handle, SynthesisState state);

    /** Whether all that the results across surveys read from other services has been renewed, and is at hand. */
    boolean hasRenewedInputs(Handle handle, SynthesisState state);

    /** The results across surveys, with their inputs read. */
    List<SynthesisRun> syntheses(StoredArchive archive, Settings settings, SynthesisState state);

    default String kind() {
        return model().kind();
    }
}
