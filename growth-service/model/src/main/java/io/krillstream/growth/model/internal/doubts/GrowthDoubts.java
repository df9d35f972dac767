package io.krillstream.growth.model.internal.doubts;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.kernel.KernelFitter;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.kernel.Survival;
import io.krillstream.growth.model.internal.legs.GrowthFit;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What speaks against the growth of some legs.
 *
 * @param closed the fit of Shelton et al. (2013), in which no krill leave or arrive
 */
public record GrowthDoubts(GrowthFit survival, GrowthFit closed, GrowthSettings settings) {
    private static final double CUT_MOVE_MM = 1;

    public static GrowthDoubts of(LegSequence legs, GrowthSettings settings) {
        return new GrowthDoubts(
                GrowthFit.of(legs, KernelFitter.Extra.SURVIVAL, settings),
                GrowthFit.of(legs, KernelFitter.Extra.NONE, settings),
                settings);
    }

    /** The fit that the settings choose. */
    public GrowthFit fit() {
        return settings.survival() ? survival : closed;
    }

    /** The reasons to give no growth. The paper's fit, if it is chosen, is given however poor it is. */
    public List<Warning> faults() {
        Stream<Warning> ofFit = settings.survival() ? poorFit(survival) : Stream.empty();
        return Stream.concat(new LegDoubts(fit().legs(), settings).faults(), ofFit)
                .toList();
    }

    /** The doubts and notes of growth that is given. */
    public List<Warning> warnings() {
        Stream<Warning> ofFit = Stream.of(notClosed(), unequalRates(), onBound(), extrapolation())
                .flatMap(Optional::stream);
        return Stream.of(
                        settings.survival() ? Stream.<Warning>empty() : poorFit(closed),
                        ofFit,
                        new LegDoubts(fit().legs(), settings).warnings())
                .flatMap(each -> each)
                .toList();
    }

    /** The ways in which a fit is unstable or implausible. */
    public Stream<Warning> poorFit(GrowthFit fit) {
        GrowthSettings.Checks checks = settings.checks();
        double incrementMm = incrementMm(fit.best());
        double otherMm = fit.equals(survival)
                ? DoubleStream.of(-CUT_MOVE_MM, CUT_MOVE_MM)
                        .mapToObj(byMm -> incrementMm(fit.fitter().withCutMoved(byMm)))
                        .max(Comparator.comparingDouble(mm -> Math.abs(mm - incrementMm)))
                        .orElseThrow()
                : incrementMm(survival.best());
        double days = requireNonNullElse(fit.legs().days(), Survival.USUAL_DAYS);
        double maxMm = checks.maxDailyMm() * Math.max(days, checks.minDays());
        return Stream.of(
                        GrowthWarning.POOR_FIT.warningIf(
                                incrementMm < -settings.poorFitShrinkageMm(),
                                () -> "krill seem to shrink by over " + Words.plain(settings.poorFitShrinkageMm())
                                        + " mm. The legs may have sampled different krill, or be in the wrong order"),
                        GrowthWarning.POOR_FIT.warningIf(
                                incrementMm > maxMm,
                                () -> "growth of over " + Words.rounded(maxMm, 2) + " mm in "
                                        + (fit.legs().days() == null ? "a month" : Words.plain(days) + " days")
                                        + " is implausible. The legs may have sampled different krill, or their dates may be wrong or missing"),
                        GrowthWarning.POOR_FIT.warningIf(
                                Math.abs(otherMm - incrementMm) > checks.survivalDifferenceMm(),
                                () -> "growth changes by " + Words.rounded(Math.abs(otherMm - incrementMm), 2)
                                        + " mm with which small krill are taken to leave or arrive"),
                        Warnings.notConverged(fit.best().converged()))
                .flatMap(Optional::stream);
    }

    private Optional<Warning> notClosed() {
        double divergence = closed.intervals().stream()
                .mapToDouble(each -> Math.max(each.divergenceBackward(), each.divergenceForward()))
                .max()
                .orElseThrow();
        double differenceMm = Math.abs(incrementMm(closed.best()) - incrementMm(survival.best()));
        return GrowthWarning.NOT_CLOSED.warningIf(
                divergence > settings.poorFitDivergence()
                        || differenceMm > settings.checks().survivalDifferenceMm(),
                () -> "small krill seem to " + (survival.best().survival().wholeGamma() < 0 ? "leave" : "arrive")
                        + " between the legs. The fit without survival has a divergence of "
                        + Words.rounded(divergence, 3)
                        + ", and differs by " + Words.rounded(differenceMm, 2) + " mm");
    }

    private Optional<Warning> unequalRates() {
        return GrowthWarning.LEGS_LEFT_OUT.warningIf(
                fit().fitter().fits().size() < fit().intervals().size(),
                () -> "one growth rate does not hold for all the legs, so each pair of legs is fitted alone");
    }

    private Optional<Warning> onBound() {
        return SharedWarning.PARAMETER_ON_BOUND.warningIf(
                fit().fitter().isOnBound(), () -> "beta, h or sigma ended on a bound");
    }

    private Optional<Warning> extrapolation() {
        LengthSample first = fit().best().samples().first();
        GrowthSettings.Checks checks = settings.checks();
        Range measured = new Range(first.lengthMm(0), first.lengthMm(first.size() - 1));
        long near = Math.round(first.countNear(settings.headlineLengthMm(), checks.nearMm()));
        return measured.contains(settings.headlineLengthMm()) && near >= checks.minKrillNear()
                ? Optional.empty()
                : Optional.of(GrowthWarning.EXTRAPOLATED.warning("growth at " + Words.plain(settings.headlineLengthMm())
                        + " mm is an extrapolation: the first leg's krill measure "
                        + Words.plain(measured.min()) + " to " + Words.plain(measured.max())
                        + " mm, with " + near + " of them within " + Words.plain(checks.nearMm())
                        + " mm of that length"));
    }

    private double incrementMm(KernelFit fit) {
        return fit.incrementMm(settings.headlineLengthMm());
    }
}
