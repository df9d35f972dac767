package io.krillstream.echo.internal.run;

import io.krillstream.echo.internal.filters.Seabed;
import io.krillstream.echo.internal.krill.Energy;
import io.krillstream.echo.internal.setup.EchoSettings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What became of the pings and of their energy. */
public final class Account {

    /** Why a ping is in no interval. */
    enum LeftOut {
        PASSIVE("passive"),
        EMPTY("with no samples"),
        NO_POSITION("with no position"),
        SLOW("on station or slow"),
        TURNING("in turns"),
        OFF_TRANSECT("on no transect"),
        UNPAIRED("with no ping at the other frequencies"),
        OUT_OF_ORDER("repeated or out of order");

        private final String words;

        LeftOut(String words) {
            this.words = words;
        }
    }

    private static final double FEW = 0.01;
    private static final double MUCH_ENERGY = 0.1;

    final Energy energy = new Energy();
    final Seabed.Doubts seabedDoubts = new Seabed.Doubts();
    final Set<String> transects = new LinkedHashSet<>();
    final Set<String> channels = new LinkedHashSet<>();
    long intervals;

    private final EchoSettings settings;
    private final long[] leftOut = new long[LeftOut.values().length];
    private final long[] seabeds = new long[Seabed.Source.values().length];

    Account(EchoSettings settings) {
        this.settings = settings;
    }

    @SuppressWarnings("EnumOrdinal")
    void leaveOut(LeftOut reason, long pings) {
        leftOut[reason.ordinal()] += pings;
    }

    @SuppressWarnings("EnumOrdinal")
    void count(Seabed.Source source) {
        seabeds[source.ordinal()]++;
    }

    /** For the user to read. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(channels);
        lines.add(Words.count(energy.pings, "ping") + " in " + Words.count(intervals, "interval") + ", on "
                + Words.count(transects.size(), "transect")
                + (transects.isEmpty() ? "" : ": " + Words.some(transects)));
        listed(
                        "Left out",
                        leftOut,
                        Arrays.stream(LeftOut.values())
                                .map(reason -> reason.words)
                                .toList())
                .ifPresent(lines::add);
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
        List<Warning> doubts = new ArrayList<>();
        double lost = energy.lostFromDense / (energy.lostFromDense + energy.krill);
        if (lost > MUCH_ENERGY) {
            doubts.add(
                    new Warning(
                            "swarms_weakened",
                            "the impulse filter cut dense echoes down to "
                                    + Words.plain(settings.cleaning().highDb()) + " dB, which took "
                                    + Words.percent(lost)
                                    + " of what could be krill. If they are krill, raise that, as with --echo cleaning.highDb=-30"));
        }
        if (seabedDoubts.leaps > 0) {
            doubts.add(new Warning(
                    "seabed_uncertain",
                    "the picked seabed begins or ends in mid-water " + Words.count(seabedDoubts.leaps, "time")
                            + ". A dense swarm may be taken for it, or a soft seabed for krill. Look at the echogram"));
        }
        if (seabedDoubts.strongEchoes > 0) {
            doubts.add(new Warning(
                    "strong_echoes",
                    "an echo as strong as the seabed lies above the seabed that is used, in "
                            + Words.count(seabedDoubts.strongEchoes, "ping") + ". Look at the echogram"));
        }
        if (energy.shortPings > FEW * energy.pings) {
            doubts.add(new Warning(
                    "range_too_short",
                    "the recording stops above both "
                            + Words.plain(settings.depthM().max()) + " m and the seabed in "
                            + Words.count(energy.shortPings, "ping") + ", so krill below it are missed"));
        }
        if (leftOut(LeftOut.OUT_OF_ORDER) > FEW * energy.pings) {
            doubts.add(
                    new Warning(
                            "pings_out_of_order",
                            "left out " + Words.count(leftOut(LeftOut.OUT_OF_ORDER), "ping")
                                    + " no later than one before. A file may be there twice, or the sounder's clock was set back"));
        }
        return doubts;
    }

    @SuppressWarnings("EnumOrdinal")
    private long leftOut(LeftOut reason) {
        return leftOut[reason.ordinal()];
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
