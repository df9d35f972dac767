package io.krillstream.echo.internal.run;

import io.krillstream.echo.internal.echogram.Echogram;
import io.krillstream.echo.internal.krill.Tally;
import io.krillstream.echo.internal.setup.Ticks;
import io.krillstream.echo.internal.track.Transect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands on finished intervals. Those of a line that is still too short wait, and are dropped if the ship leaves it. */
final class Outlet {

    private record Waiting(Transect transect, Tally tally, EchoInterval interval) {}

    private final Account account;
    private final Consumer<EchoInterval> out;
    private final @Nullable Echogram echogram;
    private final List<Waiting> waiting = new ArrayList<>();

    Outlet(Account account, Consumer<EchoInterval> out, @Nullable Echogram echogram) {
        this.account = account;
        this.out = out;
        this.echogram = echogram;
    }

    /** @param stretchTicks when the stretch that it is part of began */
    void take(Tally tally, Transect transect, long stretchTicks, String calibration) {
        if (!waiting.isEmpty() && !waiting.get(0).transect().equals(transect)) {
            finish();
        }
        waiting.add(new Waiting(
                transect,
                tally,
                new EchoInterval(
                        transect.name(),
                        transect.stratum(),
                        Ticks.instant(tally.startTicks),
                        Ticks.instant(tally.endTicks),
                        tally.start,
                        tally.lengthM / 1852,
                        tally.nasc(),
                        calibration,
                        Ticks.instant(transect.originTicks(stretchTicks)))));
        if (transect.counts()) {
            finish();
        }
    }

    void finish() {
        for (Waiting each : waiting) {
            // One ping by itself has no length.
            if (each.transect().counts() && each.tally().lengthM > 0) {
                account.energy.add(each.tally().energy);
                account.transects.add(each.interval().transect());
                account.intervals++;
                out.accept(each.interval());
            } else {
                account.leaveOut(Account.LeftOut.OFF_TRANSECT, each.tally().energy.pings);
                Optional.ofNullable(echogram)
                        .ifPresent(picture -> picture.leaveOut(each.tally().startTicks, each.tally().endTicks));
            }
        }
        waiting.clear();
    }
}
