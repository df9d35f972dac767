package io.krillstream.echo.seabed;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.SeabedSource;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LeftOut;
import io.krillstream.echo.setup.SeabedLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the echoes that may be the seabed along the track. The seabed neither begins nor ends in mid-water, so a ping
 * waits until its echoes have ended or have gone on for long. A given line comes before all that is found.
 */
public final class SeabedTracker implements PingFilter {

    // About a mile.
    private static final int MAX_WAIT = 400;
    private static final int MAX_TRACKS = 200;
    private static final int EDGE_CELLS = 5;

    // Krill are seldom a tenth as strong as such a seabed, so its edge is looked for further up.
    private static final float HARD = (float) Decibels.linear(-27);

    private final EchoSettings settings;
    private final SeabedLine line;
    private final PingFilter next;
    private final Stack stack = new Stack();
    private final EchoShapes shapes;
    private final float sure;
    private final ArrayDeque<PingColumn> held = new ArrayDeque<>();

    /** The oldest first. */
    private final List<EchoTrack> tracks = new ArrayList<>();

    private long newest = -1;
    private boolean finished;

    public SeabedTracker(EchoSettings settings, SeabedLine line, PingFilter next) {
        this.settings = settings;
        this.line = line;
        this.next = next;
        this.shapes = new EchoShapes(settings, stack);
        this.sure = (float) Decibels.linear(settings.seabed().sureDb());
    }

    @Override
    public void push(PingColumn column) {
        newest++;
        held.add(column);
        stack.columns.add(column);
        if (stack.columns.size() == Stack.PINGS) {
            follow();
            handOn();
        }
    }

    @Override
    public void finish() {
        // A few pings at the end are too few to show a shape, unless they are all there is.
        if (2 * stack.columns.size() >= Stack.PINGS || stack.columns.size() > newest) {
            follow();
        }
        finished = true;
        handOn();
        next.finish();
    }

    private void follow() {
        if (settings.seabed().pick() && !stack.columns.isEmpty()) {
            long middle = newest + 1 - stack.columns.size() + stack.columns.size() / 2;
            List<Echo> echoes = shapes.around(middle);
            // Established tracks have the first choice.
            for (boolean established : new boolean[] {true, false}) {
                for (EchoTrack track : tracks) {
                    if (track.isEstablished() == established
                            && track.last.ping() < middle
                            && track.isOpenAt(middle)
                            && !echoes.isEmpty()) {
                        extend(track, echoes);
                    }
                }
            }
            echoes.stream().limit(MAX_TRACKS - tracks.size()).forEach(echo -> tracks.add(new EchoTrack(echo, sure)));
        }
        stack.columns.clear();
    }

    private void extend(EchoTrack track, List<Echo> echoes) {
        int best = 0;
        for (int i = 1; i < echoes.size(); i++) {
            best = track.misfit(echoes.get(i)) < track.misfit(echoes.get(best)) ? i : best;
        }
        if (Double.isFinite(track.misfit(echoes.get(best)))) {
            boolean wasEstablished = track.isEstablished();
            track.add(echoes.remove(best));
            if (!wasEstablished && track.isEstablished()) {
                tracks.forEach(earlier -> joinAtCliff(earlier, track));
            }
        }
    }

    /** The seabed may leap at a cliff, or where a swarm has led its track astray. */
    private void joinAtCliff(EchoTrack earlier, EchoTrack later) {
        if (earlier.first < later.first
                && earlier.isEstablished()
                && Math.abs(earlier.last.ping() - later.first) <= 2 * EchoTrack.BRIEF_GAP) {
            earlier.endExplained = true;
            later.beginningExplained |= earlier.beginningExplained || earlier.beginsWith();
        }
    }

    private void handOn() {
        while (!held.isEmpty()) {
            long ping = newest + 1 - held.size();
            EchoTrack seabed = seabedAt(ping, held.element());
            boolean known = seabed != null && seabed.confirmed && seabed.isKnownAt(ping);
            if (!known && !finished && held.size() < MAX_WAIT && isPending(ping)) {
                return;
            }
            PingColumn column = held.remove();
            settle(column, ping, seabed);
            for (int i = 0; i < tracks.size(); i++) {
                if (covers(tracks.get(i), ping) && verdictOn(tracks.get(i)) == EchoTrack.Verdict.STRIPE) {
                    erase(
                            column,
                            tracks.get(i).depthM(ping),
                            tracks.get(i).before(ping).slabM());
                }
            }
            next.push(column);
            if (ping % Stack.PINGS == 0) {
                tracks.removeIf(track -> !track.isOpenAt(ping - EchoTrack.BRIEF_GAP));
                tracks.forEach(track -> track.forgetBefore(ping));
            }
        }
    }

