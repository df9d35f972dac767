package io.krillstream.exchange.upload;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One haul, or one transect, by name.
 *
 * @param stratum of a transect, if only its intervals in one stratum are meant
 */
public record Sample(
        @Nullable String leg,
        @Nullable String haul,
        @Nullable String transect,
        @Nullable String stratum) {

    /** Whether a record is this haul, or an interval of this transect. */
    public boolean covers(SurveyRecord record) {
        if (record instanceof Haul sent) {
            return sent.haul().equals(haul) && Objects.equals(sent.leg(), leg);
        }
        return record instanceof AcousticInterval sent
                && sent.transect().equals(transect)
                && Objects.equals(sent.leg(), leg)
                && (stratum == null || sent.stratum().equals(stratum));
    }

    /** A record in words, such as "interval 5 of transect 3". */
    public static String describe(SurveyRecord record) {
        if (record instanceof Haul haul) {
            return new Sample(haul.leg(), haul.haul(), null, null).inWords();
        }
        if (record instanceof AcousticInterval interval) {
            return "interval " + (interval.interval() == null ? "at " + interval.time() : interval.interval()) + " of "
                    + new Sample(interval.leg(), null, interval.transect(), null).inWords();
        }
        return record instanceof Stratum stratum
                ? "stratum " + stratum.stratum()
                : record.key().replace('/', ' ');
    }

    /** How the keys of its records begin. */
    public String keyPrefix() {
        return haul == null ? Names.key("interval", leg, transect, "") : Haul.keyOf(leg, haul);
    }

    /** As in "transect 3 in NORTH on leg 2". */
    public String inWords() {
        return (haul == null ? "transect " + transect : "haul " + haul)
                + (stratum == null ? "" : " in " + stratum)
                + (leg == null ? "" : " on leg " + leg);
    }
}
