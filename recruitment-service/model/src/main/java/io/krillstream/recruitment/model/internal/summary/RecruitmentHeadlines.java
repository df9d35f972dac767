package io.krillstream.recruitment.model.internal.summary;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;

/** The figures of a recruitment estimate that are shown first: R, the other age's R, and the middle plain share. */
public final class RecruitmentHeadlines {
    private RecruitmentHeadlines() {}

    /** The name of an age's headline. */
    public static String nameOf(RecruitmentEstimate estimate, RecruitmentEstimate.OfAge share) {
        return share.age() == estimate.recruitAge() ? "proportion" : "byAge." + share.age();
    }

    public static List<Headline> of(RecruitmentEstimate estimate, RecruitmentSettings settings) {
        String level = Words.percent(settings.level());
        String ofRecruits = estimate.bootstrapLimits() == null
                ? " profile likelihood, too narrow if lengths cluster by haul"
                : ", spanning the haul bootstrap and the profile likelihood";
        List<Headline> headlines = new ArrayList<>();
        for (RecruitmentEstimate.OfAge each : estimate.byAge()) {
            boolean first = each.age() == estimate.recruitAge();
            String uncertainty = level + (first ? ofRecruits : " haul bootstrap");
            String label = "R(" + each.age() + ")";
            headlines.add(
                    first ? 0 : headlines.size(),
                    new Headline(nameOf(estimate, each), label, each.proportion(), "", each.limits(), uncertainty));
        }
        estimate.plainShares().stream()
                .skip(estimate.plainShares().size() / 2)
                .findFirst()
                .ifPresent(plain -> headlines.add(new Headline(
                        "plainShares." + Words.plain(plain.upToMm()),
                        "share up to " + Words.plain(plain.upToMm()) + " mm",
                        plain.share(),
                        "",
                        plain.limits(),
                        level + " haul jackknife")));
        return headlines;
    }
}
