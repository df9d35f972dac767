package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each ping the track that it stands for: halfway to each neighbour, and for an end ping as far on its open side.
 * The pings beside a short run that is left out stand for that too.
 */
public final class Reach implements PingFilter {

    // About the length of a small swarm.
    private static final double MAX_BRIDGED_M = 30;
    private static final int MAX_BRIDGED_PINGS = 50;

    private final PingFilter next;

    /** The last ping that counts, and those that are left out after it. */
    private final List<PingColumn> held = new ArrayList<>();

    private @Nullable PingColumn last;
    private boolean begun;

    public Reach(PingFilter next) {
        this.next = next;
    }

    @Override
    public void push(PingColumn column) {
        column.fromM = last == null ? column.alongM : (last.alongM + column.alongM) / 2;
        if (last != null) {
            last.toM = column.fromM;
            last.fromM = begun ? last.fromM : 2 * last.alongM - last.toM;
            begun = true;
            take(last);
        }
        last = column;
    }

    @Override
    public void finish() {
        if (last != null) {
            last.toM = 2 * last.alongM - last.fromM;
            take(last);
        }
        handOn();
        next.finish();
    }

    private void take(PingColumn column) {
        if (column.leftOut == null) {
            if (held.size() > 1) {
                double middleM = (held.get(0).toM + column.fromM) / 2;
                for (PingColumn each : held) {
                    each.fromM = each.leftOut == null ? each.fromM : middleM;
                    each.toM = middleM;
                }
                column.fromM = middleM;
            }
            handOn();
            held.add(column);
        } else if (!held.isEmpty()
                && column.toM - held.get(0).toM <= MAX_BRIDGED_M
                && held.size() < MAX_BRIDGED_PINGS) {
            held.add(column);
        } else {
            handOn();
            next.push(column);
        }
    }

    private void handOn() {
        for (int i = 0; i < held.size(); i++) {
            next.push(held.get(i));
        }
        held.clear();
    }
}
