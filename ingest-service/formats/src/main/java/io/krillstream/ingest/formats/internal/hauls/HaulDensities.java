package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The densities of one haul's length classes so far. */
final class HaulDensities {
    private final String haul;
    private final NavigableMap<Double, LengthDensity> classes = new TreeMap<>();
    private ReadOptions.Values values = ReadOptions.Values.DENSITIES;

    HaulDensities(String haul) {
        this.haul = haul;
    }

    boolean isEmpty() {
        return classes.isEmpty();
    }

    /** Adds to a class, which several rows may share, as the sexes do. */
    void add(Range classMm, double value, ReadOptions.Values kind, Row row) {
        double lowerMm = Math.max(0, WideValues.tidy(classMm.min()));
        double upperMm = WideValues.tidy(classMm.max());
        if (!(upperMm > lowerMm && Double.isFinite(upperMm) && value < 1e100)) {
            row.refuse(-1, "has krill in a class that is not above zero length, or a number beyond all bounds");
            return;
        }
        values = kind;
        LengthDensity same = classes.get(lowerMm);
        if (same != null && same.upperMm() == upperMm) {
            classes.put(lowerMm, new LengthDensity(lowerMm, upperMm, same.density() + value));
        } else {
            addNew(new LengthDensity(lowerMm, upperMm, value), row);
        }
    }

    void addNew(LengthDensity density, Row row) {
        Map.Entry<Double, LengthDensity> below = classes.lowerEntry(density.upperMm());
        if (classes.size() >= HaulRows.MAX_MEASUREMENTS
                || (below != null && below.getValue().upperMm() > density.lowerMm())) {
            row.refuse(
                    Column.HAUL,
                    "haul " + haul + " has too many classes, or a density at " + Words.plain(density.lowerMm())
                            + " mm already");
        } else {
            classes.put(density.lowerMm(), density);
        }
    }

    /** Raises shares to the catch, and divides by the volume, where known. With no catch, shares sum to one. */
    List<LengthDensity> finish(@Nullable Double catchCount, @Nullable Double volumeM3) {
        double perVolume = 1 / requireNonNullElse(volumeM3, 1.0);
        double scale = values == ReadOptions.Values.RAISED
                ? perVolume
                : values == ReadOptions.Values.PROPORTIONS
                        ? (catchCount != null && catchCount > 0 ? perVolume * catchCount : 1)
                                / classes.values().stream()
                                        .mapToDouble(LengthDensity::density)
                                        .sum()
                        : 1;
        return classes.values().stream()
                .filter(each -> each.density() * scale > 0 && Double.isFinite(each.density() * scale))
                .map(each -> new LengthDensity(each.lowerMm(), each.upperMm(), each.density() * scale))
                .toList();
    }

    /** Whether they are shares that nothing raises, so that every haul weighs the same. */
    boolean areBareShares(@Nullable Double catchCount) {
        return values == ReadOptions.Values.PROPORTIONS && catchCount == null;
    }
}
