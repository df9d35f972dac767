package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.internal.transects.Track;
import io.krillstream.survey.Boundary;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds strata that hold the same water, which their sum would count twice. */
final class StrataOverlap {
    // Neighbours that were drawn by hand overlap by a sliver.
    private static final double MAX_SHARED_AREA = 0.02;
    private static final int LATTICE = 40;
    // Neighbours may share a position where a transect crosses between them.
    private static final int MIN_SHARED_POSITIONS = 3;

    private StrataOverlap() {}

    /** The first two that overlap, in words. */
    static Optional<String> among(List<StratumData.WithDensity> strata) {
        for (int i = 0; strata.size() > 1 && i < strata.size(); i++) {
            StratumSamples one = strata.get(i).samples();
            List<Position> lattice = one.described()
                    .map(Stratum::boundary)
                    .map(StrataOverlap::lattice)
                    .orElse(List.of());
            Set<Position> sailed = one.track().positions().flatMap(List::stream).collect(Collectors.toSet());
            for (StratumData.WithDensity stratum : strata) {
                StratumSamples other = stratum.samples();
                if (!other.stratum().equals(one.stratum())
                        && (covers(other, lattice) || repeats(other.track(), sailed))) {
                    return Optional.of(one.stratum() + " and " + other.stratum());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean covers(StratumSamples stratum, List<Position> lattice) {
        long inside = stratum.described()
                .map(described -> lattice.stream().filter(described::contains).count())
                .orElse(0L);
        return inside > MAX_SHARED_AREA * lattice.size();
    }

    /** Whether most of one transect, or most of the whole track, lies at these positions. */
    private static boolean repeats(Track track, Set<Position> sailed) {
        return Stream.concat(
                        track.positions(),
                        Stream.of(track.positions()
                                .flatMap(List::stream)
                                .distinct()
                                .toList()))
                .anyMatch(positions -> {
                    long shared = positions.stream().filter(sailed::contains).count();
                    return shared >= MIN_SHARED_POSITIONS && 2 * shared > positions.size();
                });
    }

    /** Evenly spread points inside an outline. Longitudes are taken from its first corner's, so that it may cross 180°. */
    private static List<Position> lattice(Boundary boundary) {
        List<Position> corners = boundary.polygons().stream()
                .flatMap(rings -> rings.get(0).stream())
                .toList();
        double origin = corners.get(0).longitude();
        DoubleSummaryStatistics north =
                corners.stream().mapToDouble(Position::latitude).summaryStatistics();
        DoubleSummaryStatistics east = corners.stream()
                .mapToDouble(corner -> Math.IEEEremainder(corner.longitude() - origin, 360))
                .summaryStatistics();
        return IntStream.range(0, LATTICE * LATTICE)
                .mapToObj(i -> new Position(
                        step(north, i / LATTICE), Math.IEEEremainder(origin + step(east, i % LATTICE), 360)))
                .filter(boundary::contains)
                .toList();
    }

    private static double step(DoubleSummaryStatistics range, int index) {
        return range.getMin() + (range.getMax() - range.getMin()) * (index + 0.5) / LATTICE;
    }
}
