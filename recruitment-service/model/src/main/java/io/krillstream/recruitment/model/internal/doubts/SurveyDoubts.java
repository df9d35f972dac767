package io.krillstream.recruitment.model.internal.doubts;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.internal.density.PlainShares;
import io.krillstream.recruitment.model.internal.strata.StratumAges;
import io.krillstream.recruitment.model.internal.strata.SurveyAges;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The reasons to doubt a result of one stratum or more, whichever age it is of. */
public record SurveyDoubts(SurveyAges ages, RecruitmentSettings settings) {
    private static final double LARGE_SHARE = 0.2;
    private static final double DISAGREEMENT = 0.2;

    /** The doubts of each fit that bears on the total. */
    public List<Warning> ofFits() {
        List<Warning> warnings = new ArrayList<>();
        for (StratumAges stratum : ages.strata()) {
            if (hasLargeShare(stratum)) {
                MixtureDoubts doubts = new MixtureDoubts(stratum.fit(), settings);
                (stratum.thin() ? doubts.ofShape() : doubts.warnings())
                        .forEach(each -> warnings.add(
                                ages.strata().size() == 1 ? each : each.prefixed("in " + stratum.name() + ", ")));
            }
        }
        Warnings.failedReplicates(ages.replicates()).ifPresent(warnings::add);
        List<String> thin = ages.strata().stream()
                .filter(stratum -> stratum.thin() && stratum.observed() > 0)
                .map(StratumAges::name)
                .toList();
        if (!thin.isEmpty()) {
            boolean restsOnOneHaul =
                    ages.strata().stream().anyMatch(each -> each.hauls().hauls() == 1 && hasLargeShare(each));
            warnings.add(RecruitmentWarning.THIN_STRATA
                    .warning("too few krill were caught in " + Words.some(thin)
                            + " for a fit, so they are divided by the lengths at age of the whole survey"
                            + (restsOnOneHaul ? ". One haul stands for much of the krill, with unknown error" : ""))
                    .doubtIf(restsOnOneHaul));
        }
        return warnings;
    }

    /** Compares R(1) with the plain share, which reveals a year class that was split or wrongly given age 2. */
    public Optional<Warning> against(PlainShares shares, double dividingMm) {
        double youngest = ages.best().share(0);
        double share = shares.below(dividingMm);
        return RecruitmentWarning.SHARES_DISAGREE.warningIf(
                Math.abs(youngest - share) > DISAGREEMENT,
                () -> "the fit makes " + Words.rounded(100 * youngest, 2) + "% of the krill one year old, but "
                        + Words.rounded(100 * share, 2) + "% of the catch is below "
                        + Words.rounded(dividingMm, 3)
                        + " mm. A year class may be cut in two, or one haul may dominate the catch");
    }

    /** A poor fit can make a stratum seem much larger than it is, or much smaller. */
    private boolean hasLargeShare(StratumAges stratum) {
        return stratum.areaShare() * stratum.best().from(0)
                        >= LARGE_SHARE * ages.best().from(0)
                || stratum.observed()
                        >= LARGE_SHARE
                                * ages.strata().stream()
                                        .mapToDouble(StratumAges::observed)
                                        .sum();
    }
}
