package io.krillstream.cli.echo;

import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;

/** Writes every sample that is data as a row of CSV. There are millions, so numbers are written without a formatter. */
public final class SvTable implements Consumer<Ping> {

    private static final int SCALE = 100_000;

    private final PrintWriter out;
    private final StringBuilder rows = new StringBuilder();
    private long pings;
    private long passive;

    public SvTable(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void accept(Ping ping) {
        rows.setLength(0);
        if (pings == 0) {
            rows.append("ping,sample,sv_db\n");
        }
        for (int sample = ping.first; sample < ping.samples; sample++) {
            long scaled = Math.round(SCALE * Decibels.of(ping.sv[sample]));
            rows.append(pings)
                    .append(',')
                    .append(sample)
                    .append(scaled < 0 ? ",-" : ",")
                    .append(Math.abs(scaled) / SCALE);
            int point = rows.length();
            rows.append(SCALE + Math.abs(scaled) % SCALE).append('\n').setCharAt(point, '.');
        }
        out.append(rows);
        pings++;
        passive += ping.passive ? 1 : 0;
    }

    public long pings() {
        return pings;
    }

    public List<Warning> warnings() {
        return passive == 0
                ? List.of()
                : List.of(RecordingWarning.PASSIVE_PINGS.warning(
                        Words.count(passive, "ping") + " of " + pings + " sent nothing, and so hold only noise"));
    }
}
