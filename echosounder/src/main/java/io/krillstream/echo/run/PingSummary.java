package io.krillstream.echo.run;

import io.krillstream.echo.filters.Seabed;
import io.krillstream.echo.krill.NascBudget;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts the pings that were used and left out, and the backscatter that each step removed. */
public final class PingSummary {

    /** Why a ping is in no interval. */
    enum LeftOut {
        PASSIVE("passive"),
        FM("with an FM pulse"),
        OTHER_PULSE("with another pulse"),
        EMPTY("with no samples"),
        NO_POSITION("with no position"),
        SLOW("on station or slow"),
        TURNING("in turns"),
        OFF_TRANSECT("on no transect"),
        FRAGMENT("in pieces too short to hold a swarm"),
        UNPAIRED("with no ping at the other frequencies"),
        OUT_OF_ORDER("repeated or out of order");

        private final String words;

        LeftOut(String words) {
            this.words = words;
        }
    }

    private static final double FEW = 0.01;
    private static final double MANY = 0.1;
    private static final double MIN_SHOWN_NMI = 0.005;

    private record Doubted(Warning warning, Instant first, long intervals) {

        Warning placed() {
            return warning.prefixed("in " + Words.count(intervals, "interval") + ", from "
                    + first.truncatedTo(ChronoUnit.SECONDS) + ", ");
        }
    }

    final NascBudget energy = new NascBudget();

    final Set<String> transects = new LinkedHashSet<>();
    final Set<String> channels = new LinkedHashSet<>();

    /** Further lines, on the sounder's clock and the track. */
    final List<String> remarks = new ArrayList<>();

    long intervals;

    private final EchoSettings settings;
    private final Map<String, Doubted> doubted = new LinkedHashMap<>();
    private final long[] leftOut = new long[LeftOut.values().length];
    private final double[] leftOutM = new double[LeftOut.values().length];
    private final long[] seabeds = new long[Seabed.Source.values().length];

    PingSummary(EchoSettings settings) {
        this.settings = settings;
    }

    /** @param metres of track that is lost with them: 0 if it is unknown, or if the pings beside them stand for it */
    @SuppressWarnings("EnumOrdinal")
    void leaveOut(LeftOut reason, long pings, double metres) {
        leftOut[reason.ordinal()] += pings;
        leftOutM[reason.ordinal()] += metres;
    }

    @SuppressWarnings("EnumOrdinal")
    void count(Seabed.Source source) {
        seabeds[source.ordinal()]++;
    }

    void doubt(Warning warning, Instant interval) {
        doubted.merge(
                warning.code(),
                new Doubted(warning, interval, 1),
                (before, next) -> new Doubted(before.warning(), before.first(), before.intervals() + 1));
    }

    /** The summary as lines of text. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(channels);
        lines.add(Words.count(energy.pings, "ping") + " in " + Words.count(intervals, "interval") + ", on "
                + Words.count(transects.size(), "transect")
                + (transects.isEmpty() ? "" : ": " + Words.some(transects)));
        listed(
                        "Left out",
                        leftOut,
                        Arrays.stream(LeftOut.values()).map(this::withMiles).toList())
                .ifPresent(lines::add);
        lines.addAll(remarks);
        listed("Seabed", seabeds, List.of("from the line", "from .bot files", "picked", "with none in reach"))
                .ifPresent(lines::add);
        if (energy.pings > 0) {
            lines.add("Mean NASC from " + Words.plain(settings.depthM().min()) + " to "
                    + Words.plain(settings.depthM().max()) + " m: " + Words.rounded(energy.inDepths / energy.pings, 4)
                    + ". Each step removes:");
            lines.add(step("the seabed", energy.inDepths, energy.aboveSeabed));
            lines.add(step("impulse noise", energy.aboveSeabed, energy.afterImpulse));
            lines.add(step("background noise", energy.afterImpulse, energy.afterBackground));
            if (settings.method() == EchoSettings.Method.SWARM) {
                lines.add(step("outside swarms", energy.afterBackground, energy.inSwarms));
            }
            if (settings.windows().any()) {
                lines.add(step("outside the dB windows", energy.inSwarms, energy.krill));
            }
        }
        return lines;
    }

    public List<Warning> doubts() {
        List<Warning> doubts =
                new ArrayList<>(doubted.values().stream().map(Doubted::placed).toList());
        if (energy.pings > 0 && leftOut(LeftOut.NO_POSITION) > MANY * energy.pings) {
            doubts.add(RecordingWarning.PINGS_WITHOUT_POSITION.warning("left out "
                    + Words.count(leftOut(LeftOut.NO_POSITION), "ping") + " with no position, so the track has gaps"));
        }
        if (leftOut(LeftOut.OUT_OF_ORDER) > Math.max(1, FEW * energy.pings)) {
            doubts.add(
                    RecordingWarning.PINGS_OUT_OF_ORDER.warning(
                            "left out " + Words.count(leftOut(LeftOut.OUT_OF_ORDER), "ping")
                                    + " no later than one before. A file may be there twice, or a clock with no GPS time was set back"));
        }
        return doubts;
    }

    @SuppressWarnings("EnumOrdinal")
    long leftOut(LeftOut reason) {
        return leftOut[reason.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    private String withMiles(LeftOut reason) {
        double nmi = leftOutM[reason.ordinal()] / Position.METRES_PER_NMI;
        return reason.words + (nmi < MIN_SHOWN_NMI ? "" : String.format(Locale.ROOT, " (%.2f nmi)", nmi));
    }

    private String step(String what, double before, double after) {
        return String.format(
                Locale.ROOT,
                "  %-23s%12.2f  (%5.1f%%), which leaves %.2f",
                what,
                (before - after) / energy.pings,
                before > 0 ? 100 * (1 - after / before) : 0,
                after / energy.pings);
    }

    private static Optional<String> listed(String title, long[] counts, List<String> words) {
        return Optional.of(IntStream.range(0, counts.length)
                        .filter(i -> counts[i] > 0)
                        .mapToObj(i -> Words.count(counts[i], "ping") + " " + words.get(i))
                        .collect(Collectors.joining(", ")))
                .filter(text -> !text.isEmpty())
                .map(text -> title + ": " + text);
    }
}
