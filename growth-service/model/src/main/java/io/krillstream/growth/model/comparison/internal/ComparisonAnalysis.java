package io.krillstream.growth.model.comparison.internal;

import io.krillstream.growth.model.comparison.ComparisonEstimate;
import io.krillstream.growth.model.comparison.ComparisonSettings;
import io.krillstream.growth.model.comparison.ComparisonWarning;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fits each pair that can be fitted, and sums up across the pairs. */
public record ComparisonAnalysis(ComparisonSettings settings, Bootstrap bootstrap) {
    public Outcome<ComparisonEstimate> estimate(List<PairFit> pairs) {
        List<ComparisonEstimate.Compared> compared = new ArrayList<>();
        List<ComparisonEstimate.LeftOut> leftOut = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (PairFit pair : pairs) {
            Consumer<Warning> warn =
                    warning -> warnings.add(warning.prefixed(pair.source.name + " to " + pair.target.name + ": "));
            Optional<String> reason = pair.whyNotEstimable();
            if (reason.isPresent()) {
                leftOut.add(new ComparisonEstimate.LeftOut(pair.source.name, pair.target.name, reason.get()));
                warn.accept(ComparisonWarning.PAIR_LEFT_OUT.warning(reason.get()));
            } else {
                compared.add(pair.fit(bootstrap, warn));
            }
        }
        if (compared.isEmpty()) {
            return new Outcome.NotEstimable<>(warnings.get(0).message());
        }
        ComparisonEstimate.Summary summary = compared.size() < 2 ? null : PairedSummary.summary(compared);
        return new Outcome.Estimated<>(
                new ComparisonEstimate(compared, leftOut, summary), headlines(compared.get(0), summary), warnings);
    }

    private List<Headline> headlines(ComparisonEstimate.Compared first, ComparisonEstimate.@Nullable Summary summary) {
        if (summary == null) {
            String uncertainty = Words.percent(settings.level()) + " haul bootstrap";
            return List.of(
                    mortality("mortality", "mortality M2", first.mortality(), first.mortalityLimits(), uncertainty));
        }
        List<Headline> headlines = new ArrayList<>(List.of(
                mortality("summary.meanMortality", "mean mortality M2", summary.meanMortality(), null, null),
                mortality("summary.standardError", "SE", summary.standardError(), null, null)));
        if (summary.t() != null && summary.p() != null) {
            headlines.add(Headline.of("summary.t", "paired t, raw against Model 2", summary.t(), ""));
            headlines.add(Headline.of("summary.p", "p", summary.p(), ""));
        }
        return headlines;
    }

    private static Headline mortality(
            String name, String label, @Nullable Double value, @Nullable Limits limits, @Nullable String uncertainty) {
        return new Headline(
                name, label, value, "per year", limits, uncertainty, value == null ? PairFit.NO_GAIN : null);
    }
}
