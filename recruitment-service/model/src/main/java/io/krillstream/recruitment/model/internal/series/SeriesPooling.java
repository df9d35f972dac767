package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.Pooled;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** The mean of R over surveys, with and without weights. */
public final class SeriesPooling {
    private static final String POOR = "its fit is poor. recruitment-series.includePoorFits keeps it";
    private static final double MAX_STANDARD_ERRORS = 3;

    private SeriesPooling() {}

    public static Outcome<SeriesEstimate> estimate(SeriesMembers inputs, SeriesSettings settings) {
        Map<Boolean, List<SurveyRecruitment>> isLeftOut = inputs.members().stream()
                .collect(Collectors.partitioningBy(member -> member.isPoorFit() && !settings.includePoorFits()));
        List<SurveyRecruitment> members = requireNonNull(isLeftOut.get(false));
        List<SurveyRecruitment> poor = requireNonNull(isLeftOut.get(true));
        List<SeriesEstimate.LeftOut> leftOut = Stream.concat(
                        poor.stream().map(member -> new SeriesEstimate.LeftOut(member.survey(), POOR)),
                        inputs.leftOut().stream())
                .toList();
        if (members.size() < 2) {
            return new Outcome.NotEstimable<>("a series needs R from 2 surveys, and has it from " + members.size()
                    + leftOut.stream()
                            .limit(1)
                            .map(first -> " (" + first.survey() + ": " + first.reason() + ")")
                            .collect(Collectors.joining()));
        }
        SeriesEstimate estimate = pool(members, leftOut);
        return new Outcome.Estimated<>(
                estimate, headlines(estimate), new SeriesDoubts(estimate, members, poor, inputs.leftOut()).warnings());
    }

    /** A year with R near 0 or 1 has a tiny standard error, and can pull the weighted mean far from the other years. */
    public static boolean hasOutlyingWeightedMean(SeriesEstimate series) {
        Pooled plain = series.unweighted();
        Pooled weighted = series.weighted();
        return weighted != null
                && (weighted.mean() < plain.mean() / 2
                        || 1 - weighted.mean() < (1 - plain.mean()) / 2
                        || Math.abs(weighted.mean() - plain.mean())
                                > MAX_STANDARD_ERRORS * plain.standardError() + Math.ulp(1.0));
    }

    private static SeriesEstimate pool(List<SurveyRecruitment> members, List<SeriesEstimate.LeftOut> leftOut) {
        double[] proportions =
                members.stream().mapToDouble(SurveyRecruitment::proportion).toArray();
        double[] errors = members.stream()
                .mapToDouble(SurveyRecruitment::standardErrorOrZero)
                .toArray();
        double[] weights = StatUtils.min(errors) > 0 ? Pooled.weights(errors) : null;
        List<SeriesEstimate.Entry> entries = new ArrayList<>();
        for (SurveyRecruitment member : members) {
            entries.add(new SeriesEstimate.Entry(
                    member.survey(),
                    member.leg(),
                    member.proportion(),
                    member.standardError(),
                    member.limits(),
                    weights == null ? null : weights[entries.size()],
                    member.doubts()));
        }
        boolean oneAge =
                members.stream().map(SurveyRecruitment::recruitAge).distinct().count() == 1;
        Pooled unweighted = Pooled.unweighted(proportions);
        Double sampling = members.stream().allMatch(member -> member.standardError() != null)
                ? StatUtils.sumSq(errors) / errors.length
                : null;
        return new SeriesEstimate(
                oneAge ? members.get(0).recruitAge() : null,
                unweighted,
                weights == null ? null : Pooled.weighted(proportions, errors),
                entries,
                leftOut,
                sampling,
                sampling == null ? null : Math.max(0, unweighted.variance() - sampling));
    }

    private static List<Headline> headlines(SeriesEstimate estimate) {
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of("unweighted.surveys", "surveys", estimate.surveys().size(), "")));
        headlines.addAll(headlines("unweighted", estimate.unweighted()));
        if (estimate.weighted() != null && !hasOutlyingWeightedMean(estimate)) {
            headlines.addAll(headlines("weighted", estimate.weighted()));
        }
        if (estimate.netVariance() != null) {
            headlines.add(Headline.of("netVariance", "variance net of sampling error", estimate.netVariance(), ""));
        }
        return headlines;
    }

    private static List<Headline> headlines(String name, Pooled pooled) {
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of(name + ".mean", name + " mean R", pooled.mean(), ""),
                Headline.of(name + ".standardError", name + " SE", pooled.standardError(), ""),
                Headline.of(name + ".sd", name + " SD", pooled.sd(), "")));
        if (pooled.cv() != null) {
            headlines.add(Headline.of(name + ".cv", name + " CV", pooled.cv(), ""));
        }
        return headlines;
    }
}
