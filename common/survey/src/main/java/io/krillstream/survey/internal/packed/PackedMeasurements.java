package io.krillstream.survey.internal.packed;

import io.krillstream.survey.Measurement;
import io.krillstream.survey.Sex;
import io.krillstream.survey.internal.Json;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The measurements of one haul. */
public final class PackedMeasurements extends AbstractList<Measurement> implements RandomAccess {
    private static final int LENGTH = 0;
    private static final int MASS = 1;
    private static final int COUNT_AND_LABELS = 2;

    private record Labels(
            @Nullable Sex sex,
            @Nullable String maturity,
            @Nullable String subgroup,
            @Nullable Double raisingFactor) {}

    private final Columns columns;
    private final List<Labels> labels;
    private final long krill;
    private int hash;
    private @Nullable String digest;

    private PackedMeasurements(List<Measurement> measurements) {
        Map<Labels, Integer> known = new LinkedHashMap<>();
        long[][] values = new long[3][measurements.size()];
        int row = 0;
        for (Measurement some : measurements) {
            int label = known.computeIfAbsent(
                    new Labels(some.sex(), some.maturity(), some.subgroup(), some.raisingFactor()),
                    unseen -> known.size());
            values[LENGTH][row] = Double.doubleToLongBits(some.lengthMm());
            values[MASS][row] = some.massG() == null ? 0 : Double.doubleToLongBits(some.massG());
            values[COUNT_AND_LABELS][row++] = (long) some.count() << Integer.SIZE | label;
        }
        this.columns = new Columns(row, values);
        this.labels = List.copyOf(known.keySet());
        this.krill = measurements.stream().mapToLong(Measurement::count).sum();
    }

    /** The list itself, if it is packed already, as that of every haul is. */
    public static PackedMeasurements of(List<Measurement> measurements) {
        return measurements instanceof PackedMeasurements packed ? packed : new PackedMeasurements(measurements);
    }

    @Override
    public Measurement get(int index) {
        Labels own = labels(Objects.checkIndex(index, size()));
        double massG = massG(index);
        return new Measurement(
                lengthMm(index),
                count(index),
                own.sex(),
                massG == 0 ? null : massG,
                own.maturity(),
                own.subgroup(),
                own.raisingFactor());
    }

    public double lengthMm(int index) {
        return columns.getDouble(LENGTH, index);
    }

    public int count(int index) {
        return (int) (columns.get(COUNT_AND_LABELS, index) >>> Integer.SIZE);
    }

    public @Nullable Sex sex(int index) {
        return labels(index).sex();
    }

    public boolean hasMaturity() {
        return labels.stream().anyMatch(own -> own.maturity() != null);
    }

    public boolean hasRaisingFactors() {
        return labels.stream().anyMatch(own -> own.raisingFactor() != null);
    }

    /** The sum of the counts. */
    public long krill() {
        return krill;
    }

    /** Zero for krill that were not weighed. */
    public double massG(int index) {
        return columns.getDouble(MASS, index);
    }

    @Override
    public int size() {
        return columns.rows();
    }

    /** About how much of the heap it takes. */
    public long bytes() {
        return columns.bytes();
    }

    public String digest() {
        if (digest == null) {
            digest = Json.digestOfBytes(columns.write(Json.write(labels)));
        }
        return digest;
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = super.hashCode();
        }
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other);
    }

    private Labels labels(int index) {
        return labels.get((int) columns.get(COUNT_AND_LABELS, index));
    }
}
