package io.krillstream.echo.track;

import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.Ticks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which transect the ship is on. It is asked about each ping that is under way, in order. */
@FunctionalInterface
public interface Transects {

    /** One that a user has named. */
    record Named(String name, @Nullable String stratum) implements Transect {

        @Override
        public boolean counts() {
            return true;
        }

        @Override
        public long originTicks(long sequenceTicks) {
            return sequenceTicks;
        }
    }

    /** Null between transects. */
    @Nullable
    Transect at(long ticks, Motion motion);

    static Transects one(String name) {
        Transect only = new Named(name, null);
        return (ticks, motion) -> only;
    }

    /** The entries do not overlap. */
    static Transects logged(List<LoggedTransect> log) {
        List<LoggedTransect> inOrder =
                log.stream().sorted(Comparator.comparing(LoggedTransect::from)).toList();
        long[] starts =
                inOrder.stream().mapToLong(entry -> Ticks.of(entry.from())).toArray();
        long[] ends = inOrder.stream().mapToLong(entry -> Ticks.of(entry.to())).toArray();
        List<Named> named = inOrder.stream()
                .map(entry -> new Named(entry.transect(), entry.stratum()))
                .toList();
        return (ticks, motion) -> {
            int found = Arrays.binarySearch(starts, ticks);
            int entry = found >= 0 ? found : -found - 2;
            return entry >= 0 && ticks <= ends[entry] ? named.get(entry) : null;
        };
    }
}
