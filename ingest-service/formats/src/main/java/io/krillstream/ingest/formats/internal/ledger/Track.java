package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The intervals that one block has of one transect, in the order that they were sailed. */
final class Track {
    /** An interval with its place in the block. */
    record Entry(int place, AcousticInterval interval) {
        @Nullable
        Instant time() {
            return interval.time();
        }

        @Nullable
        Long number() {
            return interval.interval();
        }

        @Nullable
        Position position() {
            return interval.position();
        }

        double value() {
            return SameIntervals.value(interval);
        }

        /** Whether it lacks a time or a position, so that its value must serve to find it. */
        boolean isUnplaced() {
            return time() == null || position() == null;
        }

        /** Whether both state a position, and these lie further apart than this. */
        boolean isBeyond(double nmi, Entry other) {
            Position here = position();
            Position there = other.position();
            return here != null && there != null && here.distanceNmi(there) > nmi;
        }

        /** Its transect, without the stratum that may have been put before it. */
        String nameAsSent() {
            String prefix = interval.stratum() + " ";
            return interval.transect().substring(interval.transect().startsWith(prefix) ? prefix.length() : 0);
        }

        boolean hasNameOf(Entry other) {
            return Objects.equals(interval.leg(), other.interval.leg())
                    && (interval.transect().equals(other.interval.transect())
                            || (interval.stratum().equals(other.interval.stratum())
                                    && nameAsSent().equals(other.nameAsSent())));
        }

        boolean isOnLineOf(Entry other) {
            return hasNameOf(other) && interval.stratum().equals(other.interval.stratum());
        }

        boolean isOnAnotherLegThan(Entry other) {
            return differ(interval.leg(), other.interval.leg());
        }

        Match match(Entry later, boolean certain) {
            return new Match(place, later.place, certain);
        }
    }

    private static final Comparator<Entry> AS_SAILED = Comparator.comparing(
                    Entry::time, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Entry::number, Comparator.nullsFirst(Comparator.naturalOrder()));

    private final List<Entry> entries;
    private final Map<Object, List<Integer>> byClue = new HashMap<>();

    private Track(List<Entry> entries) {
        this.entries = entries.stream().sorted(AS_SAILED).toList();
    }

    static List<Track> allIn(List<SurveyRecord> records) {
        Map<List<@Nullable Object>, List<Entry>> transects = new LinkedHashMap<>();
        for (int place = 0; place < records.size(); place++) {
            if (records.get(place) instanceof AcousticInterval each) {
                transects
                        .computeIfAbsent(Arrays.asList(each.leg(), each.transect()), name -> new ArrayList<>())
                        .add(new Entry(place, each));
            }
        }
        return transects.values().stream().map(Track::new).toList();
    }

    /** Whether both are stated, and are not the same. */
    static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }

    List<Entry> entries() {
        return entries;
    }

    Entry first() {
        return entries.get(0);
    }

    /** Where along the track the intervals with this number, time, position or value are. */
    List<Integer> indexesWith(@Nullable Object clue) {
        if (byClue.isEmpty()) {
            for (int i = 0; i < entries.size(); i++) {
                Entry each = entries.get(i);
                for (Object own :
                        Arrays.<@Nullable Object>asList(each.number(), each.time(), each.position(), each.value())) {
                    if (own != null) {
                        byClue.computeIfAbsent(own, any -> new ArrayList<>()).add(i);
                    }
                }
            }
        }
        return clue == null ? List.of() : byClue.getOrDefault(clue, List.of());
    }
}
