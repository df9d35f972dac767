package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a cruise into transects, by the times that the user gives or at its turns. What lies on none is left out. */
record TransectCuts(ReadOptions options, Findings findings) {
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'T'yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int MAX_LISTED = 40;
    private static final double HEADWAY_OF_A_STEP = 0.25;

    boolean areAsked() {
        return options.straightNmi() != null || !options.transects().isEmpty();
    }

    /** Takes a cruise in the order that it was sailed. */
    List<ReadInterval> of(List<ReadInterval> cruise) {
        List<ReadInterval> kept =
                options.straightNmi() == null ? byTimes(cruise) : atTurns(cruise, options.straightNmi());
        if (kept.isEmpty()) {
            findings.problem(
                    options.straightNmi() == null
                            ? "has no interval within the times of the mapping's transects"
                            : "has no straight run, with positions, of the length that --straight gives");
        }
        Map<String, Long> sizes = kept.stream()
                .collect(Collectors.groupingBy(
                        each -> each.key().transect(), LinkedHashMap::new, Collectors.counting()));
        List<String> unmet = options.transects().stream()
                .map(ReadOptions.TransectTimes::transect)
                .distinct()
                .filter(name -> !sizes.containsKey(name))
                .toList();
        if (!unmet.isEmpty()) {
            findings.note(FileWarning.MAPPING_UNUSED, "has no interval within the times of " + Words.some(unmet));
        }
        findings.note(
                AcousticWarning.CUT_INTO_TRANSECTS,
                "left out " + Words.count(cruise.size() - kept.size(), "interval") + " of " + cruise.size()
                        + ", and made "
                        + Words.count(sizes.size(), "transect") + " of the rest: "
                        + sizes.entrySet().stream()
                                .limit(MAX_LISTED)
                                .map(each -> each.getKey() + " (" + each.getValue() + ")")
                                .collect(Collectors.joining(", "))
                        + (sizes.size() > MAX_LISTED ? " and more" : "")
                        + (options.straightNmi() == null
                                ? ""
                                : ". Check them against the plan: a straight passage is taken for a transect too"));
        return kept;
    }

    private List<ReadInterval> byTimes(List<ReadInterval> cruise) {
        NavigableMap<Instant, ReadOptions.TransectTimes> byStart = new TreeMap<>();
        options.transects().forEach(times -> byStart.put(times.from(), times));
        List<ReadInterval> kept = new ArrayList<>();
        for (ReadInterval each : cruise) {
            Instant time = each.time();
            if (time == null) {
                findings.problem(each.row(), "has no time to find its transect by");
                continue;
            }
            Optional.ofNullable(byStart.floorEntry(time))
                    .map(Map.Entry::getValue)
                    .filter(times -> !time.isAfter(times.to()))
                    .ifPresent(times -> kept.add(each.on(times.transect(), times.stratum())));
        }
        return kept;
    }

    private List<ReadInterval> atTurns(List<ReadInterval> cruise, double leastNmi) {
        List<Integer> fixed = IntStream.range(0, cruise.size())
                .filter(i -> cruise.get(i).position() != null)
                .boxed()
                .toList();
        List<ReadInterval> kept = new ArrayList<>();
        for (StraightRuns.Run run : new StraightRuns(
                        fixed.stream()
                                .map(i -> requireNonNull(cruise.get(i).position()))
                                .toList(),
                        leastNmi)
                .find()) {
            ReadInterval first = cruise.get(fixed.get(run.first()));
            String name = first.time() == null ? "T" + first.key().interval() : NAME.format(first.time());
            underWay(cruise.subList(fixed.get(run.first()), fixed.get(run.last()) + 1))
                    .forEach(each -> kept.add(each.on(name, null)));
        }
        return kept;
    }

    /** The intervals of a run that take the ship further along it, and so not those of a station. */
    private static List<ReadInterval> underWay(List<ReadInterval> run) {
        List<Position> fixes = run.stream()
                .map(ReadInterval::position)
                .filter(Objects::nonNull)
                .toList();
        double[] stepsNmi = IntStream.range(1, fixes.size())
                .mapToDouble(i -> fixes.get(i - 1).distanceNmi(fixes.get(i)))
                .sorted()
                .toArray();
        // The upper quartile is a step at survey speed, even if most of the time was spent on station.
        double leastNmi = stepsNmi.length == 0 ? 0 : HEADWAY_OF_A_STEP * stepsNmi[3 * stepsNmi.length / 4];
        List<ReadInterval> kept = new ArrayList<>();
        double reachedNmi = Double.NEGATIVE_INFINITY;
        boolean moving = true;
        for (ReadInterval each : run) {
            if (each.position() != null) {
                double alongNmi = fixes.get(0).distanceNmi(each.position());
                moving = alongNmi - reachedNmi >= leastNmi;
                reachedNmi = moving ? alongNmi : reachedNmi;
            }
            if (moving) {
                kept.add(each);
            }
        }
        return kept;
    }
}
