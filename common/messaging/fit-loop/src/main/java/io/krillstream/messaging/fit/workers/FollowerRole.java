package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.messaging.fit.rules.FollowedState;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.store.FollowedLedger;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.StoredArchive;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** A follower keeps the surveys' revisions and settings, and waits until the estimators' results have caught up. */
record FollowerRole(Follower<?, ?, ?> model) implements ModelRole {
    @Override
    public Set<RecordKind> storedRecords() {
        return Set.of();
    }

    @Override
    public Estimation<?, ?> estimation(ProjectedSurvey survey) {
        return Estimation.withoutUnits(model, survey.name());
    }

    @Override
    public List<Outgoing> report(ProjectedSurvey survey) {
        return Announcements.ofProgress(kind(), survey, survey.units().states(), List.of());
    }

    @Override
    public boolean isSynthesisDue(Handle handle, SynthesisState state) {
        return state.isDue() && new FollowedLedger(handle).state().reflects(state.allRevisions(), model.follows());
    }

    @Override
    public boolean hasRenewedInputs(Handle handle, SynthesisState state) {
        FollowedLedger ledger = new FollowedLedger(handle);
        FollowedState heard = ledger.state();
        return heard.reflects(state.allRevisions(), model.follows())
                && heard.isRenewed(ledger.versions(), model.follows());
    }

    @Override
    public List<SynthesisRun> syntheses(StoredArchive archive, Settings settings, SynthesisState state) {
        return List.of(SynthesisRun.of(model, archive.followed(), settings));
    }
}
