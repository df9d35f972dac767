package io.krillstream.cli.sender;

import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Crossings;
import io.krillstream.echo.track.Leg;
import io.krillstream.survey.internal.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What the sent intervals assume about the ship's track.
 *
 * @param legs every straight line so far, in order
 * @param withheld the names of those whose intervals are not sent, each with the cause in words
 * @param fixes how many the track table had
 * @param digest of those fixes
 */
record SailedTrack(List<Leg> legs, Map<String, String> withheld, int fixes, String digest) {
    static final SailedTrack NONE = new SailedTrack(List.of(), Map.of(), 0, Json.digest(List.of()));

    // The first line of a block looks like a passage until the second begins. It is sent once it is this long.
    private static final double MAX_WITHHELD_NMI = 10;

    private static final Duration REACH_OF_A_FIX = Duration.ofMinutes(3);

    /** From when another track table may give other intervals. One that has only grown changes only the end. */
    Optional<Instant> firstChangeIn(List<Fix> table) {
        if (table.size() < fixes || !Json.digest(table.subList(0, fixes)).equals(digest)) {
            return Optional.of(Instant.EPOCH);
        }
        return table.size() == fixes
                ? Optional.empty()
                : Optional.of(
                        Ticks.instant(table.get(Math.max(0, fixes - 1)).ticks()).minus(REACH_OF_A_FIX));
    }

    SailedTrack with(List<Fix> table) {
        return new SailedTrack(legs, withheld, table.size(), Json.digest(table));
    }

    /**
     * Takes in the lines that a reading has found, and judges all again.
     *
     * @param recorded whether the folder still has the pings of a time
     */
    SailedTrack after(RecordingTailer reading, Predicate<Instant> recorded, boolean leavesOutCrossings) {
        List<Leg> found = reading.legs();
        Instant reached = reading.hasEnded()
                ? Instant.MAX
                : found.isEmpty() ? Instant.MIN : found.get(found.size() - 1).start();
        TreeMap<Instant, Leg> all = new TreeMap<>();
        legs.stream()
                .filter(leg -> leg.start().isBefore(reading.readingFrom())
                        || !leg.start().isBefore(reached)
                        || !recorded.test(leg.start()))
                .forEach(leg -> all.put(leg.start(), leg));
        found.forEach(leg -> all.merge(leg.start(), leg, (was, now) -> now.lengthNmi() > was.lengthNmi() ? now : was));
        List<Leg> sailed = List.copyOf(all.values());
        Map<String, String> crossings = new TreeMap<>();
        Crossings.among(leavesOutCrossings ? sailed : List.of()).forEach((leg, cause) -> {
            boolean underWay = !reading.hasEnded()
                    && leg.start().equals(all.lastKey())
                    && !(withheld.containsKey(leg.name()) && legs.contains(leg));
            if (!underWay || leg.lengthNmi() < MAX_WITHHELD_NMI) {
                crossings.put(leg.name(), Crossings.inWords(leg, cause));
            }
        });
        return new SailedTrack(sailed, crossings, fixes, digest);
    }

    /** The start of the first line that was withheld before, and now proves to be a transect. */
    Optional<Instant> firstReleasedSince(SailedTrack before) {
        return legs.stream()
                .filter(leg -> before.withheld.containsKey(leg.name()) && !withheld.containsKey(leg.name()))
                .map(Leg::start)
                .findFirst();
    }
}
