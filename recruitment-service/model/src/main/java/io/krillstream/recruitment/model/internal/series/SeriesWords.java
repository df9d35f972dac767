package io.krillstream.recruitment.model.internal.series;

import io.krillstream.recruitment.model.Pooled;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The headlines and warnings of a series.
 *
 * @param others the seasons at the second age
 */
record SeriesWords(SeriesEstimate series, List<SeriesEstimate.Entry> others) {
    private static final String OTHER_MEAN = "otherAge.mean";

    static String symbol(@Nullable Integer age) {
        return age == null ? "R" : "R(" + age + ")";
    }

    List<Headline> headlines() {
        List<Headline> headlines = ofFirstAge();
        headlines.add(
                0, Headline.of("unweighted.surveys", "seasons", series.surveys().size(), ""));
        Pooled other = series.otherAge();
        if (other != null) {
            headlines.add(Headline.of(
                    OTHER_MEAN, "unweighted mean " + symbol(others.get(0).age()), other.mean(), ""));
        }
        return headlines;
    }

    List<Warning> warnings() {
        List<String> leftOut =
                series.leftOut().stream().map(SeriesEstimate.LeftOut::survey).toList();
        List<String> undated = surveysWhere(entry -> entry.season() == null && entry.limits() != null);
        return Stream.of(
                        doubts(
                                series.surveys(),
                                ofFirstAge().stream().map(Headline::name).toArray(String[]::new)),
                        doubts(others, OTHER_MEAN),
                        RecruitmentWarning.SEASON_ASSUMED
                                .warningIf(
                                        !undated.isEmpty(),
                                        () -> "neither a date nor a year in its name gives the season of "
                                                + Words.some(undated) + ", so each counts as a season of its own")
                                .map(warning -> warning.doubtIf(true)),
                        SharedWarning.SURVEYS_LEFT_OUT.warningIf(
                                !leftOut.isEmpty(), () -> "left out: " + Words.some(leftOut)))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Headline> ofFirstAge() {
        List<Headline> headlines = headlines("unweighted", series.unweighted());
        if (series.weighted() != null) {
            headlines.addAll(headlines("weighted", series.weighted()));
        } else {
            String reason = surveysWhere(entry -> entry.weight() != null).isEmpty()
                    ? "not every season has a bootstrap standard error above zero"
                    : "the weights take the mean far from that of most seasons";
            headlines.add(
                    Headline.withheld("weighted.mean", "weighted mean " + symbol(series.recruitAge()), "", reason));
        }
        if (series.netVariance() != null) {
            headlines.add(Headline.of("netVariance", "variance net of sampling error", series.netVariance(), ""));
        }
        return headlines;
    }

    private List<Headline> headlines(String name, Pooled pooled) {
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of(name + ".mean", name + " mean " + symbol(series.recruitAge()), pooled.mean(), ""),
                Headline.of(name + ".standardError", name + " SE", pooled.standardError(), ""),
                Headline.of(name + ".sd", name + " SD", pooled.sd(), "")));
        if (pooled.cv() != null) {
            headlines.add(Headline.of(name + ".cv", name + " CV", pooled.cv(), ""));
        }
        return headlines;
    }

    private static Optional<Warning> doubts(List<SeriesEstimate.Entry> seasons, String... figures) {
        return Warnings.doubtfulMembers(seasons, SeriesEstimate.Entry::survey, SeriesEstimate.Entry::doubts)
                .map(warning -> warning.prefixed("in " + symbol(seasons.get(0).age()) + ", ")
                        .about(figures));
    }

    private List<String> surveysWhere(Predicate<SeriesEstimate.Entry> concerned) {
        return series.surveys().stream()
                .filter(concerned)
                .map(SeriesEstimate.Entry::survey)
                .toList();
    }
}
