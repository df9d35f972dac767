package io.krillstream.growth.model.comparison;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.ComparisonSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Could a target population come from a source, given other growth and mortality? (Reid et al. 2002) */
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
        List<ComparisonEstimate.Compared> pairs = new ArrayList<>();
        List<ComparisonEstimate.LeftOut> leftOut = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (Samples samples : inputs) {
            Consumer<Warning> warn = warning -> warnings.add(new Warning(
                    warning.code(), samples.sourceName() + " to " + samples.targetName() + ": " + warning.message()));
            PairFit fit = new PairFit(samples, settings);
            fit.lack()
                    .ifPresentOrElse(
                            reason -> {
                                leftOut.add(new ComparisonEstimate.LeftOut(
                                        samples.sourceName(), samples.targetName(), reason));
                                warn.accept(new Warning("pair_left_out", reason));
                            },
                            () -> pairs.add(fit.fit(bootstrap, warn)));
        }
        if (pairs.isEmpty()) {
            return new Outcome.NotEstimable<>(warnings.get(0).message());
        }
        ComparisonEstimate.Summary summary = pairs.size() < 2
                ? null
                : ComparisonEstimate.Summary.of(
                        pairs.stream()
                                .mapToDouble(ComparisonEstimate.Compared::mortality)
                                .toArray(),
                        pairs.stream()
                                .mapToDouble(ComparisonEstimate.Compared::squaresRaw)
                                .toArray(),
                        pairs.stream()
                                .mapToDouble(ComparisonEstimate.Compared::squaresModel2)
                                .toArray());
        return new Outcome.Estimated<>(
                new ComparisonEstimate(pairs, leftOut, summary), headlines(pairs.get(0), summary, settings), warnings);
    }

    private static List<Headline> headlines(
            ComparisonEstimate.Compared first,
            ComparisonEstimate.@Nullable Summary summary,
            ComparisonSettings settings) {
        if (summary == null) {
            return List.of(new Headline(
                    "mortality",
                    "mortality M2",
                    first.mortality(),
                    "per year",
                    first.mortalityLimits(),
                    Words.percent(settings.level()) + " haul bootstrap"));
        }
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of("summary.meanMortality", "mean mortality M2", summary.meanMortality(), "per year"),
                Headline.of("summary.standardError", "SE", summary.standardError(), "per year")));
        if (summary.t() != null && summary.p() != null) {
            headlines.add(Headline.of("summary.t", "paired t, raw against Model 2", summary.t(), ""));
            headlines.add(Headline.of("summary.p", "p", summary.p(), ""));
        }
        return headlines;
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
}
