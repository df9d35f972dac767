package io.krillstream.echo.run;

import io.krillstream.echo.filters.SeabedSource;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.krill.NascBudget;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LeftOut;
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

    private final EchoSettings settings;
    private final Map<String, Doubted> doubted = new LinkedHashMap<>();
    private final long[] leftOut = new long[LeftOut.values().length];
    private final double[] leftOutM = new double[LeftOut.values().length];
    private final long[] seabeds = new long[SeabedSource.values().length];

    private long intervals;
    private long differing;

    // Times the metres, over the intervals that both procedures give.
    private double ownNasc;
    private double otherNasc;
    private double comparedM;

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
    void count(SeabedSource source) {
        seabeds[source.ordinal()]++;
    }

    /** @param other the same interval by the procedure that was not chosen */
    void add(IntervalTotals totals, IntervalTotals other, boolean differs) {
        energy.add(totals.energy);
        intervals++;
        differing += differs ? 1 : 0;
        if (other.energy.pings > 0) {
            ownNasc += totals.lengthM * totals.nasc();
            otherNasc += totals.lengthM * other.nasc();
            comparedM += totals.lengthM;
        }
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
        listed("Seabed", seabeds, List.of("from the line", "from the sounder", "picked", "with none in reach"))
                .ifPresent(lines::add);
        if (energy.pings > 0) {
            lines.add("Mean NASC from " + Words.plain(settings.depthM().min()) + " to "
                    + Words.plain(settings.depthM().max()) + " m: " + Words.rounded(energy.inDepths / energy.weight, 4)
                    + ". Each step removes:");
            lines.add(step("the seabed", energy.inDepths, energy.aboveSeabed));
            lines.add(step("interference", energy.aboveSeabed, energy.afterImpulse));
            lines.add(step("background noise", energy.afterImpulse, energy.afterBackground));
            if (settings.method() == EchoSettings.Method.SWARM) {
                lines.add(step("outside swarms", energy.afterBackground, energy.inSwarms));
            }
            if (settings.windows().any()) {
                lines.add(step("outside the dB windows", energy.inSwarms, energy.krill));
            }
        }
        if (differing > 0) {
            lines.add((settings.procedure() == EchoSettings.Procedure.ADAPTIVE
                            ? "CCAMLR's template"
                            : "The default procedure")
                    + " gives a mean NASC of " + Words.rounded(otherNasc / comparedM, 4) + " beside this "
                    + Words.rounded(ownNasc / comparedM, 4) + ", and differs by over a tenth in "
                    + Words.count(differing, "interval"));
        }
        if (leftOut(LeftOut.RANGE_SHORT) > FEW * energy.pings) {
            lines.add("To use pings with a short range, give a --depth that every channel reaches");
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
        return reason.words() + (nmi < MIN_SHOWN_NMI ? "" : String.format(Locale.ROOT, " (%.2f nmi)", nmi));
    }

    private String step(String what, double before, double after) {
        return String.format(
                Locale.ROOT,
                "  %-23s%12.2f  (%5.1f%%), which leaves %.2f",
                what,
                (before - after) / energy.weight,
                before > 0 ? 100 * (1 - after / before) : 0,
                after / energy.weight);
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
