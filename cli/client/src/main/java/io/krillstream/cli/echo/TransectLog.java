package io.krillstream.cli.echo;

import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a table with the columns transect, from, to and perhaps stratum. A row with no end yet is passed over. */
final class TransectLog {

    private static final String TRANSECT = "transect(name|id|no|number)?";
    private static final String FROM = "(from|start|begin)(date)?(time)?(utc|gmt)?";
    private static final String TO = "(to|end|stop)(date)?(time)?(utc|gmt)?";
    private static final String STRATUM = "stratum(name|id)?";

    private TransectLog() {}

    static List<LoggedTransect> read(Path file, ReadOptions options) throws IOException {
        String name = Recording.nameOf(file);
        List<LoggedTransect> log = new ArrayList<>();
        TimedTable.read(
                file, options, List.of(TRANSECT, FROM, TO), "transect, from and to, and may have stratum", row -> {
                    if (!row.text(TO).isEmpty()) {
                        log.add(entry(row));
                    }
                });
        log.sort(Comparator.comparing(LoggedTransect::from));
        for (int i = 1; i < log.size(); i++) {
            if (log.get(i).from().isBefore(log.get(i - 1).to())) {
                throw new UnusableEchoesException(name + ": " + log.get(i).transect() + " begins at "
                        + log.get(i).from() + ", before " + log.get(i - 1).transect() + " has ended");
            }
        }
        return log;
    }

    private static LoggedTransect entry(TimedTable row) {
        String stratum = row.text(STRATUM).isEmpty() ? null : name(row, STRATUM);
        LoggedTransect entry = new LoggedTransect(name(row, TRANSECT), row.time(FROM), row.time(TO), stratum);
        if (!entry.from().isBefore(entry.to())) {
            throw new UnusableEchoesException(row.place() + ": it must end after it begins");
        }
        return entry;
    }

    private static String name(TimedTable row, String column) {
        Names.fault(row.text(column)).ifPresent(fault -> {
            throw new UnusableEchoesException(row.place() + ": " + fault);
        });
        return Names.normal(row.text(column));
    }
}
