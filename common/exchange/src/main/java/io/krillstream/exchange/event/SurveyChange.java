package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data of an event on the survey topic. */
public sealed interface SurveyChange {

    /** New or corrected records, each of which replaces any with the same key. */
    record Recorded(List<Haul> hauls, List<AcousticInterval> intervals, List<Stratum> strata, Ancillary ancillary)
            implements SurveyChange {
        public Recorded {
            hauls = List.copyOf(hauls);
            intervals = List.copyOf(intervals);
            strata = List.copyOf(strata);
            ancillary = requireNonNullElse(ancillary, Ancillary.NONE);
        }

        /** Sorts records by kind. */
        public static Recorded of(List<SurveyRecord> records) {
            Survey sorted = Survey.of(records.get(0).survey(), records);
            return new Recorded(sorted.hauls(), sorted.intervals(), sorted.strata(), sorted.ancillary());
        }

        /** The records of every kind. */
        public List<SurveyRecord> records() {
            return Stream.<List<? extends SurveyRecord>>of(hauls, intervals, strata, ancillary.records())
                    .<SurveyRecord>flatMap(List::stream)
                    .toList();
        }
    }

    /** A haul that is to enter no estimate. */
    record HaulWithdrawn(@Nullable String leg, String haul) implements SurveyChange {
        public HaulWithdrawn {
            Names.check(leg, requireNonNull(haul, "haul"));
        }
    }

    /** Records other than hauls that are to enter no estimate, each as it last stood. */
    record RecordsWithdrawn(List<AcousticInterval> intervals, List<Stratum> strata, Ancillary ancillary)
            implements SurveyChange {
        public RecordsWithdrawn {
            intervals = List.copyOf(intervals);
            strata = List.copyOf(strata);
            ancillary = requireNonNullElse(ancillary, Ancillary.NONE);
        }

        /** The records of every kind. */
        public List<SurveyRecord> records() {
            return new Recorded(List.of(), intervals, strata, ancillary).records();
        }
    }

    /** Every record that the survey has is to enter no estimate. Its settings stay. */
    record SurveyWithdrawn() implements SurveyChange {}

    /**
     * The first part of a revision that undoes an earlier one. The parts after it say what that changes.
     *
     * @param reinstated true if that revision had been undone, and now counts again
     */
    record Undone(long revision, boolean reinstated) implements SurveyChange {}

    /** Settings that replace the survey's earlier ones. */
    record SettingsChanged(Settings settings) implements SurveyChange {
        public SettingsChanged {
            requireNonNull(settings, "settings");
        }
    }

    /** The last part of a revision. Nothing is fitted until it and every part before it have arrived. */
    record RevisionClosed() implements SurveyChange {}
}
