package io.krillstream.biomass.model.internal.transects;

import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.internal.transects.TransectDiagnostics.Line;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The reasons to doubt that a stratum's intervals are backscatter of krill along separate transects. */
record TrackDoubts(List<TransectDiagnostics> transects) {
    // Real values pass through 999 often enough to repeat it.
    private static final double MIN_SURE_MARK = 9999;
    private static final Pattern BETWEEN_CODES = Pattern.compile(" (?=\\w+_)");

    private static final double MIN_LINE_NMI = 1;
    // As shares of a line's length: how near two ends must be, and how straight two pieces must lie.
    private static final double NEAR = 0.02;
    private static final double NEAR_IN_LINE = 0.25;
    private static final double STRAIGHT = 0.995;
    // Every pair is compared.
    private static final int MAX_LINES = 300;

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (transects.stream().anyMatch(TransectDiagnostics::distancesDisagree)) {
            warnings.add(
                    BiomassWarning.DISTANCES_DISAGREE.warning(
                            "some distances are far more than the positions allow, so the positions give them. distance_nmi is each interval's own length, and not the ship's log"));
        }
        sameLine().ifPresent(warnings::add);
        long uncalibrated =
                transects.stream().mapToLong(each -> each.uncalibrated).sum();
        if (uncalibrated > 0) {
            warnings.add(BiomassWarning.UNCALIBRATED.warning(
                    "the echosounder had no calibration for " + Words.count(uncalibrated, "interval")
                            + ". An error of 1 dB in its gain changes the biomass by over a third"));
        }
        long doubted = transects.stream().mapToLong(each -> each.doubted).sum();
        if (doubted > 0) {
            List<String> doubts = distinct(transect -> transect.doubts.stream().flatMap(BETWEEN_CODES::splitAsStream));
            warnings.add(BiomassWarning.DOUBTED_ECHOES.warning(
                    "the NASC of " + Words.count(doubted, "interval") + " came with doubts: " + Words.some(doubts)));
        }
        List<String> methods = distinct(transect -> transect.methods.stream());
        if (methods.size() > 1) {
            List<String> quoted =
                    methods.stream().map(method -> '"' + method + '"').toList();
            warnings.add(BiomassWarning.MIXED_METHODS.warning(
                    "krill were told from other echoes in more than one way: " + Words.some(quoted)));
        }
        return warnings;
    }

    private List<String> distinct(Function<TransectDiagnostics, Stream<String>> texts) {
        return transects.stream().flatMap(texts).distinct().sorted().toList();
    }

    Optional<String> whyImpossible() {
        double highest =
                transects.stream().mapToDouble(each -> each.highest).max().orElse(0);
        if (highest > AcousticInterval.MAX_NASC) {
            return Optional.of("an interval of " + Words.rounded(highest, 3)
                    + " is more than krill can give. Remove the seabed, and send it again");
        }
        return TransectDiagnostics.MARKS_FOR_MISSING.stream()
                .filter(mark -> mark >= Math.min(MIN_SURE_MARK, highest))
                .filter(mark -> transects.stream()
                                .mapToInt(transect -> transect.times(mark))
                                .sum()
                        > 1)
                .map(mark -> "several intervals hold " + Words.plain(mark)
                        + ", which marks missing data. Leave those cells empty, and send them again")
                .findFirst();
    }

    private Optional<Warning> sameLine() {
        List<Line> lines = transects.stream()
                .limit(MAX_LINES)
                .flatMap(transect -> transect.line().stream())
                .filter(line -> line.lengthNmi() >= MIN_LINE_NMI)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            for (Line later : lines.subList(i + 1, lines.size())) {
                Line line = lines.get(i);
                boolean repeated = areOneLineTwice(line, later);
                if (repeated || arePiecesOfOneLine(line, later)) {
                    return Optional.of(BiomassWarning.SAME_LINE.warning(
                            "transects " + line.name() + " and " + later.name() + " are "
                                    + (repeated
                                            ? "one line run twice, which so counts double"
                                            : "pieces of one line, which makes the CV too low")
                                    + ". Give each line one name, and keep one run of it"));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areOneLineTwice(Line one, Line other) {
        double sameWayNmi =
                Math.max(one.from().distanceNmi(other.from()), one.to().distanceNmi(other.to()));
        double reversedNmi =
                Math.max(one.from().distanceNmi(other.to()), one.to().distanceNmi(other.from()));
        return Math.min(sameWayNmi, reversedNmi) < NEAR * other.lengthNmi();
    }

    /** Their nearest ends are close, and their farthest as far apart as a straight line would put them. */
    private static boolean arePiecesOfOneLine(Line one, Line other) {
        DoubleSummaryStatistics endsNmi = Stream.of(one.from(), one.to())
                .flatMapToDouble(end -> Stream.of(other.from(), other.to()).mapToDouble(end::distanceNmi))
                .summaryStatistics();
        return endsNmi.getMin() < NEAR_IN_LINE * Math.min(one.lengthNmi(), other.lengthNmi())
                && endsNmi.getMax() > STRAIGHT * (one.lengthNmi() + endsNmi.getMin() + other.lengthNmi());
    }
}
