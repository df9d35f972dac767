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

/** Hands on finished intervals. Those of a line that is still too short wait, and are dropped if the ship leaves it. */
final class IntervalEmitter {

    // The impulse filter keeps nothing of fewer.
    private static final int PINGS_OF_A_SWARM = 3;

    private record Waiting(Transect transect, IntervalTotals tally, EchoInterval interval, List<Warning> doubts) {}

    private final EchoSettings settings;
    private final PingSummary account;
    private final Consumer<EchoInterval> out;
    private final @Nullable Echogram echogram;
    private final List<Waiting> waiting = new ArrayList<>();

    IntervalEmitter(
            EchoSettings settings, PingSummary account, Consumer<EchoInterval> out, @Nullable Echogram echogram) {
        this.settings = settings;
        this.account = account;
        this.out = out;
        this.echogram = echogram;
    }

    /** @param stretchTicks when the stretch that it is part of began */
    void take(IntervalTotals tally, Transect transect, long stretchTicks, String calibration) {
        if (!waiting.isEmpty() && !waiting.get(0).transect().equals(transect)) {
            finish();
        }
        List<Warning> doubts = IntervalChecks.of(tally, settings);
        waiting.add(new Waiting(
                transect,
                tally,
                new EchoInterval(
                        transect.name(),
                        transect.stratum(),
                        Ticks.instant(tally.startTicks),
                        Ticks.instant(tally.endTicks),
                        tally.start,
                        tally.lengthM / METRES_PER_NMI,
                        tally.nasc(),
                        calibration,
                        doubts.stream().map(Warning::code).toList(),
                        Ticks.instant(transect.originTicks(stretchTicks))),
                doubts));
        if (transect.counts()) {
            finish();
        }
    }

    void finish() {
        for (Waiting each : waiting) {
            if (each.transect().counts() && !isFragment(each.tally())) {
                each.doubts()
                        .forEach(doubt -> account.doubt(doubt, each.interval().start()));
                account.energy.add(each.tally().energy);
                account.transects.add(each.interval().transect());
                account.intervals++;
                out.accept(each.interval());
            } else {
                account.leaveOut(
                        each.transect().counts() ? PingSummary.LeftOut.FRAGMENT : PingSummary.LeftOut.OFF_TRANSECT,
                        each.tally().energy.pings);
                Optional.ofNullable(echogram)
                        .ifPresent(picture -> picture.leaveOut(each.tally().startTicks, each.tally().endTicks));
            }
        }
        waiting.clear();
    }

    /** A stretch that could give nothing but zero. One ping by itself has no length. */
    private boolean isFragment(IntervalTotals tally) {
        boolean tooShort = tally.energy.pings < PINGS_OF_A_SWARM
                || tally.lengthM < settings.swarms().leastLengthM();
        return tally.lengthM == 0
                || (settings.method() == EchoSettings.Method.SWARM && tally.isFirst() && tooShort && tally.nasc() == 0);
    }
}
