package io.krillstream.recruitment.model.internal.density;

import io.krillstream.survey.Haul;
import java.util.List;

/**
 * The hauls that look subsampled but have no catch count, where other hauls have one.
 *
 * @param raising the factor by which their catch probably exceeds what was measured
 */
record UnstatedCatches(List<Haul> suspects, double raising) {
    // A haul with nearly as many measured krill as the subsampled ones was probably subsampled too.
    private static final double NEARLY_A_SUBSAMPLE = 0.95;
    private static final double RAISING_IF_UNKNOWN = 10;

    /** With no subsampled haul to go by, those with the most krill measured are the suspects. */
    static UnstatedCatches among(List<Haul> hauls) {
        List<Haul> stated = hauls.stream()
                .filter(haul -> haul.catchCount() != null && haul.measured() > 0)
                .toList();
        List<Haul> subsampled =
                stated.stream().filter(haul -> raising(haul) > 1).toList();
        long subsample = (subsampled.isEmpty() ? hauls : subsampled)
                .stream().mapToLong(Haul::measured).max().orElse(0);
        return new UnstatedCatches(
                hauls.stream()
                        .filter(haul -> !stated.isEmpty() && haul.catchCount() == null)
                        .filter(haul -> haul.measured() >= NEARLY_A_SUBSAMPLE * subsample)
                        .toList(),
                subsampled.stream()
                        .mapToDouble(UnstatedCatches::raising)
                        .average()
                        .orElse(RAISING_IF_UNKNOWN));
    }

    /** The krill caught for each one measured. */
    static double raising(Haul haul) {
        return haul.catchCount() == null || haul.measured() == 0 ? 1 : haul.catchCount() / haul.measured();
    }
}
