package io.krillstream.recruitment.model.internal.doubts;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.SparseClasses;
import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.limits.MixtureFit;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** The reasons to doubt one fitted mixture. */
record MixtureDoubts(MixtureFit fit, RecruitmentSettings settings) {
    private static final double MIN_SHARE_THAT_MATTERS = 0.01;
    private static final double FEW_RECRUITS = 0.05;

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        poorFit().ifPresent(warnings::add);
        warnings.addAll(ofShape());
        warnings.addAll(hiddenComponents());
        return warnings;
    }

    /** Those that bear on its means and SDs, and not only on its densities. */
    List<Warning> ofShape() {
        return Stream.of(Warnings.notConverged(fit.profile().best().converged()), onBounds(), groupsOutOfOrder())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Warning> poorFit() {
        double[] inClasses =
                fit.shapes(fit.best()).stream().mapToDouble(StatUtils::sum).toArray();
        double expected = MathArrays.linearCombination(fit.mixture().densities(fit.best()), inClasses);
        double ratio = expected / fit.likelihood().observedTotal();
        return RecruitmentWarning.POOR_FIT.warningIf(
                !settings.expectedOverObserved().contains(ratio),
                () -> "the fitted age groups hold " + Words.rounded(ratio, 3)
                        + " times the observed density, so they do not describe the catch well");
    }

    /** Only the bounds that put R in doubt. The older groups overlap, and their means often end on one. */
    private Optional<Warning> onBounds() {
        Mixture mixture = fit.mixture();
        // With almost no recruits, their mean length is undetermined and does not affect R.
        boolean withRecruits = fit.profile().limits().upper() >= FEW_RECRUITS;
        List<String> names = new ArrayList<>();
        if (withRecruits && isOnBound(mixture.meanIndex(mixture.recruits()))) {
            names.add("the recruits' mean length");
        }
        if (mixture.model() == SpreadModel.CV && isOnBound(mixture.sdSlopeIndex())) {
            names.add("the CV");
        }
        if (mixture.model() == SpreadModel.LINEAR
                && isOnBound(mixture.sdInterceptIndex())
                && isOnBound(mixture.sdSlopeIndex())) {
            names.add("both terms of the SD");
        }
        if (mixture.model() == SpreadModel.FREE && withRecruits && isOnBound(mixture.sdIndex(mixture.recruits()))) {
            names.add("the recruits' SD");
        }
        return SharedWarning.PARAMETER_ON_BOUND.warningIf(
                !names.isEmpty(),
                () -> String.join(" and ", names) + " ended on a bound, so R depends on that setting");
    }

    private boolean isOnBound(int index) {
        Range bounds = fit.mixture().bounds(index);
        double value = fit.best()[index];
        return bounds.min() < bounds.max() && (value <= bounds.min() || value >= bounds.max());
    }

    private Optional<Warning> groupsOutOfOrder() {
        Mixture mixture = fit.mixture();
        double recruitsMm = mixture.meanMm(fit.best(), mixture.recruits());
        return RecruitmentWarning.GROUPS_OUT_OF_ORDER.warningIf(
                IntStream.range(mixture.recruits(), mixture.groups())
                        .anyMatch(group -> mixture.meanMm(fit.best(), group) < recruitsMm),
                () -> "the first age group is not the shortest, so R is not the share of recruits."
                        + " Narrow the bounds on the means");
    }

    private List<Warning> hiddenComponents() {
        if (settings.sparseClasses() != SparseClasses.IGNORE) {
            return List.of();
        }
        return IntStream.range(0, fit.mixture().groups())
                .filter(this::hides)
                .mapToObj(group -> RecruitmentWarning.HIDDEN_COMPONENT.warning(
                        "component " + (group + 1) + " lies mostly in sparse classes, which this likelihood ignores,"
                                + " so the catch does not support its density, nor R. Set sparseClasses to count"))
                .toList();
    }

    /** Whether a group of some weight is mostly where no class constrains it, and far above what was caught there. */
    private boolean hides(int group) {
        double[] densities = fit.mixture().densities(fit.best());
        double[] shape = fit.shapes(fit.best()).get(group);
        List<ClassCatch> catches = fit.densities().catches();
        double unseen = densities[group]
                * (1
                        - IntStream.range(0, shape.length)
                                .filter(j -> !catches.get(j).isSparse())
                                .mapToDouble(j -> shape[j])
                                .sum());
        double caught = catches.stream()
                .filter(ClassCatch::isSparse)
                .mapToDouble(ClassCatch::mean)
                .sum();
        return densities[group] > MIN_SHARE_THAT_MATTERS * StatUtils.sum(densities)
                && unseen > densities[group] / 2
                && unseen > 2 * caught;
    }
}
