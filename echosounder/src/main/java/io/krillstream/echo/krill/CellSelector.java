package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.setup.EchoSettings;
import java.util.ArrayList;
import java.util.List;

/** Cuts the water into cells of a few metres by some pings. A cell also ends with its interval. */
final class CellSelector implements Selector {

    private final EchoSettings settings;
    private final Patch.Judge judge;
    private final List<Patch> cells = new ArrayList<>();
    private int pings;

    CellSelector(EchoSettings settings, Patch.Judge judge) {
        this.settings = settings;
        this.judge = judge;
    }

    @Override
    public void select(PingColumn before, PingColumn column, PingColumn after, IntervalTotals totals) {
        if (pings == settings.windows().cellPings()
                || (!cells.isEmpty() && !cells.get(0).totals.equals(totals))) {
            finish();
        }
        pings++;
        int from = column.keptFrom;
        for (int cell = 0; from < column.keptTo; cell++) {
            if (cell == cells.size()) {
                cells.add(judge.open(totals));
            }
            int to = Math.max(
                    from,
                    Math.min(
                            column.keptTo,
                            column.rowAt(settings.depthM().min()
                                    + (cell + 1) * settings.windows().cellM())));
            cells.get(cell).add(column, from, to);
            from = to;
        }
    }

    @Override
    public void finish() {
        for (int i = 0; i < cells.size(); i++) {
            judge.accept(cells.get(i));
        }
        cells.clear();
        pings = 0;
    }
}
