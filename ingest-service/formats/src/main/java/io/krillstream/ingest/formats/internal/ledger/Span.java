package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;

/**
 * A range of values under a label, by which a block is found. Two blocks that can hold the same sample always have
 * spans that overlap, so an upload is compared with those alone.
 */
public record Span(String label, long from, long to) {
    private static final double CELLS_PER_DEGREE = 10;
    private static final double STEPS_PER_DEGREE = 1e6;

    // Of intervals with no position, the values of one in so many serve to find a renamed transect.
    private static final int SAMPLED = 16;

    /** The spans that a block is kept under. */
    public static List<Span> of(List<SurveyRecord> records) {
        Set<Span> spans = new LinkedHashSet<>(sought(records));
        Set<Sample> transects = new HashSet<>();
        for (SurveyRecord record : records) {
            if (record instanceof AcousticInterval interval) {
                transects.add(new Sample(interval.leg(), null, interval.transect(), null));
            } else if (record instanceof Stratum) {
                spans.add(ofStrata());
            }
        }
        transects.forEach(transect -> spans.add(named(transect)));
        return List.copyOf(spans);
    }

    /** The spans of the blocks that can hold the same samples as these records. */
    static List<Span> sought(List<SurveyRecord> records) {
        Map<List<Object>, LongSummaryStatistics> ranges = new LinkedHashMap<>();
        for (SurveyRecord record : records) {
            if (record instanceof AcousticInterval interval) {
                addRanges(interval, ranges);
            } else {
                widen(ranges, record.key(), "", 0);
            }
            if (record instanceof Haul haul && !SameHauls.isEmpty(haul)) {
                widen(ranges, "lengths " + SameHauls.fingerprint(haul), "", 0);
            }
        }
        return ranges.entrySet().stream()
                .map(range -> new Span(
                        (String) range.getKey().get(0),
                        range.getValue().getMin(),
                        range.getValue().getMax()))
                .toList();
    }

    /** That of every block which has this haul or transect by name. */
    public static Span named(Sample sample) {
        return new Span(sample.keyPrefix(), 0, 0);
    }

    /** That of every block which has a stratum. */
    static Span ofStrata() {
        return new Span("strata", 0, 0);
    }

    boolean overlaps(Span other) {
        return label.equals(other.label) && from <= other.to && other.from <= to;
    }

    private static void addRanges(AcousticInterval interval, Map<List<Object>, LongSummaryStatistics> ranges) {
        String transect = interval.leg() + "\t" + interval.transect();
        Long number = interval.interval();
        Position position = interval.position();
        if (number != null) {
            widen(ranges, "numbers of " + transect, "", number);
        }
        if (interval.time() != null) {
            widen(ranges, "time", transect, interval.time().getEpochSecond());
        }
        if (position != null) {
            String cell = "latitudes at " + Math.round(position.longitude() * CELLS_PER_DEGREE);
            widen(ranges, cell, transect, Math.round(position.latitude() * STEPS_PER_DEGREE));
        } else if (number != null && (number % SAMPLED == 1 || number < SAMPLED) && SameIntervals.value(interval) > 0) {
            widen(ranges, "value " + Double.doubleToLongBits(SameIntervals.value(interval)), "", number);
        }
    }

    /** @param part values of different parts make separate spans, though their label is the same */
    private static void widen(Map<List<Object>, LongSummaryStatistics> ranges, String label, String part, long value) {
        ranges.computeIfAbsent(List.of(label, part), key -> new LongSummaryStatistics())
                .accept(value);
    }
}
