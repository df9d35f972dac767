package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.survey.Position;
import io.krillstream.survey.settings.Range;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the values of an Echoview integration export stand. */
final class EchoviewColumns {
    private record End(int date, int time, int latitude, int longitude) {}

    final int interval;
    final int layer;
    final int regionId;
    final int regionClass;
    final int backscatter;
    final boolean byRegion;
    private final int frequency;
    private final int goodSamples;
    private final boolean fromSv;
    private final int thickness;
    private final List<Integer> depths;
    private final List<Integer> layerEdges;
    private final List<End> ends;
    private final List<int[]> logs = new ArrayList<>();

    EchoviewColumns(Header header, Findings findings) throws RefusedFileException {
        this.interval = header.take("interval", "Interval");
        this.layer = header.take("layer, summed over", "Layer");
        this.regionId = header.take("region, summed over", "Region_ID");
        this.regionClass = header.take("species", "Region_class");
        this.frequency = header.take("frequency_khz", "Frequency");
        this.byRegion = header.hasHeading("Region_ID") || header.hasHeading("Region_name");
        this.goodSamples = byRegion ? -1 : header.take("none where the cell was excluded", "Good_samples");
        int nasc = byRegion ? header.take("nasc", "PRC_NASC", "NASC") : header.take("nasc", "NASC", "PRC_NASC");
        this.fromSv = nasc < 0;
        this.backscatter = fromSv ? header.take("nasc, with Thickness_mean", "Sv_mean") : nasc;
        this.thickness = fromSv ? header.take("nasc, with Sv_mean", "Thickness_mean") : -1;
        this.layerEdges = header.hasHeading("Layer_depth_min") && header.hasHeading("Layer_depth_max")
                ? List.of(header.take("depth", "Layer_depth_min"), header.take("depth", "Layer_depth_max"))
                : List.of();
        this.depths = header.options().depthM() == null
                ? List.of()
                : layerEdges.isEmpty() ? List.of(header.take("depth", "Depth_mean")) : layerEdges;
        this.ends = (header.hasHeading("Time_M") || header.hasHeading("Lat_M") ? Stream.of("M") : Stream.of("S", "E"))
                .map(end -> new End(
                        header.take("time", "Date_" + end, "Date_S"),
                        header.take("time", "Time_" + end, "Time_S"),
                        header.take("latitude", "Lat_" + end, "Lat_S"),
                        header.take("longitude", "Lon_" + end, "Lon_S")))
                .toList();
        for (List<String> pair : List.of(List.of("VL_start", "VL_end"), List.of("Dist_S", "Dist_E"))) {
            if (pair.stream().allMatch(header::hasHeading)) {
                logs.add(pair.stream()
                        .mapToInt(name ->
                                header.take(logs.isEmpty() ? "distance" : "distance, where there is no log", name))
                        .toArray());
            }
        }
        if (interval < 0 || backscatter < 0) {
            throw findings.stop(
                    header.row(), "is an Echoview export, which needs its Interval and its NASC or Sv_mean");
        }
        if ((fromSv && thickness < 0) || depths.contains(-1)) {
            throw findings.stop(
                    header.row(),
                    depths.contains(-1)
                            ? "has no depths to choose layers by. Export Layer_depth_min and Layer_depth_max"
                            : "has no NASC, and Sv_mean gives it only with Thickness_mean. Export one of those");
        }
    }

    /** Whether a cell has no good samples, as below the seabed. Its NASC of zero is then not a measurement. */
    boolean isExcluded(Row row) {
        Double good = EchoviewValues.ordinary(row, goodSamples);
        return good != null && good == 0;
    }

    /** A cell's NASC, or null where it has no data. */
    @Nullable
    Double nasc(Row row) {
        return fromSv ? EchoviewValues.nascFromSv(row, backscatter, thickness) : EchoviewValues.nasc(row, backscatter);
    }

    @Nullable
    Double frequencyKhz(Row row) {
        Double value = EchoviewValues.ordinary(row, frequency);
        return value == null || value <= 0 ? null : FrequencyChoice.inKhz(value);
    }

    /** The top and bottom of a cell's layer, if the export states them. */
    Optional<Range> layerDepthM(Row row) {
        List<Double> edges = layerEdges.stream()
                .map(index -> EchoviewValues.ordinary(row, index))
                .filter(Objects::nonNull)
                .toList();
        return edges.size() == 2 && edges.get(0) < edges.get(1)
                ? Optional.of(new Range(edges.get(0), edges.get(1)))
                : Optional.empty();
    }

    /** Whether the middle of a cell's layer is within the wanted depths. */
    boolean isWithin(Row row, @Nullable Range depthM) {
        OptionalDouble middle = depths.stream()
                .map(index -> EchoviewValues.ordinary(row, index))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average();
        return depthM == null || (middle.isPresent() && depthM.contains(middle.getAsDouble()));
    }

    /** Gives an interval its middle, in time and place, and what tells its length. */
    void locate(Row row, IntervalSum sum, LogSpans.Span span) {
        List<Instant> times = ends.stream()
                .map(end -> row.time(end.date(), end.time()))
                .filter(Objects::nonNull)
                .toList();
        List<Position> fixes = ends.stream()
                .map(end -> EchoviewValues.fix(row, end.latitude(), end.longitude()))
                .filter(Objects::nonNull)
                .toList();
        sum.place(
                times.isEmpty()
                        ? null
                        : times.get(0)
                                .plus(Duration.between(times.get(0), times.get(times.size() - 1))
                                        .dividedBy(2)),
                fixes.isEmpty() ? null : fixes.get(0).towards(fixes.get(fixes.size() - 1), 0.5));
        if (fixes.size() == 2) {
            span.betweenFixes(fixes.get(0).distanceNmi(fixes.get(1)));
        }
        for (int log = 0; log < logs.size(); log++) {
            Double from = EchoviewValues.ordinary(row, logs.get(log)[0]);
            Double to = EchoviewValues.ordinary(row, logs.get(log)[1]);
            if (from != null && to != null && to > from) {
                span.onLog(log, from, to);
                return;
            }
        }
    }
}
