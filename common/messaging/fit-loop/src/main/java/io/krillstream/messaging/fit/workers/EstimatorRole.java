package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.RecordKind;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.StoredArchive;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.estimator.AdviceRun;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** An estimator keeps the surveys' records, fits their units, and makes its advice and syntheses from those results. */
record EstimatorRole(Estimator<?, ?> model, SurveyMemory memory) implements ModelRole {
    @Override
    public Set<RecordKind> storedRecords() {
        return model.usesAcoustics()
                ? EnumSet.allOf(RecordKind.class)
                : EnumSet.complementOf(EnumSet.of(RecordKind.INTERVAL));
    }

    @Override
    public Estimation<?, ?> estimation(ProjectedSurvey survey) {
        return survey.estimation(model, memory);
    }

    /** The survey's advice goes with the report, once every unit has its result. */
    @Override
    public List<Outgoing> report(ProjectedSurvey survey) {
        List<UnitState> states = survey.units().states();
        long newest = states.stream().mapToLong(UnitState::revision).max().orElse(0);
        List<Outgoing> records = new ArrayList<>();
        List<Progress.UnitRevision> advice = new ArrayList<>();
        if (newest > 0 && AdviceRun.isGivenBy(model)) {
            advice.add(new Progress.UnitRevision(AdviceKind.of(kind()), new Unit(survey.name(), null, null), newest));
            if (states.stream().noneMatch(UnitState::isPending)
                    && survey.units().claimAdvice(newest)) {
                records.addAll(Announcements.of(kind(), Announcements.sendable(kind(), advice(survey, newest)), null));
            }
        }
        records.addAll(Announcements.ofProgress(kind(), survey, states, advice));
        return records;
    }

    @Override
    public boolean isSynthesisDue(Handle handle, SynthesisState state) {
        return state.isDue();
    }

    @Override
    public boolean hasRenewedInputs(Handle handle, SynthesisState state) {
        return true;
    }

    @Override
    public List<SynthesisRun> syntheses(StoredArchive archive, Settings settings, SynthesisState state) {
        return SynthesisRun.allOf(model, archive, settings, state.inputDigests());
    }

    private Result advice(ProjectedSurvey survey, long revision) {
        try {
            return AdviceRun.of(model, survey.units().results());
        } catch (IllegalArgumentException unreadable) {
            return AdviceRun.failure(
                    model, survey.name(), revision, "a stored result cannot be read: " + unreadable.getMessage());
        }
    }
}
