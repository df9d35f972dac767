package io.krillstream.ingest.store;

import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.stream.Stream;

/** The records that an upload moves to another stratum. That is how it looks when each stratum numbers its own hauls or transects. */
final class StratumChanges {
    private long count;
    private String first = "";

    void replaced(SurveyRecord old, SurveyRecord now) {
        if (old instanceof Haul was && now instanceof Haul is) {
            note("haul " + is.haul(), was.stratum(), is.stratum());
        } else if (old instanceof AcousticInterval was && now instanceof AcousticInterval is) {
            note("an interval of transect " + is.transect(), was.stratum(), is.stratum());
        }
    }

    Stream<Warning> warnings(String survey) {
        return count == 0
                ? Stream.empty()
                : Stream.of(
                        FileWarning.STRATUM_CHANGED.warning(
                                "this file replaces " + Words.count(count, "record") + " of another stratum of "
                                        + survey + ", such as " + first
                                        + ". If those are different samples, they need different names, or the earlier ones are lost"));
    }

    private void note(String sample, String from, String to) {
        if (!from.equals(to) && count++ == 0) {
            first = sample + ", which was in " + from + " and is now in " + to;
        }
    }
}
