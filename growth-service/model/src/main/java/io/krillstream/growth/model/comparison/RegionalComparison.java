package io.krillstream.growth.model.comparison;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.comparison.internal.ComparisonAnalysis;
import io.krillstream.growth.model.comparison.internal.PairFit;
import io.krillstream.growth.model.comparison.internal.RecordedLengths;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;
import java.util.Optional;

/** Tests whether a target population could come from a source, under other growth and mortality (Reid et al. 2002). */
public final class RegionalComparison
        implements Synthesis<ComparisonSettings, List<RegionalComparison.Samples>, ComparisonEstimate> {
    /** The hauls of one pair. */
    public record Samples(String sourceName, List<Haul> source, String targetName, List<Haul> target) {}

    @Override
    public String kind() {
        return "compare";
    }

    @Override
    public ComparisonSettings defaults() {
        return ComparisonSettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return List.of(
                TableLayout.ofList("comparison", "pairs")
                        .fields("source", "target")
                        .column("mortality_per_year", "mortality")
                        .limits("mortality_per_year", "mortalityLimits")
                        .column("squares_raw", "squaresRaw")
                        .column("squares_model_1", "squaresModel1")
                        .column("squares_model_2", "squaresModel2"),
                sweep("comparison-sweep"));
    }

    @Override
    public List<TableLayout> printedTables() {
        return List.of(
                TableLayout.ofList("pairs", "pairs")
                        .fields("source", "target", "mortality", "squaresRaw", "squaresModel1", "squaresModel2"),
                sweep("sweep"));
    }

    @Override
    public Optional<List<Samples>> inputs(Archive archive, ComparisonSettings settings) {
        return Optional.of(settings.pairs().stream()
                        .map(pair -> new Samples(
                                name(pair.source()),
                                hauls(archive, pair.source(), ComparisonSettings.Gear.NET),
                                name(pair.target()),
                                hauls(archive, pair.target(), ComparisonSettings.Gear.DIET)))
                        .toList())
                .filter(pairs -> !pairs.isEmpty());
    }

    @Override
    public Outcome<ComparisonEstimate> estimate(
            List<Samples> inputs, ComparisonSettings settings, Bootstrap bootstrap) {
        List<PairFit> pairs = inputs.stream()
                .map(samples -> new PairFit(
                        new RecordedLengths(samples.sourceName(), samples.source(), settings.classes()),
                        new RecordedLengths(samples.targetName(), samples.target(), settings.classes()),
                        settings))
                .toList();
        return new ComparisonAnalysis(settings, bootstrap).estimate(pairs);
    }

    private static List<Haul> hauls(Archive archive, ComparisonSettings.Sample sample, ComparisonSettings.Gear usual) {
        List<Haul> hauls = archive.hauls(sample.survey()).stream()
                .filter(haul -> (sample.stratum() == null || sample.stratum().equals(haul.stratum()))
                        && (sample.leg() == null || sample.leg().equals(haul.leg())))
                .toList();
        boolean diet = requireNonNullElse(sample.gear(), usual) == ComparisonSettings.Gear.DIET;
        List<Haul> ofGear = hauls.stream()
                .filter(haul -> (haul.trawlType() == TrawlType.DIET) == diet)
                .toList();
        return ofGear.isEmpty() && sample.gear() == null ? hauls : ofGear;
    }

    private static String name(ComparisonSettings.Sample sample) {
        return sample.survey()
                + (sample.stratum() == null ? "" : " " + sample.stratum())
                + (sample.leg() == null ? "" : " leg " + sample.leg());
    }

    private static TableLayout sweep(String name) {
        return TableLayout.ofList(name, "pairs.sweep")
                .estimateColumn("source", "pairs.source")
                .estimateColumn("target", "pairs.target")
                .column("selection_midpoint_mm", "midpointMm")
                .column("selection_slope_per_mm", "slope")
                .column("mortality_per_year", "mortality")
                .column("squares", "squares");
    }
}
