package io.krillstream.yield.model.internal.analysis;

import io.krillstream.survey.internal.Words;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.internal.inputs.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every input in words, and whether it was measured. */
final class InputList {

    private InputList() {}

    static List<YieldEstimate.Input> of(Scenario scenario, RecruitmentMoments r) {
        Map<String, Function<Assumptions, String>> values = new LinkedHashMap<>();
        values.put(
                "growth",
                m -> "Linf " + number(m.linf()) + " mm, K " + number(m.k()) + ", t0 " + number(m.t0()) + ", from "
                        + number(m.f0()) + " to " + number(m.f1()) + " of the year");
        values.put("mass law", m -> "a " + number(m.a()) + ", b " + number(m.b()));
        values.put("survey error", m -> "B0logsd " + number(m.b0LogSd()));
        values.put("maturity", m -> ramp(m.maturity()));
        values.put("selectivity", m -> ramp(m.selectivity()));
        values.put("ages", m -> m.firstAge() + " to " + (m.firstAge() + m.classes() - 1));
        values.put(
                "seasons",
                m -> "spawning " + days(m.spawningPoints()) + ", survey " + days(m.surveyPoints()) + ", fishing "
                        + days(m.fishingPoints()) + ", in days from 1 October");
        values.put("projection", m -> m.years() + " years, Fmax " + number(m.fMax()));
        values.put("runs", m -> Integer.toString(m.runs()));
        Map<String, Scenario.Group> groups = Map.of(
                "growth",
                Scenario.Group.GROWTH,
                "mass law",
                Scenario.Group.MASS,
                "survey error",
                Scenario.Group.SURVEY_ERROR);
        List<YieldEstimate.Input> inputs = new ArrayList<>(List.of(input(
                "recruitment",
                "mean " + number(r.mean()) + ", SD " + number(r.sd()) + ", " + r.surveys() + " surveys, age "
                        + (r.recruitClass() + scenario.model().firstAge() - 1),
                scenario.sources().get(Scenario.Group.RECRUITMENT),
                false)));
        values.forEach((name, value) -> inputs.add(input(
                name,
                value.apply(scenario.model()),
                groups.containsKey(name) ? scenario.sources().get(groups.get(name)) : null,
                value.apply(scenario.model()).equals(value.apply(Assumptions.DEFAULTS)))));
        return inputs;
    }

    private static YieldEstimate.Input input(String name, String value, @Nullable String measuredFrom, boolean usual) {
        return new YieldEstimate.Input(
                name,
                value,
                measuredFrom != null,
                measuredFrom != null ? measuredFrom : usual ? "CCAMLR's initial values of 2021" : "given");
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
