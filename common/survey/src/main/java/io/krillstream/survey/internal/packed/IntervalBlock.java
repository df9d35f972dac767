package io.krillstream.survey.internal.packed;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A few hundred intervals that follow each other on one transect. Whether an interval starts a block depends on its own
 * time and number alone, so the same intervals make the same blocks however they arrived, and one more changes only
 * one.
 */
public final class IntervalBlock extends AbstractList<AcousticInterval> implements RandomAccess {
    private static final int USUAL_SIZE = 512;

    /** Estimators store blocks as these columns, in this order. Add a column at the end only. */
    private enum Field {
        /** A bit for each field that the interval has. */
        GIVEN,
        STRATUM,
        NUMBER,
        SECOND,
        NANOSECOND,
        LATITUDE,
        LONGITUDE,
        DISTANCE,
        NASC,
        DENSITY,
        FREQUENCY,
        METHOD,
        CALIBRATION,
        DOUBTS;

        @SuppressWarnings("EnumOrdinal")
        int column() {
            return ordinal();
        }
    }

    private record Heading(
            String survey,
            @Nullable String leg,
            String transect,
            List<String> strata,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> labels) {}

    private final Heading heading;
    private final Columns columns;
    private @Nullable String digest;

    private IntervalBlock(Heading heading, Columns columns) {
        this.heading = heading;
        this.columns = columns;
    }

    /** Cuts intervals, which are in order, into blocks. */
    public static List<IntervalBlock> cut(Iterable<AcousticInterval> intervals) {
        List<IntervalBlock> blocks = new ArrayList<>();
        List<AcousticInterval> run = new ArrayList<>();
        for (AcousticInterval interval : intervals) {
            if (!run.isEmpty() && (startsABlock(interval) || !onOneTransect(run.get(0), interval))) {
                blocks.add(pack(run));
                run.clear();
            }
            run.add(interval);
        }
        if (!run.isEmpty()) {
            blocks.add(pack(run));
        }
        return blocks;
    }

    /** Reads what {@link #write} gave, or throws an {@link IllegalArgumentException} if it no longer has its digest. */
    public static IntervalBlock read(byte[] written, String digest) {
        Require.that(Json.digestOfBytes(written).equals(digest), "it is damaged");
        IntervalBlock block =
                new IntervalBlock(Json.read(Columns.headingOf(written), Heading.class), Columns.read(written));
        block.digest = digest;
        return block;
    }

    public byte[] write() {
        return columns.write(Json.write(heading));
    }

    public String digest() {
        if (digest == null) {
            digest = Json.digestOfBytes(write());
        }
        return digest;
    }

    /** About how much of the heap it takes. */
    public long bytes() {
        return columns.bytes();
    }

    @Override
    public AcousticInterval get(int index) {
        int row = Objects.checkIndex(index, size());
        return new AcousticInterval(
                heading.survey(),
                heading.strata().get((int) whole(Field.STRATUM, row)),
                heading.leg(),
                heading.transect(),
                has(Field.NUMBER, row) ? whole(Field.NUMBER, row) : null,
                has(Field.SECOND, row)
                        ? Instant.ofEpochSecond(whole(Field.SECOND, row), whole(Field.NANOSECOND, row))
                        : null,
                has(Field.LATITUDE, row) ? new Position(real(Field.LATITUDE, row), real(Field.LONGITUDE, row)) : null,
                optional(Field.DISTANCE, row),
                optional(Field.NASC, row),
                optional(Field.DENSITY, row),
                optional(Field.FREQUENCY, row),
                label(Field.METHOD, row),
                label(Field.CALIBRATION, row),
                label(Field.DOUBTS, row));
    }

    @Override
    public int size() {
        return columns.rows();
    }

    List<String> strata() {
        return heading.strata();
    }

    public static boolean onOneTransect(AcousticInterval one, AcousticInterval other) {
        return one.transect().equals(other.transect())
                && Objects.equals(one.leg(), other.leg())
                && one.survey().equals(other.survey());
    }

    /** Digests depend on this choice, so it must never change. The mixing is that of SplitMix64. */
    static boolean startsABlock(AcousticInterval interval) {
        Instant time = interval.time();
        long bits = 0x9E3779B97F4A7C15L * (1 + requireNonNullElse(interval.interval(), 0L))
                + (time == null ? 0 : 1_000_000_000L * time.getEpochSecond() + time.getNano());
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return (bits ^ (bits >>> 31)) % USUAL_SIZE == 0;
    }

    private static IntervalBlock pack(List<AcousticInterval> run) {
        Map<String, Integer> strata = new LinkedHashMap<>();
        Map<String, Integer> labels = new LinkedHashMap<>();
        long[][] values = new long[Field.values().length][run.size()];
        for (int row = 0; row < run.size(); row++) {
            AcousticInterval interval = run.get(row);
            Row cells = new Row(values, row);
            cells.put(Field.STRATUM, strata.computeIfAbsent(interval.stratum(), unseen -> strata.size()));
            if (interval.interval() != null) {
                cells.put(Field.NUMBER, interval.interval());
            }
            Instant time = interval.time();
            if (time != null) {
                cells.put(Field.SECOND, time.getEpochSecond());
                cells.put(Field.NANOSECOND, time.getNano());
            }
            if (interval.position() != null) {
                cells.putReal(Field.LATITUDE, interval.position().latitude());
                cells.putReal(Field.LONGITUDE, interval.position().longitude());
            }
            cells.putReal(Field.DISTANCE, interval.distanceNmi());
            cells.putReal(Field.NASC, interval.nasc());
            cells.putReal(Field.DENSITY, interval.densityGm2());
            cells.putReal(Field.FREQUENCY, interval.frequencyKhz());
            cells.putLabel(Field.METHOD, interval.method(), labels);
            cells.putLabel(Field.CALIBRATION, interval.calibration(), labels);
            cells.putLabel(Field.DOUBTS, interval.doubts(), labels);
        }
        AcousticInterval first = run.get(0);
        return new IntervalBlock(
                new Heading(
                        first.survey(),
                        first.leg(),
                        first.transect(),
                        List.copyOf(strata.keySet()),
                        List.copyOf(labels.keySet())),
                new Columns(run.size(), values));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Row(long[][] values, int row) {
        void put(Field field, long value) {
            values[field.column()][row] = value;
            values[Field.GIVEN.column()][row] |= 1L << field.column();
        }

        void putLabel(Field field, @Nullable String label, Map<String, Integer> labels) {
            if (label != null) {
                put(field, labels.computeIfAbsent(label, unseen -> labels.size()));
            }
        }

        void putReal(Field field, @Nullable Double value) {
            if (value != null) {
                put(field, Double.doubleToLongBits(value));
            }
        }
    }

    private boolean has(Field field, int row) {
        return (whole(Field.GIVEN, row) & 1L << field.column()) != 0;
    }

    private long whole(Field field, int row) {
        return columns.get(field.column(), row);
    }

    private double real(Field field, int row) {
        return columns.getDouble(field.column(), row);
    }

    private @Nullable String label(Field field, int row) {
        return has(field, row) ? heading.labels().get((int) whole(field, row)) : null;
    }

    private @Nullable Double optional(Field field, int row) {
        return has(field, row) ? real(field, row) : null;
    }
}
