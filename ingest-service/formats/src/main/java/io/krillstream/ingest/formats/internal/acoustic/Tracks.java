package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.PositionSlips;
import io.krillstream.survey.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The last steps of each acoustic reader: check positions, cut the cruise into transects, find strata. */
public record Tracks(ReadContext context) {
    /** Finishes an export's sums, and empties the collection to free their memory. */
    public List<SurveyRecord> drain(Collection<IntervalSum> sums) {
        List<ReadInterval> read = sums.stream().map(IntervalSum::finish).toList();
        sums.clear();
        return records(read);
    }

    /** Runs every step on an export that may be a whole cruise. */
    List<SurveyRecord> records(List<ReadInterval> intervals) {
        if (isUncut(intervals)) {
            refuseIfItTurns(intervals);
            context.findings()
                    .note(AcousticWarning.ONE_TRANSECT, "names no transects, and is taken as one, which gives no CV");
        }
        return placed(checked(intervals).stream().flatMap(List::stream).toList());
    }

    /** Each transect in the order that it was sailed, without the positions that the ship cannot have been at. */
    Collection<List<ReadInterval>> checked(List<ReadInterval> intervals) {
        Collection<List<ReadInterval>> transects =
                grouped(intervals, key -> Arrays.asList(key.survey(), key.leg(), key.transect(), ownStratum(key)));
        transects.forEach(this::dropSlips);
        return transects;
    }

    /**
     * A table may hold only some of a transect's rows, among which a true position can look like a slip. So its records
     * keep every position, and the estimator judges them on the whole track. A cruise that is to be cut is whole
     * already.
     */
    List<SurveyRecord> placedAsStated(List<ReadInterval> stated, List<ReadInterval> checked) {
        if (new TransectCuts(context.options(), context.findings()).areAsked()) {
            return placed(checked);
        }
        Map<Long, ReadInterval> byRow = stated.stream().collect(Collectors.toMap(ReadInterval::row, each -> each));
        return placed(checked.stream()
                .map(each -> each.at(requireNonNull(byRow.get(each.row())).position()))
                .toList());
    }

    List<SurveyRecord> placed(List<ReadInterval> intervals) {
        TransectCuts cuts = new TransectCuts(context.options(), context.findings());
        List<ReadInterval> cut = !cuts.areAsked()
                ? intervals
                : grouped(intervals, key -> Arrays.asList(key.survey(), key.leg())).stream()
                        .flatMap(cruise -> cuts.of(cruise).stream())
                        .toList();
        List<SurveyRecord> records = new ArrayList<>();
        ReadInterval before = null;
        for (ReadInterval each : cut) {
            if (before != null
                    && before.identity().equals(each.identity())
                    && Objects.equals(ownStratum(before.key()), ownStratum(each.key()))) {
                context.findings()
                        .problem(each.row(), "row " + before.row() + " has the same transect, time and number");
            }
            before = each;
            double value = Math.max(
                    requireNonNullElse(each.backscatter().nasc(), 0.0),
                    requireNonNullElse(each.backscatter().densityGm2(), 0.0));
            if (value > AcousticInterval.MAX_NASC) {
                context.findings()
                        .problem(
                                each.row(),
                                "has an interval of " + Words.rounded(value, 3)
                                        + ", which is more than krill can give. It is the seabed, ring-down or a mark for missing data. Choose the layers with --depth, or exclude it in a mapping");
            }
            String stratum =
                    context.locator().stratum(each.key().stratum(), each.key().survey(), each.near(), each.row());
            if (stratum != null) {
                records.add(each.in(stratum));
            }
        }
        return records;
    }

    /** The stratum of a transect that has the name of another, in another stratum. Otherwise null. */
    private @Nullable String ownStratum(IntervalSum.Key key) {
        return context.namesakes().has(key.survey(), new Sample(key.leg(), null, key.transect(), key.stratum()))
                ? key.stratum()
                : null;
    }

    /** Whether neither the file nor the options name a transect. */
    private boolean isUncut(List<ReadInterval> intervals) {
        String fileTransect = context.transect();
        return context.options().transect() == null
                && !new TransectCuts(context.options(), context.findings()).areAsked()
                && intervals.stream().allMatch(each -> each.key().transect().equals(fileTransect));
    }

    /** Refuses a cruise that is not cut into transects, unless it is one line. */
    void refuseIfItTurns(List<ReadInterval> intervals) {
        if (isUncut(intervals)
                && grouped(intervals, key -> Arrays.asList(key.survey(), key.leg())).stream()
                        .map(Tracks::soundPositions)
                        .anyMatch(StraightRuns::turns)) {
            context.findings()
                    .problem(
                            "names no transects, and its track turns. Taken whole, its passages and crossings would count as survey."
                                    + " Give the times of its transects in a mapping, or pass --straight NMI to take its straight runs of that length or more."
                                    + " If it is all one transect, pass --transect NAME");
        }
    }

    private static Collection<List<ReadInterval>> grouped(
            List<ReadInterval> intervals, Function<IntervalSum.Key, List<@Nullable String>> by) {
        Map<List<@Nullable String>, List<ReadInterval>> groups = new LinkedHashMap<>();
        intervals.forEach(each -> groups.computeIfAbsent(by.apply(each.key()), any -> new ArrayList<>())
                .add(each));
        groups.values().forEach(group -> group.sort(ReadInterval.AS_SAILED));
        return groups.values();
    }

    private static BitSet slipsIn(List<ReadInterval> transect) {
        return PositionSlips.in(transect.stream()
                .map(each -> new PositionSlips.Fix(
                        each.position(), each.time(), each.key().interval()))
                .toList());
    }

    private static List<Position> soundPositions(List<ReadInterval> transect) {
        BitSet slips = slipsIn(transect);
        return IntStream.range(0, transect.size())
                .filter(i -> !slips.get(i))
                .mapToObj(i -> transect.get(i).position())
                .filter(Objects::nonNull)
                .toList();
    }

    private void dropSlips(List<ReadInterval> transect) {
        BitSet slips = slipsIn(transect);
        Position neighbour = IntStream.range(0, transect.size())
                .filter(i -> !slips.get(i))
                .mapToObj(i -> transect.get(i).position())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        for (int i = 0; i < transect.size(); i++) {
            ReadInterval each = transect.get(i);
            Position at = each.position();
            if (at != null && slips.get(i)) {
                context.findings()
                        .warn(
                                AcousticWarning.POSITION_SLIP,
                                each.row(),
                                "the ship cannot have been at " + Words.rounded(at.latitude(), 7) + ", "
                                        + Words.rounded(at.longitude(), 7)
                                        + (each.time() == null ? "" : " at " + each.time())
                                        + (neighbour == null
                                                ? ""
                                                : ", " + Words.rounded(at.distanceNmi(neighbour), 3)
                                                        + " nmi from its neighbour")
                                        + ". A slip gives no distance");
                transect.set(i, each.withSlip(neighbour));
            } else if (at != null) {
                neighbour = at;
            }
        }
    }
}
