package io.krillstream.yield.model.internal.analysis;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.YieldSettings;
import io.krillstream.yield.model.internal.inputs.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The yield model as a result across surveys. {@code source} makes its scenario. */
public record YieldModel(BiFunction<Archive, YieldSettings, Optional<Scenario>> source)
        implements Synthesis<YieldSettings, Scenario, YieldEstimate> {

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
    public Optional<Scenario> inputs(Archive archive, YieldSettings settings) {
        return source.apply(archive, settings);
    }

    @Override
    public Outcome<YieldEstimate> estimate(Scenario inputs, YieldSettings settings, Bootstrap bootstrap) {
        return new YieldAnalysis(inputs, settings, bootstrap).outcome();
    }

    @Override
    public List<TableLayout<YieldEstimate, ?>> exportTables() {
        return Stream.concat(
                        printedTables().stream(),
                        Stream.<TableLayout<YieldEstimate, ?>>of(TableLayout.ofList("yield-fan", YieldEstimate::fan)
                                .column("year", YieldEstimate.Year::year)
                                .column("p5", year -> year.spawningBiomass().p5())
                                .column("p25", year -> year.spawningBiomass().p25())
                                .column("median", year -> year.spawningBiomass().median())
                                .column("p75", year -> year.spawningBiomass().p75())
                                .column("p95", year -> year.spawningBiomass().p95())))
                .toList();
    }

    @Override
    public List<TableLayout<YieldEstimate, ?>> printedTables() {
        return List.of(
                TableLayout.ofList("yield-inputs", YieldEstimate::inputs)
                        .column("input", YieldEstimate.Input::name)
                        .column("value", YieldEstimate.Input::value)
                        .column("source", input -> (input.measured() ? "measured: " : "assumed: ") + input.source()),
                TableLayout.ofList("yield-rules", YieldEstimate::curve)
                        .column("gamma", YieldEstimate.Rules::gamma)
                        .column("depletion", YieldEstimate.Rules::depletion)
                        .column("escapement", YieldEstimate.Rules::escapement),
                variants("yield-left-out", "left_out", YieldEstimate::leftOut),
                variants("yield-sensitivity", "change", YieldEstimate::sensitivity));
    }

    private static TableLayout<YieldEstimate, ?> variants(
            String name, String heading, Function<YieldEstimate, List<YieldEstimate.Variant>> rows) {
        return TableLayout.ofList(name, rows)
                .column(heading, YieldEstimate.Variant::change)
                .column("gamma", YieldEstimate.Variant::gamma)
                .column("gamma1", YieldEstimate.Variant::gamma1)
                .column("gamma2", YieldEstimate.Variant::gamma2)
                .column("reason", YieldEstimate.Variant::reason);
    }
}
