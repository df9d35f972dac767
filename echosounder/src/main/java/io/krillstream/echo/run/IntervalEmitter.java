package io.krillstream.echo.run;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.setup.EchoSettings;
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

    // The impulse filter keeps nothing of fewer.
    private static final int PINGS_OF_A_SWARM = 3;

    private record Waiting(Transect transect, IntervalTotals totals, EchoInterval interval, List<Warning> doubts) {}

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

    /** @param sequenceTicks when the sequence that it is part of began */
    void take(IntervalTotals totals, Transect transect, long sequenceTicks, String calibration) {
        List<Warning> doubts = IntervalChecks.of(totals, settings);
        waiting.add(new Waiting(
                transect,
                totals,
                new EchoInterval(
                        transect.name(),
                        transect.stratum(),
                        Ticks.instant(totals.startTicks),
                        Ticks.instant(totals.endTicks),
                        totals.start,
                        totals.lengthM / METRES_PER_NMI,
                        totals.nasc(),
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
            if (each.transect().counts() && !isFragment(each.totals())) {
                each.doubts()
                        .forEach(doubt -> summary.doubt(doubt, each.interval().start()));
                summary.energy.add(each.totals().energy);
                summary.transects.add(each.interval().transect());
                summary.intervals++;
                out.accept(each.interval());
            } else {
                summary.leaveOut(
                        each.transect().counts() ? PingSummary.LeftOut.FRAGMENT : PingSummary.LeftOut.OFF_TRANSECT,
                        each.totals().energy.pings,
                        each.totals().lengthM);
                Optional.ofNullable(echogram)
                        .ifPresent(picture -> picture.leaveOut(each.totals().startTicks, each.totals().endTicks));
            }
        }
        waiting.clear();
    }

    /** A sequence that could give nothing but zero. One ping by itself has no length. */
    private boolean isFragment(IntervalTotals totals) {
        boolean tooShort = totals.energy.pings < PINGS_OF_A_SWARM
                || totals.lengthM < settings.swarms().leastLengthM();
        return totals.lengthM == 0
                || (settings.method() == EchoSettings.Method.SWARM
                        && totals.isFirst()
                        && tooShort
                        && totals.nasc() == 0);
    }
}
