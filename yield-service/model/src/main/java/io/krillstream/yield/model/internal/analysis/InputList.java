package io.krillstream.yield.model.internal.analysis;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.internal.Words;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.internal.inputs.Scenario;
import io.krillstream.yield.model.internal.inputs.Scenario.Group;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every input in words, and whether it was measured. */
record InputList(Scenario scenario) {
    List<YieldEstimate.Input> inputs(RecruitmentMoments r) {
        String recruitment = "mean " + number(r.mean()) + ", SD " + number(r.sd()) + ", " + r.surveys()
                + " surveys, age " + (r.recruitClass() + scenario.model().firstAge() - 1);
        return List.of(
                input("recruitment", Group.RECRUITMENT, m -> recruitment),
                input("growth", Group.GROWTH, InputList::growth),
                input("mass law", Group.MASS, m -> "a " + number(m.a()) + ", b " + number(m.b())),
                input("survey error", Group.SURVEY_ERROR, m -> "B0logsd " + number(m.b0LogSd())),
                input("maturity", null, m -> ramp(m.maturity())),
                input("selectivity", null, m -> ramp(m.selectivity())),
                input("ages", null, m -> m.firstAge() + " to " + (m.firstAge() + m.classes() - 1)),
                input("seasons", null, InputList::seasons),
                input("projection", null, m -> m.years() + " years, Fmax " + number(m.fMax())),
                input("runs", null, m -> Integer.toString(m.runs())));
    }

    /** @param group null for an input that is never measured */
    private YieldEstimate.Input input(String name, @Nullable Group group, Function<Assumptions, String> words) {
        String value = words.apply(scenario.model());
        String measuredFrom = group == null ? null : scenario.sources().get(group);
        boolean usual = group != Group.RECRUITMENT && value.equals(words.apply(Assumptions.DEFAULTS));
        String otherwise = usual ? "CCAMLR's initial values of 2021" : "given";
        return new YieldEstimate.Input(name, value, measuredFrom != null, requireNonNullElse(measuredFrom, otherwise));
    }

    private static String growth(Assumptions m) {
        return "Linf " + number(m.linf()) + " mm, K " + number(m.k()) + ", t0 " + number(m.t0()) + ", from "
                + number(m.f0()) + " to " + number(m.f1()) + " of the year";
    }

    private static String seasons(Assumptions m) {
        return "spawning " + days(m.spawningPoints()) + ", survey " + days(m.surveyPoints()) + ", fishing "
                + days(m.fishingPoints()) + ", in days from 1 October";
    }

    private static String ramp(Assumptions.Ramp ramp) {
        return "half at " + number(ramp.lowMm()) + " to " + number(ramp.highMm()) + " mm, width "
                + number(ramp.widthMm());
    }

    private static String days(List<Integer> points) {
        return points.get(0) + "-" + points.get(1);
    }

    private static String number(double value) {
        return Words.rounded(value, 4);
    }
}
