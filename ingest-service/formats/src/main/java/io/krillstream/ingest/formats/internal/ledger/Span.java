package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A range of values under a label, by which a block is found. Two blocks that can hold the same sample always have
 * spans that overlap, so an upload is compared with those alone. The one exception is a renamed stretch from the middle
 * of a transect, with neither times nor positions in common and at most 16 values above zero.
 */
public record Span(String label, long from, long to) {
    private static final double CELLS_PER_DEGREE = 10;
    private static final double STEPS_PER_DEGREE = 1e6;

    // The rounding that SameIntervals allows, in latitude.
    private static final double MARGIN_DEGREES = SameIntervals.ROUNDING_NMI / Position.NMI_PER_DEGREE;
    // A mile is this many times more degrees of longitude than of latitude, at 78 degrees south.
    private static final double MAX_STRETCH = 5;
    private static final String NUMBERS = "numbers of ";
    private static final String TIME = "time";

    private static final int WINDOW = 16;

    /** The spans that a block is kept under. */
    public static List<Span> of(List<SurveyRecord> records) {
        Set<Span> spans = new LinkedHashSet<>(spans(records, false));
        if (records.stream().anyMatch(Stratum.class::isInstance)) {
            spans.add(ofStrata());
        }
        for (SurveyRecord record : records) {
            if (record instanceof Haul haul) {
                spans.add(ofHaulsIn(haul.stratum()));
            }
        }
        return List.copyOf(spans);
    }

    /** The spans of the blocks that can hold the same samples as these records. */
    static List<Span> sought(List<SurveyRecord> records) {
        return spans(records, true);
    }

    /** That of every block which has this haul or transect by name. */
    public static Span named(Sample sample) {
        return new Span(sample.keyPrefix(), 0, 0);
    }

    /** That of every block which has a stratum. */
    static Span ofStrata() {
        return new Span("strata", 0, 0);
    }

    static Span ofHaulsIn(String stratum) {
        return new Span("hauls in " + stratum, 0, 0);
    }

    boolean isOfNumbersOrTimes() {
        return label.startsWith(NUMBERS) || label.equals(TIME);
    }

    boolean overlaps(Span other) {
        return label.equals(other.label) && from <= other.to && other.from <= to;
    }

    private static List<Span> spans(List<SurveyRecord> records, boolean seeking) {
        Map<List<Object>, LongSummaryStatistics> ranges = new LinkedHashMap<>();
        for (SurveyRecord record : records) {
            if (!(record instanceof AcousticInterval)) {
                widen(ranges, record.key(), "", 0);
            }
            if (record instanceof Stratum stratum && stratum.boundary() != null) {
                widen(ranges, "outline", "", Math.round(stratum.areaKm2()));
            }
            if (record instanceof Haul haul) {
                widen(ranges, OwnNumbering.keyAsSent(haul), "", 0);
                if (!SameHauls.isEmpty(haul)) {
                    widen(ranges, "lengths " + SameHauls.fingerprint(haul), "", 0);
                    SameHauls.towMarks(haul).forEach(mark -> widen(ranges, mark, "", 0));
                }
            }
        }
        for (Track track : Track.allIn(records)) {
            AcousticInterval first = track.first().interval();
            String transect = new Sample(first.leg(), null, first.transect(), null).keyPrefix();
            if (!seeking) {
                widen(ranges, transect, "", 0);
            }
            String asSent = new Sample(first.leg(), null, track.first().nameAsSent(), null).keyPrefix();
            for (String name : new TreeSet<>(List.of(transect, asSent))) {
                track.entries().forEach(each -> addRanges(each, name, seeking, ranges));
            }
            addValues(track, ranges);
        }
        return ranges.entrySet().stream()
                .map(range -> new Span(
                        (String) range.getKey().get(0),
                        range.getValue().getMin(),
                        range.getValue().getMax()))
                .toList();
    }

    private static void addRanges(
            Track.Entry interval, String transect, boolean seeking, Map<List<Object>, LongSummaryStatistics> ranges) {
        Long number = interval.number();
        Instant time = interval.time();
        Position position = interval.position();
        if (number != null) {
            widen(ranges, NUMBERS + transect, "", number);
        }
        if (time != null) {
            widen(ranges, TIME, transect, time.getEpochSecond());
        }
        if (number == null || time == null) {
            // Intervals with only numbers seek those of their transect with only times, and the reverse.
            widen(ranges, ((time == null) == seeking ? "only times in " : "only numbers in ") + transect, "", 0);
        }
        if (position != null) {
            double margin = seeking ? MARGIN_DEGREES : 0;
            long east = Math.round((position.longitude() + MAX_STRETCH * margin) * CELLS_PER_DEGREE);
            for (long meridian = Math.round((position.longitude() - MAX_STRETCH * margin) * CELLS_PER_DEGREE);
                    meridian <= east;
                    meridian++) {
                String cell = "latitudes at " + meridian;
                widen(ranges, cell, transect, Math.round((position.latitude() - margin) * STEPS_PER_DEGREE));
                widen(ranges, cell, transect, Math.round((position.latitude() + margin) * STEPS_PER_DEGREE));
            }
        }
    }

    /**
     * A track with no times or no positions is found by pairs of successive values above zero: the first few, the last
     * few, and that from the highest of every window. Two tracks that share a window share its highest value (Schleimer
     * et al. 2003).
     */
    private static void addValues(Track track, Map<List<Object>, LongSummaryStatistics> ranges) {
        List<Track.Entry> echoes = track.entries().stream()
                .filter(each -> each.isUnplaced() && each.value() > 0)
                .toList();
        int pairs = echoes.size() - 1;
        IntStream.range(0, pairs)
                .map(i -> i < WINDOW / 2 || i >= pairs - WINDOW / 2
                        ? i
                        : IntStream.range(i - WINDOW / 2, i + WINDOW / 2)
                                .reduce(
                                        i,
                                        (best, next) -> echoes.get(next).value()
                                                        > echoes.get(best).value()
                                                ? next
                                                : best))
                .distinct()
                .forEach(i -> {
                    Track.Entry each = echoes.get(i);
                    // Round values are common, and count only under the same number.
                    long number = SameIntervals.isPrecise(each.value()) ? 0 : requireNonNullElse(each.number(), 0L);
                    widen(
                            ranges,
                            "values "
                                    + Objects.hash(
                                            each.value(), echoes.get(i + 1).value()),
                            "",
                            number);
                });
    }

    /** @param part values of different parts make separate spans, though their label is the same */
    private static void widen(Map<List<Object>, LongSummaryStatistics> ranges, String label, String part, long value) {
        ranges.computeIfAbsent(List.of(label, part), key -> new LongSummaryStatistics())
                .accept(value);
    }
}
