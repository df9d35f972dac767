package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Infers from positions and times whether an Echoview export's logs are in nautical miles or metres. */
final class LogSpans {
    // Halfway between a mile and 1,852 metres, by ratio.
    private static final double METRES_IF_TIMES = 43;
    private static final double USUAL_KNOTS = 8;
    private static final double LONGEST_NMI = 10;
    private static final int LOGS = 2;

    /** One interval's readings on the vessel's log, or else on that of the GPS. */
    static final class Span {
        private int log = LOGS;
        private double from;
        private double to;
        private double fixesNmi;

        void onLog(int which, double start, double end) {
            if (which <= log) {
                from = which == log ? Math.min(from, start) : start;
                to = which == log ? Math.max(to, end) : end;
                log = which;
            }
        }

        void betweenFixes(double nmi) {
            fixesNmi = Math.max(fixesNmi, nmi);
        }
    }

    /** An interval, with its readings. */
    record Logged(ReadInterval interval, Span span) {}

    private final MeasurementUnit[] units = new MeasurementUnit[LOGS];

    /** Takes the intervals by transect and number. */
    LogSpans(List<Logged> all, ReadOptions options, Findings findings) {
        for (int log = 0; log < LOGS; log++) {
            units[log] = options.distanceUnit() == null
                    ? shown(all, log, findings)
                    : MeasurementUnit.named(options.distanceUnit()).orElseThrow();
        }
        if (options.distanceUnit() == null && Arrays.asList(units).contains(MeasurementUnit.M)) {
            findings.note(
                    FileWarning.UNIT_ASSUMED,
                    "its distances are taken as metres, as its positions or times show. If they are not, pass --distance-unit");
        }
    }

    ReadInterval measured(Logged logged) {
        ReadInterval each = logged.interval();
        Span span = logged.span();
        if (span.log < LOGS) {
            return each.withDistance(units[span.log].toOurs(BigDecimal.valueOf(span.to)
                    .subtract(BigDecimal.valueOf(span.from))
                    .doubleValue()));
        }
        return span.fixesNmi == 0 ? each : each.withDistanceByFixes(span.fixesNmi);
    }

    private static MeasurementUnit shown(List<Logged> all, int log, Findings findings) {
        List<Logged> onLog = all.stream().filter(each -> each.span().log == log).toList();
        OptionalDouble perNmi = Stream.of(
                        onLog.stream().mapToDouble(each -> (each.span().to - each.span().from) / each.span().fixesNmi),
                        steps(
                                onLog,
                                (one, other) -> one.position() == null || other.position() == null
                                        ? 0
                                        : one.position().distanceNmi(other.position())),
                        steps(
                                onLog,
                                (one, other) -> one.time() == null || other.time() == null
                                        ? 0
                                        : USUAL_KNOTS
                                                * Duration.between(one.time(), other.time())
                                                        .toMillis()
                                                / 3.6e6))
                .map(LogSpans::median)
                .filter(OptionalDouble::isPresent)
                .findFirst()
                .orElse(OptionalDouble.empty());
        if (perNmi.isEmpty()
                && median(onLog.stream().mapToDouble(each -> each.span().to - each.span().from))
                                .orElse(0)
                        > LONGEST_NMI) {
            findings.ask(
                    "distance",
                    "has intervals that are long for nautical miles, and no positions to tell their unit by. Pass --distance-unit "
                            + MeasurementUnit.NMI.choices());
        }
        return perNmi.orElse(1) > METRES_IF_TIMES ? MeasurementUnit.M : MeasurementUnit.NMI;
    }

    /** From each interval to the next of its transect, the log's advance for each mile. */
    private static DoubleStream steps(List<Logged> onLog, ToDoubleBiFunction<ReadInterval, ReadInterval> nmi) {
        return IntStream.range(1, onLog.size())
                .filter(i -> onLog.get(i)
                        .interval()
                        .key()
                        .transect()
                        .equals(onLog.get(i - 1).interval().key().transect()))
                .mapToDouble(i -> (onLog.get(i).span().from - onLog.get(i - 1).span().from)
                        / nmi.applyAsDouble(
                                onLog.get(i - 1).interval(), onLog.get(i).interval()));
    }

    private static OptionalDouble median(DoubleStream values) {
        double[] sorted = values.filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sorted[sorted.length / 2]);
    }
}
