package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.survey.settings.Range;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The depths of one transect's layers. Layers of two grids cover the same water, which a sum would count twice. */
final class LayerGrid {
    private final Set<Long> layers = new HashSet<>();
    private final NavigableMap<Double, Range> byTop = new TreeMap<>();

    /** Takes a layer as its first cell has it. Returns another that shares over half of the thinner one's depths. */
    Optional<Range> add(long layer, Range depthM) {
        if (!layers.add(layer)) {
            return Optional.empty();
        }
        Optional<Range> other = Stream.of(byTop.floorEntry(depthM.min()), byTop.higherEntry(depthM.min()))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .filter(each -> 2 * (Math.min(each.max(), depthM.max()) - Math.max(each.min(), depthM.min()))
                        > Math.min(each.max() - each.min(), depthM.max() - depthM.min()))
                .findFirst();
        byTop.putIfAbsent(depthM.min(), depthM);
        return other;
    }
}
