package io.krillstream.recruitment.model.internal.density;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reasons to doubt the catches and volumes by which measured krill become densities. */
final class RaisingDoubts {
    // A haul with nearly as many measured krill as the subsampled ones was probably subsampled too.
    private static final double NEARLY_A_SUBSAMPLE = 0.95;
    private static final double MAX_VOLUME_RATIO = 100;

    private RaisingDoubts() {}

    static List<Warning> of(List<Haul> hauls) {
        List<Haul> withKrill =
                hauls.stream().filter(haul -> haul.measured() > 0).toList();
        return Stream.of(unstatedCatches(withKrill), unlikeVolumes(withKrill))
                .flatMap(Optional::stream)
                .toList();
    }

    static String names(List<Haul> hauls) {
        return (hauls.size() == 1 ? "haul " : "hauls ")
                + Words.some(hauls.stream().map(Haul::haul).toList());
    }

    /** With no subsampled haul to go by, those with the most krill measured are the suspects. */
    private static Optional<Warning> unstatedCatches(List<Haul> hauls) {
        List<Haul> stated =
                hauls.stream().filter(haul -> haul.catchCount() != null).toList();
        long subsample = stated.stream()
                .filter(haul -> requireNonNull(haul.catchCount()) > haul.measured())
                .mapToLong(Haul::measured)
                .max()
                .orElseGet(() -> hauls.stream().mapToLong(Haul::measured).max().orElse(0));
        List<Haul> suspects = hauls.stream()
                .filter(haul -> haul.catchCount() == null && haul.measured() >= NEARLY_A_SUBSAMPLE * subsample)
                .toList();
        return RecruitmentWarning.CATCH_UNSTATED.warningIf(
                !stated.isEmpty() && !suspects.isEmpty(),
                () -> "other hauls have a catch_count, but not " + names(suspects)
                        + ", with as many krill measured as in a subsample."
                        + " If more were caught, they count for too little");
    }

    private static Optional<Warning> unlikeVolumes(List<Haul> hauls) {
        List<Haul> byVolume = hauls.stream()
                .filter(haul -> haul.volumeM3() != null)
                .sorted(Comparator.comparingDouble(RaisingDoubts::volumeM3))
                .toList();
        if (byVolume.isEmpty()
                || volumeM3(byVolume.get(byVolume.size() - 1)) <= MAX_VOLUME_RATIO * volumeM3(byVolume.get(0))) {
            return Optional.empty();
        }
        Haul least = byVolume.get(0);
        Haul most = byVolume.get(byVolume.size() - 1);
        return Optional.of(RecruitmentWarning.UNLIKE_VOLUMES.warning(
                "haul " + least.haul() + " filtered " + Words.plain(volumeM3(least)) + " m3, and haul " + most.haul()
                        + " " + Words.plain(volumeM3(most)) + ". Check that all volumes are in cubic metres"));
    }

    private static double volumeM3(Haul haul) {
        return requireNonNull(haul.volumeM3());
    }
}
