package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The intervals that an Echoview export leaves out. Between swarms they had no krill, and are zeros. Anywhere else they
 * were excluded, as a station or a turn is, and count for nothing.
 */
final class IntervalGaps {
    // Lengths that differ by less than this are those of the grid, and not those of the swarms in it.
    private static final double EVEN = 1.1;

    private final ReadOptions options;
    private final Findings findings;
    private final boolean swarms;
    private final boolean hasEmptyCells;
    private final List<ReadInterval> all = new ArrayList<>();

    IntervalGaps(ReadContext context, boolean swarms, boolean hasEmptyCells) {
        this.hasEmptyCells = hasEmptyCells;
        this.options = context.options();
        this.findings = context.findings();
        this.swarms = swarms;
    }

    List<ReadInterval> all() {
        return all;
    }

    void add(List<ReadInterval> found) {
        List<ReadInterval> byNumber = found.stream()
                .sorted(Comparator.comparingLong(IntervalGaps::number))
                .toList();
        List<ReadInterval> transect = swarms ? onTheGrid(byNumber) : byNumber;
        ReadInterval first = transect.get(0);
        ReadInterval last = transect.get(transect.size() - 1);
        Range ends = swarms ? options.intervals() : null;
        if (ends != null && !(ends.contains((double) number(first)) && ends.contains((double) number(last)))) {
            findings.problem("has intervals from " + number(first) + " to " + number(last)
                    + ", beyond those that --intervals gives");
        } else if (ends == null && swarms && !hasEmptyCells) {
            askForEnds(transect.size(), first, last);
        }
        fill(ends == null ? number(first) : (long) ends.min(), number(first) - 1, first, last);
        for (int i = 0; i < transect.size(); i++) {
            if (i > 0 && number(transect.get(i)) > number(transect.get(i - 1)) + 1) {
                gap(transect.get(i - 1), transect.get(i));
            }
            all.add(transect.get(i));
        }
        fill(number(last) + 1, ends == null ? number(last) : (long) ends.max(), first, last);
    }

    /** An export with no rows is a transect of zeros, if the options give its ends. */
    void addWithoutSwarms(String transect) {
        Range ends = options.intervals();
        if (ends != null && options.survey() != null) {
            IntervalSum.Key key = new IntervalSum.Key(
                    options.survey(), options.stratum(), options.leg(), transect, (long) ends.min());
            ReadInterval first = new ReadInterval(
                    1,
                    key,
                    null,
                    null,
                    null,
                    null,
                    false,
                    new ReadInterval.Backscatter(0.0, null, options.frequencyKhz()));
            fill((long) ends.min(), (long) ends.max(), first, first);
        }
    }

    /** Swarms show where a transect ends only if they run from its first interval, and fill half of them. */
    private void askForEnds(int withSwarms, ReadInterval first, ReadInterval last) {
        String message = "transect " + first.key().transect() + " has swarms from interval " + number(first) + " to "
                + number(last) + ". Any empty water beyond them counts too: give its ends with --intervals FIRST-LAST";
        if (number(first) <= 1 && 2L * withSwarms >= number(last)) {
            findings.note(AcousticWarning.SWARM_ENDS, message);
        } else {
            findings.problem(message);
        }
    }

    private void gap(ReadInterval before, ReadInterval after) {
        String what = "transect " + before.key().transect() + " lacks "
                + Words.count(number(after) - number(before) - 1, "interval") + " after " + number(before);
        if (!swarms && !options.fillGaps()) {
            findings.note(
                    AcousticWarning.INTERVAL_GAPS,
                    what + ". They are taken as excluded, as a station or a turn is, and enter no mean");
            return;
        }
        findings.note(
                AcousticWarning.GAPS_FILLED,
                what
                        + (swarms
                                ? ", which had no swarm and are zeros"
                                : ", which were filled with zeros as asked. Unless regions are swarms, Echoview leaves out only what was excluded, and the mean is then too low"));
        fill(number(before) + 1, number(after) - 1, before, after);
    }

    /** Adds zeros, on the line through two intervals. */
    private void fill(long from, long to, ReadInterval one, ReadInterval other) {
        if (all.size() + to - from >= IntervalSum.MAX_IN_A_FILE) {
            findings.problem("transect " + one.key().transect() + " lacks too many intervals to fill, from " + from);
            return;
        }
        Double distanceNmi = one.distanceNmi() == null || other.distanceNmi() == null
                ? null
                : Double.valueOf(Math.max(one.distanceNmi(), other.distanceNmi()));
        long steps = number(other) - number(one);
        for (long number = from; number <= to; number++) {
            double along = steps == 0 ? 0 : (double) (number - number(one)) / steps;
            Instant time = one.time() == null || other.time() == null
                    ? one.time()
                    : between(one.time(), other.time(), number - number(one), steps);
            Position between = one.position() == null || other.position() == null || along <= 0 || along >= 1
                    ? null
                    : one.position().towards(other.position(), along);
            Position near = between != null ? between : along <= 0 ? one.near() : other.near();
            all.add(new ReadInterval(
                    one.row(),
                    one.key().numbered(number),
                    time,
                    between,
                    near,
                    distanceNmi,
                    false,
                    new ReadInterval.Backscatter(0.0, null, one.backscatter().frequencyKhz())));
        }
    }

    /** Interpolates a time. Outside the two ends, each interval adds a millisecond, only to keep the order. */
    private static Instant between(Instant start, Instant end, long step, long steps) {
        return step < 0
                ? start.plusMillis(step)
                : step > steps
                        ? end.plusMillis(step - steps)
                        : start.plus(
                                Duration.between(start, end).multipliedBy(step).dividedBy(steps));
    }

    /** Gives each interval the grid's length, unless the stated lengths are even. A swarm's extent is shorter. */
    private static List<ReadInterval> onTheGrid(List<ReadInterval> transect) {
        List<ReadInterval> fixed =
                transect.stream().filter(each -> each.position() != null).toList();
        Double gridNmi = null;
        if (fixed.size() > 1 && number(fixed.get(0)) < number(fixed.get(fixed.size() - 1))) {
            double sailedNmi = IntStream.range(1, fixed.size())
                    .mapToDouble(i -> requireNonNull(fixed.get(i - 1).position())
                            .distanceNmi(requireNonNull(fixed.get(i).position())))
                    .sum();
            gridNmi = sailedNmi > 0 ? sailedNmi / (number(fixed.get(fixed.size() - 1)) - number(fixed.get(0))) : null;
        }
        DoubleSummaryStatistics own = transect.stream()
                .mapToDouble(each -> requireNonNullElse(each.distanceNmi(), 0.0))
                .summaryStatistics();
        boolean even = transect.size() > 1
                && own.getMin() > 0
                && Math.max(own.getMax(), requireNonNullElse(gridNmi, 0.0)) <= EVEN * own.getMin();
        Double eachNmi = gridNmi;
        return even
                ? transect
                : transect.stream().map(each -> each.withDistance(eachNmi)).toList();
    }

    private static long number(ReadInterval interval) {
        return requireNonNull(interval.key().interval());
    }
}
