package io.krillstream.ingest.size;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways in which a survey can be too large. Their names are stored. */
enum Measure {
    INTERVALS("acoustic intervals"),
    LENGTHS("rows of lengths, with each interval counted as two"),
    HAULS("hauls"),
    TRANSECTS("transects, counted on each leg"),
    STRATA("strata with data, counted on each leg"),
    OTHER_CHARACTERS("characters of polygons, casts and other records");

    /** One row of a survey's size. No name holds a tab, so one parts the leg from the rest. */
    record Tally(Measure measure, String name) {}

    private final String words;

    Measure(String words) {
        this.words = words;
    }

    /** What a record adds. The migration that counted version 1's records does the same in SQL. */
    static Map<Tally, Long> of(SurveyRecord record, String json) {
        if (record instanceof AcousticInterval interval) {
            return Map.of(
                    new Tally(INTERVALS, ""),
                    1L,
                    new Tally(LENGTHS, ""),
                    2L,
                    TRANSECTS.onLeg(interval.leg(), interval.transect()),
                    1L,
                    STRATA.onLeg(interval.leg(), interval.stratum()),
                    1L);
        }
        if (record instanceof Haul haul) {
            return Map.of(
                    new Tally(HAULS, ""),
                    1L,
                    new Tally(LENGTHS, ""),
                    (long) haul.lengthRows(),
                    STRATA.onLeg(haul.leg(), haul.stratum()),
                    1L);
        }
        return Map.of(new Tally(OTHER_CHARACTERS, ""), (long) json.codePointCount(0, json.length()));
    }

    /** A survey that is over a limit already may still be corrected, or made smaller. */
    void require(String survey, long before, long after, SurveyLimits limits) {
        long limit = switch (this) {
            case INTERVALS -> limits.intervals();
            case LENGTHS -> limits.lengths();
            case HAULS -> limits.hauls();
            case TRANSECTS -> limits.transects();
            case STRATA -> limits.strata();
            case OTHER_CHARACTERS -> limits.otherCharacters();
        };
        if (after > limit && after > before) {
            throw new SurveyTooLargeException(String.format(
                    Locale.ROOT,
                    "survey %s would have %,d %s, and the limit is %,d. %s",
                    survey,
                    after,
                    words,
                    limit,
                    this == TRANSECTS || this == STRATA
                            ? "Check which column names them, or use another survey name"
                            : "Take some back, or use another survey name"));
        }
    }

    private Tally onLeg(@Nullable String leg, String name) {
        return new Tally(this, requireNonNullElse(leg, "") + "\t" + name);
    }
}
