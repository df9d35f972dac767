package io.krillstream.recruitment.model;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.RecruitmentSettings;
import java.util.ArrayList;
import java.util.List;

/** The reasons to doubt a recruitment estimate. */
record RecruitmentDoubts(
        RecruitmentEstimate estimate, RecruitmentProfile profile, Mixture mixture, RecruitmentSettings settings) {
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!settings.expectedOverObserved().contains(estimate.expectedOverObserved())) {
            warnings.add(new Warning(
                    "poor_fit",
                    "the fitted age groups hold " + Words.rounded(estimate.expectedOverObserved(), 3)
                            + " times the observed density, so they do not describe the catch well"));
        }
        if (!profile.best().converged()) {
            warnings.add(new Warning("not_converged", "the search for the best fit did not settle"));
        }
        List<String> onBounds = mixture.onBounds(profile.best().point());
        // With next to no recruits, their mean length is anyone's guess and does not matter.
        if (estimate.profileLimits().upper() < settings.rivalDifference()) {
            onBounds.remove("the recruits' mean length");
        }
        if (!onBounds.isEmpty()) {
            warnings.add(new Warning(
                    "parameter_on_bound",
                    String.join(" and ", onBounds) + " ended on a bound, so R depends on that setting"));
        }
        profile.plausibleOptima().stream()
                .map(optimum -> mixture.proportion(optimum.point()))
                .filter(rival -> Math.abs(rival - estimate.proportion()) > settings.rivalDifference())
                .findFirst()
                .ifPresent(rival -> warnings.add(
                        new Warning("rival_optimum", "R = " + Words.rounded(rival, 2) + " fits almost as well")));
        return warnings;
    }
}
