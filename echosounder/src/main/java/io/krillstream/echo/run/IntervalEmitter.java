package io.krillstream.echo.run;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LeftOut;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Transect;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Emits finished intervals. Those on a line not yet long enough wait, and are dropped if the ship turns off. */
final class IntervalEmitter {

    private static final double MUCH = 0.1;

    // Under a gram of krill in each square metre. Differences under this are within the noise of an empty mile.
    private static final double MIN_NASC = 1;

    // The filters keep nothing of fewer.
    private static final int PINGS_OF_A_SWARM = 3;

    private record Waiting(
            Transect transect,
            IntervalTotals totals,
            IntervalTotals other,
            EchoInterval interval,
            List<Warning> doubts) {}

    private final EchoSettings settings;
    private final PingSummary summary;
    private final Consumer<EchoInterval> out;
    private final @Nullable Echogram echogram;
    private final List<Waiting> waiting = new ArrayList<>();

    IntervalEmitter(
            EchoSettings settings, PingSummary summary, Consumer<EchoInterval> out, @Nullable Echogram echogram) {
        this.settings = settings;
        this.summary = summary;
        this.out = out;
        this.echogram = echogram;
    }

    /**
     * @param other the same interval by the procedure that was not chosen
     * @param sequenceTicks when the sequence that it is part of began
     */
    void take(IntervalTotals totals, IntervalTotals other, Transect transect, long sequenceTicks, String calibration) {
        List<Warning> doubts = doubts(totals, other);
        waiting.add(new Waiting(
                transect,
                totals,
                other,
                new EchoInterval(
                        transect.name(),
                        transect.stratum(),
                        Ticks.instant(totals.startTicks),
                        Ticks.instant(totals.endTicks),
                        totals.start,
                        totals.lengthM / METRES_PER_NMI,
                        totals.nasc(),
                        differ(totals, other) && other.energy.pings > 0 ? other.nasc() : null,
                        calibration,
                        doubts.stream().map(Warning::code).toList(),
                        Ticks.instant(transect.originTicks(sequenceTicks))),
                doubts));
        if (transect.counts()) {
            finish();
        }
    }

    void finish() {
        for (Waiting each : waiting) {
            each.totals()
                    .leftOut
                    .forEach((reason, lost) -> summary.leaveOut(
                            each.transect().counts() ? reason : LeftOut.OFF_TRANSECT, lost.pings(), lost.metres()));
            if (each.transect().counts() && !isFragment(each.totals())) {
                each.doubts()
                        .forEach(doubt -> summary.doubt(doubt, each.interval().start()));
                summary.add(each.totals(), each.other(), each.interval().otherNasc() != null);
                summary.transects.add(each.interval().transect());
                out.accept(each.interval());
            } else if (each.totals().energy.pings > 0) {
                summary.leaveOut(
                        each.transect().counts() ? LeftOut.FRAGMENT : LeftOut.OFF_TRANSECT,
                        each.totals().energy.pings,
                        each.totals().lengthM);
                Optional.ofNullable(echogram)
                        .ifPresent(picture -> picture.leaveOut(each.totals().startTicks, each.totals().endTicks));
            }
        }
        waiting.clear();
    }

    private List<Warning> doubts(IntervalTotals totals, IntervalTotals other) {
        List<Warning> doubts = new ArrayList<>();
        if (settings.procedure() == EchoSettings.Procedure.TEMPLATE && differ(totals, other)) {
            doubts.add(RecordingWarning.TEMPLATE_DIFFERS.warning(
                    "the template's NASC is over a tenth from the default procedure's, or that leaves the track out"));
        }
        if (totals.triangleWave) {
            doubts.add(
                    RecordingWarning.TRIANGLE_WAVE.warning(
                            "the recording does not show the phase of the ES60's or ES70's triangle wave, so up to 0.5 dB of it may remain"));
        }
        return doubts;
    }

    private static boolean differ(IntervalTotals totals, IntervalTotals other) {
        return !(Math.abs(totals.nasc() - other.nasc()) <= Math.max(MIN_NASC, MUCH * totals.nasc()));
    }

    /** A sequence that could give nothing but zero. One ping by itself has no length. */
    private boolean isFragment(IntervalTotals totals) {
        boolean tooShort = totals.energy.pings < PINGS_OF_A_SWARM
                || totals.lengthM < settings.swarms().leastLengthM();
        return totals.lengthM == 0
                || (settings.method() == EchoSettings.Method.SWARM
                        && totals.index == 0
                        && tooShort
                        && totals.nasc() == 0);
    }
}
