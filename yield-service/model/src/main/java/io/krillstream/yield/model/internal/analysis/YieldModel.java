package io.krillstream.yield.model.internal.analysis;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.YieldSettings;
import io.krillstream.yield.model.internal.inputs.FollowedResults;
import io.krillstream.yield.model.internal.inputs.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The yield model, which makes one result across surveys from the estimators' results. */
public final class YieldModel implements Follower<YieldSettings, Scenario, YieldEstimate> {

    public static final String KIND = "yield";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public YieldSettings defaults() {
        return YieldSettings.DEFAULTS;
    }

    @Override
    public Map<String, Set<String>> follows() {
        return FollowedResults.KINDS;
    }

    @Override
    public Optional<Scenario> inputs(PublishedResults results, YieldSettings settings) {
        return FollowedResults.scenario(results, settings);
    }

    @Override
    public Outcome<YieldEstimate> estimate(Scenario inputs, YieldSettings settings, Bootstrap bootstrap) {
        return new YieldAnalysis(inputs, settings, bootstrap).outcome();
    }

    @Override
    public List<TableLayout> exportTables() {
        TableLayout fan = TableLayout.ofList("yield-fan", "fan").fields("year");
        for (String point : List.of("p5", "p25", "median", "p75", "p95")) {
            fan = fan.column(point, "spawningBiomass." + point);
        }
        return Stream.concat(printedTables().stream(), Stream.of(fan)).toList();
    }

    @Override
    public List<TableLayout> printedTables() {
        return List.of(
                TableLayout.ofList("yield-inputs", "inputs")
                        .column("input", "name")
                        .fields("value", "measured", "source"),
                TableLayout.ofList("yield-rules", "curve").fields("gamma", "depletion", "escapement"),
                variants("yield-left-out", "left_out", "leftOut"),
                variants("yield-sensitivity", "change", "sensitivity"));
    }

    private static TableLayout variants(String name, String heading, String rows) {
        return TableLayout.ofList(name, rows).column(heading, "change").fields("gamma", "gamma1", "gamma2", "reason");
    }
}
