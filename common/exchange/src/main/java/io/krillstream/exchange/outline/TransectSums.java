package io.krillstream.exchange.outline;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an outline keeps of one transect as its intervals pass. */
final class TransectSums {
    private static final int MAX_POSITIONS = 32;

    private final AcousticInterval first;
    private final DoubleSummaryStatistics nasc = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics densities = new DoubleSummaryStatistics();
    private List<Position> kept = new ArrayList<>();
    private @Nullable Position last;
    private long intervals;
    private long positions;
    private long step = 1;

    TransectSums(AcousticInterval first) {
        this.first = first;
    }

    void add(AcousticInterval interval) {
        intervals++;
        Optional.ofNullable(interval.nasc()).ifPresent(nasc::accept);
        Optional.ofNullable(interval.densityGm2()).ifPresent(densities::accept);
        Optional.ofNullable(interval.position()).ifPresent(this::pass);
    }

    SurveyOutline.TransectInBrief inBrief() {
        List<Position> track = new ArrayList<>(kept);
        if (last != null && (positions - 1) % step != 0) {
            track.add(last);
        }
        return new SurveyOutline.TransectInBrief(
                first.stratum(),
                first.leg(),
                first.transect(),
                intervals,
                first.time(),
                mean(nasc),
                mean(densities),
                track);
    }

    /** Keeps evenly spaced positions: whenever there are too many, every second one goes. */
    private void pass(Position position) {
        last = position;
        if (positions++ % step == 0) {
            kept.add(position);
        }
        if (kept.size() > MAX_POSITIONS) {
            kept = IntStream.rangeClosed(0, MAX_POSITIONS / 2)
                    .mapToObj(i -> kept.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            step *= 2;
        }
    }

    private static @Nullable Double mean(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? null : values.getAverage();
    }
}
