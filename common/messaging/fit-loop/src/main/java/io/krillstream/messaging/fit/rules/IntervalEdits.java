package io.krillstream.messaging.fit.rules;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.packed.IntervalBlock;
import io.krillstream.survey.internal.packed.PackedIntervals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Intervals to put in and to take out. Of two edits to one interval, the later stands. */
public final class IntervalEdits {
    private final NavigableMap<AcousticInterval, Optional<AcousticInterval>> edits;

    public IntervalEdits() {
        this(new TreeMap<>(PackedIntervals.ALONG_TRACK));
    }

    private IntervalEdits(NavigableMap<AcousticInterval, Optional<AcousticInterval>> edits) {
        this.edits = edits;
    }

    public void put(AcousticInterval interval) {
        edits.put(interval, Optional.of(interval));
    }

    public void remove(AcousticInterval interval) {
        edits.put(interval, Optional.empty());
    }

    public int size() {
        return edits.size();
    }

    /** The edits of each transect, by its key. */
    public Map<String, IntervalEdits> byTransect() {
        Map<String, IntervalEdits> transects = new LinkedHashMap<>();
        AcousticInterval first = edits.isEmpty() ? null : edits.firstKey();
        while (first != null) {
            AcousticInterval start = first;
            first = null;
            for (AcousticInterval later : edits.tailMap(start, false).keySet()) {
                if (!IntervalBlock.onOneTransect(start, later)) {
                    first = later;
                    break;
                }
            }
            transects.put(Names.key(start.leg(), start.transect()), between(start, first));
        }
        return transects;
    }

    /** From one interval up to, but without, another. Null is no bound. */
    public IntervalEdits between(@Nullable AcousticInterval from, @Nullable AcousticInterval to) {
        NavigableMap<AcousticInterval, Optional<AcousticInterval>> tail =
                from == null ? edits : edits.tailMap(from, true);
        NavigableMap<AcousticInterval, Optional<AcousticInterval>> copy =
                new TreeMap<>(to == null ? tail : tail.headMap(to, false));
        return new IntervalEdits(copy);
    }

    /** The blocks that some intervals make once they have been edited. */
    public List<IntervalBlock> applyTo(List<AcousticInterval> intervals) {
        NavigableMap<AcousticInterval, Optional<AcousticInterval>> all = new TreeMap<>(edits);
        intervals.forEach(interval -> all.putIfAbsent(interval, Optional.of(interval)));
        return IntervalBlock.cut(all.values().stream().flatMap(Optional::stream).toList());
    }
}