    private void settle(PingColumn column, long ping, @Nullable EchoTrack seabed) {
        double lineM = line.depthM(column.ticks, column.clockOffset);
        double foundM = seabed == null ? Double.NaN : seabed.depthM(ping);
        boolean unsure = false;
        if (seabed != null) {
            seabed.confirmed = true;
        }
        if (!Double.isNaN(lineM)) {
            column.setSeabed(SeabedSource.LINE, lineM, settings);
            unsure = seabed != null && seabed.isStrong() && foundM < settings.bottomM(lineM);
        } else if (Math.abs(column.seabedM - foundM) <= EchoShapes.NEAR_M) {
            column.setSeabed(SeabedSource.SOUNDER, column.seabedM, settings);
        } else if (seabed != null) {
            column.setSeabed(SeabedSource.PICKED, edgeM(column, foundM, seabed.before(ping)), settings);
            unsure = seabed.isLostAt(ping);
        } else {
            column.setSeabed(SeabedSource.SOUNDER, settings.seabed().pick() ? Double.NaN : column.seabedM, settings);
            unsure = isUnsure(ping);
        }
        if (unsure) {
            column.leaveOut(LeftOut.SEABED_UNSURE);
        }
    }

    /** Marks a stripe of interference, which lasts too long for the filter of spikes. */
    private static void erase(PingColumn column, double topM, double heightM) {
        Cells cells = column.cells[Ping.MAIN];
        int end = Math.min(cells.count, column.rowAt(topM + heightM) / column.rowsACell + EDGE_CELLS / 2);
        for (int cell = Math.max(0, column.rowAt(topM) / column.rowsACell - EDGE_CELLS / 2); cell < end; cell++) {
            cells.despiked[cell] = Math.min(0, cells.echo[cell]);
        }
    }

    /** The top of the seabed's echo in the ping itself, if that shows plainly near the depth that is expected. */
    private static double edgeM(PingColumn column, double expectedM, Echo like) {
        Cells cells = column.cells[Ping.MAIN];
        float edge = Math.max(like.level() / 10, 6 * like.above());
        int expected = column.rowAt(expectedM) / column.rowsACell;
        int cell = Math.max(0, expected - (like.level() > HARD ? 2 : 1) * EDGE_CELLS);
        int end = Math.min(cells.count, expected + EDGE_CELLS);
        if (edge > like.level() || cell >= end || cells.mean(cell, cell + 2) > edge / 2) {
            return expectedM;
        }
        while (cell < end && cells.echo[cell] < edge) {
            cell++;
        }
        int row = Math.max(0, cell - 1) * column.rowsACell;
        while (row < Math.min(end, cell + 1) * column.rowsACell
                && column.raw[Ping.MAIN][row] * cells.amplified < edge) {
            row++;
        }
        return cell < end ? column.depthM(row) : expectedM;
    }

    private @Nullable EchoTrack seabedAt(long ping, PingColumn column) {
        EchoTrack chosen = null;
        for (int i = 0; i < tracks.size(); i++) {
            EchoTrack track = tracks.get(i);
            if (covers(track, ping) && verdictOn(track) == EchoTrack.Verdict.SEABED) {
                chosen = chosen == null ? track : likelier(chosen, track, ping, column);
            }
        }
        return chosen;
    }

    /** Nothing lies under the seabed but its own echoes. */
    private static EchoTrack likelier(EchoTrack one, EchoTrack other, long ping, PingColumn column) {
        if (one.isOutweighedBy(other) || other.isOutweighedBy(one)) {
            return one.isOutweighedBy(other) ? other : one;
        }
        EchoTrack deeper = one.depthM(ping) > other.depthM(ping) ? one : other;
        EchoTrack shallower = deeper.equals(one) ? other : one;
        if (!shallower.spans(ping) || !deeper.spans(ping)) {
            // At a cliff, the ping itself shows which side it is on.
            int cell = column.rowAt(shallower.depthM(ping)) / column.rowsACell;
            return column.cells[Ping.MAIN].mean(cell - 2, cell + 4) > shallower.level() / 10 ? shallower : deeper;
        }
        return shallower.level() > EchoShapes.MULTIPLE * deeper.level() ? shallower : deeper;
    }

    /** Whether an echo within the depths may be the seabed, or the seabed has just been lost in mid-water. */
    private boolean isUnsure(long ping) {
        for (int i = 0; i < tracks.size(); i++) {
            EchoTrack track = tracks.get(i);
            EchoTrack.Verdict verdict = verdictOn(track);
            boolean lost = verdict == EchoTrack.Verdict.SEABED && track.last.ping() < ping && !track.endExplained;
            if ((lost || (covers(track, ping) && verdict == EchoTrack.Verdict.UNSURE))
                    && track.depthM(ping) < settings.depthM().max()) {
                return true;
            }
        }
        return false;
    }

    private boolean isPending(long ping) {
        // A track that has yet to begin may be found to reach back to the sequence's first pings.
        boolean pending = newest - ping <= 2 * EchoTrack.BRIEF_GAP || newest < MAX_WAIT / 2;
        for (int i = 0; i < tracks.size() && !pending; i++) {
            EchoTrack track = tracks.get(i);
            pending = (track.first <= ping + EchoTrack.BRIEF_GAP || ping < MAX_WAIT / 2) && track.isOpenAt(newest);
        }
        return pending;
    }

    /** A track also stands for the pings between it and an end of the sequence, and for a few as it passes out of view. */
    private boolean covers(EchoTrack track, long ping) {
        return (ping >= track.first - EchoTrack.BRIEF_GAP || track.beginsWith())
                && (ping <= track.last.ping() + EchoTrack.BRIEF_GAP || (finished && track.endsWith(newest)));
    }

    private EchoTrack.Verdict verdictOn(EchoTrack track) {
        return track.verdict(newest, finished);
    }
}
