package io.krillstream.recruitment.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns hauls into densities: measured counts, raised to the catch and divided by the volume filtered. */
final class NetCatches {
    private final LengthClasses classes;
    private final List<Haul> hauls;
    private final List<Haul> unmeasured;

    NetCatches(List<Haul> all, LengthClasses classes) {
        this.classes = classes;
        this.hauls = all.stream().filter(haul -> !isUnmeasured(haul)).toList();
        this.unmeasured = all.stream().filter(NetCatches::isUnmeasured).toList();
    }

    /** Why the hauls' densities cannot be compared, if they cannot. */
    Optional<String> conflict() {
        List<Haul> without = hauls.stream()
                .filter(haul -> haul.volumeM3() == null && haul.measured() > 0)
                .toList();
        return hasVolumes() && !without.isEmpty()
                ? Optional.of("some hauls have a volume, but not " + names(without)
                        + ". Give volume_m3 for every haul with a catch, or for none")
                : Optional.empty();
    }

    String densityUnit() {
        return hasVolumes() ? "per m3" : "per haul";
    }

    DensityAtLength densities() {
        double[] edges = IntStream.rangeClosed(0, classes.size())
                .mapToDouble(classes::lowerEdgeMm)
                .toArray();
        return new DensityAtLength(edges, hauls.stream().map(this::density).toList());
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!hasVolumes()) {
            warnings.add(new Warning("no_volumes", "the hauls have no volumes, so density is catch per haul"));
        }
        if (!unmeasured.isEmpty()) {
            warnings.add(new Warning(
                    "catch_not_measured", "left out " + names(unmeasured) + ", with a catch but no lengths"));
        }
        List<Haul> lowered = hauls.stream()
                .filter(haul -> haul.catchCount() != null && haul.catchCount() < haul.measured())
                .toList();
        if (!lowered.isEmpty()) {
            warnings.add(new Warning(
                    "catch_below_measured",
                    "more krill were measured than caught in " + names(lowered) + "; densities follow the catch"));
        }
        LengthFrequencies lengths = new LengthFrequencies(hauls, classes);
        Warnings.outsideClasses(lengths.outside(), classes).ifPresent(warnings::add);
        if (lengths.spacing() > 1) {
            warnings.add(new Warning(
                    "coarse_lengths",
                    "lengths were read to " + Words.plain(lengths.spacing() * classes.widthMm())
                            + " mm, so the classes between are falsely empty. Set recruitment.classes to match"));
        }
        return warnings;
    }

    private double[] density(Haul haul) {
        double raising = haul.catchCount() == null || haul.measured() == 0 ? 1 : haul.catchCount() / haul.measured();
        double volume = requireNonNullElse(haul.volumeM3(), 1.0);
        return Arrays.stream(classes.count(haul))
                .map(count -> count * raising / volume)
                .toArray();
    }

    // An empty haul has a density of zero whatever its volume.
    private boolean hasVolumes() {
        return hauls.stream().anyMatch(haul -> haul.volumeM3() != null && haul.measured() > 0);
    }

    private static boolean isUnmeasured(Haul haul) {
        return haul.measured() == 0 && haul.catchCount() != null && haul.catchCount() > 0;
    }

    private static String names(List<Haul> hauls) {
        return (hauls.size() == 1 ? "haul " : "hauls ")
                + Words.some(hauls.stream().map(Haul::haul).toList());
    }
}
