package io.krillstream.recruitment.model;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.RecruitmentSettings;
import io.krillstream.survey.settings.SparseClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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
        // With next to no recruits, their mean length is anyone's guess and does not matter.
        List<String> onBounds = mixture.onBounds(
                profile.best().point(), estimate.profileLimits().upper() >= settings.rivalDifference());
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
        if (IntStream.range(1, mixture.groups())
                .anyMatch(i -> estimate.means().get(i) < estimate.means().get(0))) {
            warnings.add(
                    new Warning(
                            "groups_out_of_order",
                            "the first age group is not the shortest, so R is not the share of recruits. Narrow the bounds on the means"));
        }
        if (settings.sparseClasses() == SparseClasses.IGNORE) {
            IntStream.range(0, mixture.groups())
                    .filter(this::hides)
                    .forEach(
                            i -> warnings.add(
                                    new Warning(
                                            "hidden_component",
                                            "component " + (i + 1)
                                                    + " lies mostly in sparse classes, which this likelihood ignores, so the catch does not support its density, nor R. Set sparseClasses to count")));
        }
        return warnings;
    }

    /** Whether a group of some weight is mostly where no class constrains it, and far above what was caught there. */
    private boolean hides(int group) {
        double density = estimate.components().get(group).density();
        double total = estimate.components().stream()
                .mapToDouble(RecruitmentEstimate.Component::density)
                .sum();
        double unseen = density
                - estimate.classes().stream()
                        .filter(each -> each.limits() != null)
                        .mapToDouble(each -> each.expectedByComponent().get(group))
                        .sum();
        double caught = estimate.classes().stream()
                .filter(each -> each.limits() == null)
                .mapToDouble(RecruitmentEstimate.LengthClass::observed)
                .sum();
        return density > 0.01 * total && unseen > density / 2 && unseen > 2 * caught;
    }
}
