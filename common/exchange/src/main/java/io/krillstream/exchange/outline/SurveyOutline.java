package io.krillstream.exchange.outline;

import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A survey's hauls and transects in brief, its length frequencies, and its strata.
 *
 * @param ownTargetStrength whether it has a table of target strength, which biomass uses in place of the model
 * @param legs the earliest first, or by name if their order is unknown
 */
public record SurveyOutline(
        String survey,
        List<HaulInBrief> hauls,
        List<TransectInBrief> transects,
        List<Lengths> lengths,
        List<Stratum> strata,
        boolean ownTargetStrength,
        List<String> legs) {

    /** A haul without its krill. */
    public record HaulInBrief(
            String stratum,
            @Nullable String leg,
            String haul,
            @Nullable LocalDate date,
            @Nullable Position position,
            long measured,
            @Nullable Double catchCount,
            @Nullable Double meanLengthMm) {}

    /**
     * The intervals of one transect in one stratum.
     *
     * @param meanNasc like the next, a plain mean of the intervals that have one
     * @param track some of its positions, the first and the last among them
     */
    public record TransectInBrief(
            String stratum,
            @Nullable String leg,
            String transect,
            long intervals,
            @Nullable Instant start,
            @Nullable Double meanNasc,
            @Nullable Double meanDensityGm2,
            List<Position> track) {}

    /**
     * The hauls of one stratum and leg, pooled.
     *
     * @param densities whether they give densities in place of measured krill
     * @param byLengthMm by the nearest whole millimetre
     */
    public record Lengths(
            String stratum, @Nullable String leg, boolean densities, SortedMap<Long, Double> byLengthMm) {}

    public static SurveyOutline of(Survey survey) {
        Outliner outliner = new Outliner(survey.name());
        survey.hauls().forEach(outliner::add);
        survey.intervals().forEach(outliner::add);
        survey.strata().forEach(outliner::add);
        survey.ancillary().targetStrength().forEach(outliner::add);
        return outliner.outline();
    }
}
