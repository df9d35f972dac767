package io.krillstream.echo.run;

import io.krillstream.echo.filters.Seabed;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.krill.NascBudget;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks one interval's NASC. It uses that interval alone, so the order of reading does not matter. */
final class IntervalChecks {

    private static final double FEW = 0.01;
    private static final double MUCH = 0.1;

    // Under 5 g of krill in each square metre. Less than this is within the noise of an empty mile.
    private static final double MIN_NASC = 10;

    private IntervalChecks() {}

    static List<Warning> of(IntervalTotals totals, EchoSettings settings) {
        NascBudget energy = totals.energy;
        List<Warning> doubts = new ArrayList<>();
        energy.seabedDoubts.forEach(
                doubt -> Optional.ofNullable(ofSeabed(doubt)).ifPresent(doubts::add));
        if (isMuch(energy.lostFromDense, energy.lostFromDense + energy.krill, energy)) {
            doubts.add(
                    RecordingWarning.SWARMS_WEAKENED.warning(
                            "the impulse filter cut dense echoes down to "
                                    + Words.plain(settings.cleaning().highDb())
                                    + " dB, which took over a tenth of what could be krill. If they are krill, and not the seabed, raise that, as with --echo cleaning.highDb=-30"));
        }
        if (isMuch(energy.lostFromBrief, energy.lostFromBrief + energy.krill, energy)) {
            doubts.add(RecordingWarning.BRIEF_ECHOES_LOST.warning(
                    "the impulse filter removed echoes that last for two pings, and with them over a tenth of what could be krill."
                            + " The pings may be too far apart for these swarms, or some may be weakened by bubbles"));
        }
        double byPings = energy.afterBackground;
        if (isMuch(Math.abs(energy.byDistance / totals.lengthM * energy.pings - byPings), byPings, energy)) {
            doubts.add(
                    RecordingWarning.UNEVEN_PINGS.warning(
                            "the pings are unevenly spaced, so their mean differs from the mean along the track by over a tenth"));
        }
        if (energy.shortPings > FEW * energy.pings) {
            doubts.add(RecordingWarning.RANGE_TOO_SHORT.warning("the recording stops above both "
                    + Words.plain(settings.depthM().max())
                    + " m and the seabed, so krill below it are missed"));
        }
        return doubts;
    }

    private static @Nullable Warning ofSeabed(Seabed.Doubt doubt) {
        return switch (doubt) {
            case LEAP ->
                RecordingWarning.SEABED_UNCERTAIN.warning(
                        "the seabed begins or ends in mid-water. A dense swarm may be taken for it, or a soft seabed for krill. Look at the echogram");
            case STRONG_ABOVE ->
                RecordingWarning.STRONG_ECHOES.warning(
                        "an echo as strong as the seabed lies above the seabed that is used. Look at the echogram");
            case STRONGER_BELOW ->
                RecordingWarning.SEABED_TOO_SHALLOW.warning(
                        "a far stronger echo lies below the seabed that is used, and what is left out above it could be krill. Look at the echogram");
            case SOFT ->
                RecordingWarning.SOFT_SEABED.warning(
                        "no seabed was found, but a strong echo keeps to one depth for 100 pings, and counts as krill. Look at the echogram");
            case NONE -> null;
        };
    }

    private static boolean isMuch(double part, double whole, NascBudget energy) {
        return part > MUCH * whole && part > MIN_NASC * energy.pings;
    }
}
