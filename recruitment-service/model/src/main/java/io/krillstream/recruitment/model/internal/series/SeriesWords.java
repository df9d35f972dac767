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
import org.jspecify.annotations.Nullable;

/**
 * The headlines and warnings of a series.
 *
 * @param others the seasons at the second age
 */
record SeriesWords(SeriesEstimate series, List<SeriesEstimate.Entry> others) {
    static final String OTHER_MEAN = "otherAge.mean";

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
        List<Warning> warnings = new ArrayList<>();
        String[] figures = ofFirstAge().stream().map(Headline::name).toArray(String[]::new);
        doubts(series.surveys(), figures).ifPresent(warnings::add);
        doubts(others, OTHER_MEAN).ifPresent(warnings::add);
        // The rows of a table have no limits, and are seasons by the user's word.
        List<String> undated = series.surveys().stream()
                .filter(entry -> entry.season() == null && entry.limits() != null)
                .map(SeriesEstimate.Entry::survey)
                .toList();
        if (!undated.isEmpty()) {
            String words = "no date or year gives the season of " + Words.some(undated) + ", so each counts as one";
            warnings.add(RecruitmentWarning.SEASON_ASSUMED.warning(words).doubtIf(true));
        }
        if (!series.leftOut().isEmpty()) {
            List<String> names = series.leftOut().stream()
                    .map(SeriesEstimate.LeftOut::survey)
                    .toList();
            warnings.add(SharedWarning.SURVEYS_LEFT_OUT.warning("left out: " + Words.some(names)));
        }
        return warnings;
    }

    private List<Headline> ofFirstAge() {
        List<Headline> headlines = headlines("unweighted", series.unweighted());
        if (series.weighted() != null) {
            headlines.addAll(headlines("weighted", series.weighted()));
        } else {
            String reason = series.surveys().get(0).weight() == null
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
}
