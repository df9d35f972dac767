package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.internal.transects.JollyHampton;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.Optional;

/** How much of a stratum has been surveyed, by its planned effort or else its degree of coverage (Aglen 1989). */
public record AcousticEffort(StratumData.WithDensity stratum, BiomassSettings.Coverage settings) {
    private static final double KM_PER_NMI = Position.METRES_PER_NMI / 1000;
    // A large stratum is finished at a lower degree. With this many transects, half the least degree is enough.
    private static final int SEVERAL_TRANSECTS = 5;
    private static final int MIN_TRANSECTS_OF_UNKNOWN_LENGTH = 3;
    private static final int MIN_TRANSECTS_WHILE_UNFINISHED = 4;
    // A ship seldom runs quite all that was planned.
    public static final double FINISHED_SHARE = 0.9;

    private static final double LIKELY_FINISHED_SHARE = 2.0 / 3;

    public BiomassEstimate.StratumCoverage coverage() {
        return new BiomassEstimate.StratumCoverage(
                stratum.name(),
                stratum.transects().count(),
                trackNmi().orElse(null),
                degree().orElse(null),
                shareOfPlan().isPresent(),
                shareDone().orElse(null),
                isLow());
    }

    public Optional<Double> shareDone() {
        return shareOfPlan()
                .or(() -> degree().map(degree -> degree / settings.finished()))
                .map(share -> Math.min(1, share));
    }

    /** Whether the stratum has barely begun. */
    public boolean isLow() {
        int transects = stratum.transects().count();
        if (settings.leastShare() == 0 || stratum.samples().areaKm2().isEmpty()) {
            return false;
        }
        // The first few transects lie side by side, and can be so alike that the CV collapses.
        if (transects < MIN_TRANSECTS_WHILE_UNFINISHED && shareDone().orElse(1.0) < LIKELY_FINISHED_SHARE) {
            return true;
        }
        // A planned number of transects cannot show whether the only transect so far is complete.
        if (shareOfPlan().isPresent() && (transects > 1 || shareOfPlannedTrack().isPresent())) {
            return shareOfPlan().get() < settings.leastShare();
        }
        double leastDegree = settings.leastShare() * settings.finished() / (transects >= SEVERAL_TRANSECTS ? 2 : 1);
        return degree().map(degree -> degree < leastDegree).orElse(transects < MIN_TRANSECTS_OF_UNKNOWN_LENGTH)
                || shareOfPlan().filter(share -> share < settings.leastShare()).isPresent();
    }

    Optional<Warning> warning() {
        String done = Words.count(stratum.transects().count(), "transect")
                + trackNmi().map(nmi -> " (" + Words.rounded(nmi, 3) + " nmi)").orElse("")
                + shareDone()
                        .map(share -> " so far, or " + Words.rounded(100 * share, 2) + "% of "
                                + (shareOfPlan().isPresent() ? "the planned effort" : "a usual survey of this area"))
                        .orElse("");
        String remedy = shareOfPlan().isPresent()
                ? ""
                : ". If no more is planned, say so with planned_transects or planned_nmi in the strata table";
        if (isLow()) {
            return Optional.of(BiomassWarning.LOW_COVERAGE.warning(
                    "the survey has barely begun, so it has no tonnes. It has " + done + remedy));
        }
        double share = shareDone().orElse(1.0);
        return BiomassWarning.PARTIAL_COVERAGE
                .warningIf(
                        share < FINISHED_SHARE,
                        () -> "the survey has " + done
                                + ". Its figures are from the part surveyed, which may be unlike the rest" + remedy)
                .map(warning -> warning.doubtIf(shareOfPlan().isPresent() || share < LIKELY_FINISHED_SHARE));
    }

    private JollyHampton sailed() {
        return stratum.samples().track().asSailed(stratum.intervalValue());
    }

    private Optional<Double> trackNmi() {
        return stratum.samples().track().hasDistances() ? Optional.of(sailed().totalLength()) : Optional.empty();
    }

    private Optional<Double> degree() {
        return trackNmi()
                .flatMap(nmi -> stratum.samples().areaKm2().map(areaKm2 -> nmi * KM_PER_NMI / Math.sqrt(areaKm2)));
    }

    private Optional<Double> shareOfPlan() {
        return shareOfPlannedTrack()
                .or(() -> stratum.samples()
                        .described()
                        .map(Stratum::plannedTransects)
                        .map(planned -> sailed().countInParts() / planned));
    }

    private Optional<Double> shareOfPlannedTrack() {
        return stratum.samples()
                .described()
                .map(Stratum::plannedNmi)
                .flatMap(planned -> trackNmi().map(nmi -> nmi / planned));
    }
}
