package io.krillstream.exchange.event;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Haul;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.Observation;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.internal.Json;
import java.util.Arrays;
import java.util.Locale;

/** The kinds of record, under the labels that databases store them by. */
public enum RecordKind {
    HAUL(Haul.class),
    INTERVAL(AcousticInterval.class),
    STRATUM(Stratum.class),
    TARGET_STRENGTH(TargetStrengthTable.class),
    OBSERVATION(Observation.class),
    CAST(Cast.class),
    EXPERIMENT(MoultExperiment.class);

    private final Class<? extends SurveyRecord> type;

    RecordKind(Class<? extends SurveyRecord> type) {
        this.type = type;
    }

    public static RecordKind of(SurveyRecord record) {
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(record))
                .findAny()
                .orElseThrow();
    }

    public static RecordKind labelled(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public SurveyRecord read(String json) {
        return Json.read(json, type);
    }
}
