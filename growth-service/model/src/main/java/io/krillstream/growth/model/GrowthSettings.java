package io.krillstream.growth.model;

import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Settings of the kernel growth fit.
 *
 * @param level the coverage of the bootstrap limits
 * @param minBandwidthInClasses the floor of h; below it the kernel resolves the measuring grid, and whole-class shifts
 *     win spuriously
 * @param minKrill measured krill that a leg needs
 * @param minHauls hauls with krill that a leg needs
 * @param minDatedShare the share of a leg's krill that must come from dated hauls for it to have a reference day
 * @param headlineLengthMm the length at which growth is reported first
 * @param poorFitDivergence the divergence above which the population is noted not to be closed
 * @param poorFitShrinkageMm the loss of length, at the headline length, above which a fit is called poor
 * @param legs the legs to compare, earliest first; empty to choose them from the data
 * @param days days between the legs, by {@code SURVEY/STRATUM}, survey or stratum, in place of those from
 *     the hauls' dates. Only two legs are then used
 * @param bySex whether also to fit each sex by itself
 * @param bySubgroup whether also to fit each maturity stage, and each subgroup, by itself
 * @param massLaw turns growth in length into gain in mass
 * @param survival whether growth is that of the fit with survival, and not of the paper's fit to a closed population
 */
@BuiltByName
public record GrowthSettings(
        int replicates,
        double level,
        LengthClasses classes,
        double minBandwidthInClasses,
        Range beta,
        int minKrill,
        int minHauls,
        double minDatedShare,
        double headlineLengthMm,
        double poorFitDivergence,
        double poorFitShrinkageMm,
        List<String> legs,
        Map<String, Double> days,
        boolean bySex,
        Checks checks,
        boolean bySubgroup,
        MassLaw massLaw,
        AdviceSettings advice,
        boolean survival) {

    /**
     * What a fit is checked against.
     *
     * @param survivalLengthMm krill below this length may leave or arrive, if no trough in the lengths gives one
     * @param survivalDifferenceMm a fit is poor if it changes by more with which krill may leave or arrive
     * @param maxDailyMm a fit is poor if krill grow more than this in a day
     * @param minDays the days from the first leg to the last that a daily growth needs
     * @param minKrillNear growth is extrapolated if fewer first-leg krill lie within {@code nearMm} of the length
     */
    public record Checks(
            double survivalLengthMm,
            double survivalDifferenceMm,
            double maxDailyMm,
            double minDays,
            int minKrillNear,
            double nearMm) {
        /** For Antarctic krill in summer. */
        public static final Checks DEFAULTS = new Checks(31, 1, 0.25, 10, 20, 3);

        public Checks {
            Require.within("survivalLengthMm", survivalLengthMm, 10, 60);
            Require.positive("survivalDifferenceMm", survivalDifferenceMm);
            Require.positive("maxDailyMm", maxDailyMm);
            Require.within("minDays", minDays, 0, 365);
            Require.atLeast("minKrillNear", minKrillNear, 0);
            Require.positive("nearMm", nearMm);
        }
    }

    /** The settings of Shelton et al. (2013), with survival, and bounds that keep the likelihood finite. */
    public static final GrowthSettings DEFAULTS = GrowthSettingsBuilder.builder()
            .replicates(2000)
            .level(0.9)
            .classes(new LengthClasses(10, 65, 1))
            .minBandwidthInClasses(0.75)
            .beta(new Range(0.3, 2))
            .minKrill(300)
            .minHauls(5)
            .minDatedShare(0.5)
            .headlineLengthMm(30)
            .poorFitDivergence(0.1)
            .poorFitShrinkageMm(1)
            .legs(List.of())
            .days(Map.of())
            .bySex(true)
            .checks(Checks.DEFAULTS)
            .bySubgroup(true)
            .massLaw(MassLaw.CCAMLR_2000)
            .advice(AdviceSettings.DEFAULTS)
            .survival(true)
            .build();

    public GrowthSettings {
        Require.replicates(replicates);
        Require.level(level);
        Require.within("minBandwidthInClasses", minBandwidthInClasses, 0.1, 5);
        Require.positive("beta.min", beta.min());
        Require.atLeast("minKrill", minKrill, 2);
        Require.atLeast("minHauls", minHauls, 2);
        Require.within("minDatedShare", minDatedShare, 0, 1);
        Require.positive("headlineLengthMm", headlineLengthMm);
        Require.positive("poorFitDivergence", poorFitDivergence);
        Require.positive("poorFitShrinkageMm", poorFitShrinkageMm);
        Require.that(
                legs.size() != 1 && Set.copyOf(legs).size() == legs.size(),
                "legs must name two different legs or more, the earliest first");
        days.forEach((stratum, value) -> Require.positive("days." + stratum, value));
        Require.within("massLaw.b", massLaw.b(), 1, 5);
        Require.within("the grams that massLaw gives at 40 mm", massLaw.massG(40), 0.05, 5);
        legs = List.copyOf(legs);
        days = Collections.unmodifiableMap(new TreeMap<>(days));
    }
}
