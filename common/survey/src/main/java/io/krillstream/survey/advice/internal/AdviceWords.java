package io.krillstream.survey.advice.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The advice for an estimate, as a sentence and as headlines. */
public record AdviceWords(SamplingAdvice.ForEstimate advice, AdviceSettings settings) {
    public String sentence() {
        SamplingAdvice.Place best = advice.places().get(0);
        String subject = "for " + advice.figure() + (advice.stratum() == null ? "" : " in " + advice.stratum())
                + ", take the next " + sample(best);
        if (advice.cv() == null) {
            return subject
                    + (best.tooFew() ? ", which has too few so far to tell the error" : ", which has the fewest");
        }
        Integer more = advice.moreForTarget();
        String target = "a CV of " + Words.plain(settings.targetCv());
        return subject + ": the CV would fall from " + Words.rounded(advice.cv(), 3) + " to "
                + Words.rounded(requireNonNull(best.cvWithOneMore()), 3) + ". "
                + (more == null
                        ? "Not even " + Words.count(EstimateAdvice.MAX_FOR_TARGET, "more", "more") + " would reach "
                                + target
                        : more == 0 ? "It has reached " + target : "About " + more + " more would reach " + target);
    }

    /** The labels name the place, so that the headlines say it all where the estimate is not at hand. */
    public List<Headline> headlines() {
        SamplingAdvice.Place best = advice.places().get(0);
        if (advice.cv() == null) {
            return List.of(Headline.of(
                    "taken", "first another " + sample(best) + ", where there are so far", best.taken(), ""));
        }
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of("cv", "CV now", advice.cv(), ""),
                Headline.of(
                        "cvWithOneMore",
                        "CV with one more " + sample(best),
                        requireNonNull(best.cvWithOneMore()),
                        "")));
        if (advice.moreForTarget() != null) {
            headlines.add(Headline.of(
                    "moreForTarget",
                    "more for a CV of " + Words.plain(settings.targetCv()),
                    advice.moreForTarget(),
                    ""));
        }
        return headlines;
    }

    private static String sample(SamplingAdvice.Place place) {
        String noun = place.sample().name().toLowerCase(Locale.ROOT);
        return noun + " in " + place.stratum() + (place.leg() == null ? "" : " on leg " + place.leg());
    }
}
