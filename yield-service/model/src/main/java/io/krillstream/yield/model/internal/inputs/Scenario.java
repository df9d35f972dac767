package io.krillstream.yield.model.internal.inputs;

import io.krillstream.survey.internal.Require;
import io.krillstream.survey.result.Warning;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.AssumptionsBuilder;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import java.util.List;
import java.util.SortedMap;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * All that a yield result rests on.
 *
 * @param recruitment null, with a {@code reason}, if the inputs give none
 * @param surveys each one's R, where that is known
 * @param sources where each measured group of inputs comes from, by {@link Group}. The rest are assumed
 * @param warnings about the inputs
 */
public record Scenario(
        Assumptions model,
        @Nullable RecruitmentMoments recruitment,
        @Nullable String reason,
        List<YieldEstimate.SurveyR> surveys,
        SortedMap<Group, String> sources,
        @Nullable NamedBiomass biomass,
        List<Warning> warnings) {

    /** Fewer seasons tell too little of the variance of R, and can even raise γ. */
    public static final int MIN_SEASONS = 5;

    public static final String NEEDS_SEASONS = "γ needs recruitment from " + MIN_SEASONS + " seasons";

    /** The inputs that can be measured. */
    public enum Group {
        RECRUITMENT,
        GROWTH,
        MASS,
        SURVEY_ERROR
    }

    /** A biomass that the user has named. */
    public record NamedBiomass(String name, double tonnes, double areaKm2) {}

    public Scenario withRuns(int runs) {
        Assumptions changed = AssumptionsBuilder.builder(model).runs(runs).build();
        return new Scenario(changed, recruitment, reason, surveys, sources, biomass, warnings);
    }

    /**
     * The plain mean and SD of some seasons' R, or an {@link IllegalArgumentException} if the model cannot take those.
     */
    public static RecruitmentMoments moments(List<YieldEstimate.SurveyR> seasons, int recruitClass) {
        double[] proportions =
                seasons.stream().mapToDouble(YieldEstimate.SurveyR::proportion).toArray();
        double sd = Math.sqrt(StatUtils.variance(proportions));
        return new RecruitmentMoments(StatUtils.mean(proportions), sd, proportions.length, recruitClass);
    }

    /** The place among the classes of recruits of this age. */
    static int classOf(int recruitAge, Assumptions model) {
        Require.that(
                recruitAge >= model.firstAge(),
                "the recruits are of age " + recruitAge + ", but firstAge is " + model.firstAge());
        return recruitAge - model.firstAge() + 1;
    }
}
