package io.krillstream.system.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.ledger.Exclusion;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.ingest.formats.internal.ledger.MemoryLedger;
import io.krillstream.ingest.formats.internal.ledger.NewVersionException;
import io.krillstream.ingest.formats.internal.ledger.Standing;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The ledger's rules against a plain model, with no server. CorrectionsIT plays such histories over HTTP. */
class HistoriesTest {
    @Test
    void recordsAreThoseOfThePlainModelAfterEveryStep() throws Exception {
        Set<String> kinds = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("krill.histories", 500); seed++) {
            kinds.addAll(new RandomHistory("S" + seed, seed, new InMemory()).play());
        }
        assertThat(kinds).containsExactlyInAnyOrder("UNSAID", "asked", "REPLACE", "ADD", "undo", "exclude", "withdraw");
    }

    /** In place of a rollback, it plays all that went before into a new ledger. */
    private static final class InMemory implements Subject {
        private final List<Runnable> done = new ArrayList<>();
        private State state = new State();

        private static final class State extends MemoryLedger {
            final Map<Long, Exclusion> exclusions = new HashMap<>();
            final Set<Long> withdrawals = new HashSet<>();
            final Set<Long> undone = new HashSet<>();
            long revision;

            @Override
            public List<Exclusion> exclusions() {
                return exclusions.values().stream()
                        .filter(each -> !undone.contains(each.revision()))
                        .toList();
            }

            @Override
            public boolean isWithdrawn() {
                return !undone.containsAll(withdrawals);
            }
        }

        @Override
        public OptionalLong upload(String file, List<SurveyRecord> records, Intake.Intent intent) {
            try {
                return OptionalLong.of(apply(() -> {
                    Intake intake = new Intake(state, state.revision + 1, file, intent, false);
                    records.forEach(intake::add);
                    state.revision += intake.finish("S") ? 1 : 0;
                }));
            } catch (NewVersionException asked) {
                state = new State();
                done.forEach(this::perform);
                return OptionalLong.empty();
            }
        }

        @Override
        public long leaveOut(Sample sample) {
            return apply(() -> {
                Exclusion exclusion = new Exclusion(++state.revision, sample, List.of());
                state.exclusions.put(state.revision, exclusion);
                new Standing(state).leaveOut(exclusion);
            });
        }

        @Override
        public long withdraw() {
            return apply(() -> state.withdrawals.add(++state.revision));
        }

        @Override
        public long toggle(long revision) {
            return apply(() -> {
                state.revision++;
                if (!state.undone.remove(revision)) {
                    state.undone.add(revision);
                }
                new Standing(state).undo(revision, state.undone);
                if (state.exclusions.containsKey(revision) || state.withdrawals.contains(revision)) {
                    new Standing(state).settleAll();
                }
            });
        }

        @Override
        public Collection<SurveyRecord> records() {
            return state.standing();
        }

        private long apply(Runnable change) {
            perform(change);
            done.add(change);
            return state.revision;
        }

        private void perform(Runnable change) {
            change.run();
            if (state.isWithdrawn()) {
                state.remove(state.standing().stream().map(SurveyRecord::key).toList());
            }
        }
    }
}
