package io.krillstream.cli.echo;

import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.ingest.formats.internal.mapping.TimeDeserializer;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table with the columns transect, from, to and perhaps stratum. A row with no end yet is passed over. */
final class TransectLog {

    private static final List<String> NEEDED = List.of("transect", "from", "to");

    private TransectLog() {}

    static List<LoggedTransect> parse(String name, String text) {
        char delimiter =
                text.lines().findFirst().filter(line -> line.contains(";")).isPresent() ? ';' : ',';
        List<LoggedTransect> log = new ArrayList<>();
        try (CSVParser rows = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setHeader()
                .setIgnoreHeaderCase(true)
                .setTrim(true)
                .setAllowMissingColumnNames(true)
                .get()
                .parse(new StringReader(text))) {
            if (!NEEDED.stream().allMatch(rows.getHeaderMap()::containsKey)) {
                throw new UnusableEchoesException(
                        name + " needs the columns transect, from and to, and may have stratum");
            }
            for (CSVRecord row : rows) {
                if (row.isSet("to") && !row.get("to").isEmpty()) {
                    log.add(entry(row, name + ", row " + (row.getRecordNumber() + 1)));
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new UnusableEchoesException(name + " is not a well-formed table: " + e.getMessage());
        }
        log.sort(Comparator.comparing(LoggedTransect::from));
        for (int i = 1; i < log.size(); i++) {
            if (log.get(i).from().isBefore(log.get(i - 1).to())) {
                throw new UnusableEchoesException(name + ": " + log.get(i).transect() + " begins at "
                        + log.get(i).from() + ", before " + log.get(i - 1).transect() + " has ended");
            }
        }
        return log;
    }

    private static LoggedTransect entry(CSVRecord row, String place) {
        String stratum = row.isSet("stratum") && !row.get("stratum").isEmpty() ? name(row.get("stratum"), place) : null;
        LoggedTransect entry = new LoggedTransect(
                name(row.get("transect"), place), time(row.get("from"), place), time(row.get("to"), place), stratum);
        if (!entry.from().isBefore(entry.to())) {
            throw new UnusableEchoesException(place + ": it must end after it begins");
        }
        return entry;
    }

    private static String name(String text, String place) {
        Names.fault(text).ifPresent(fault -> {
            throw new UnusableEchoesException(place + ": " + fault);
        });
        return Names.normal(text);
    }

    private static Instant time(String text, String place) {
        try {
            return TimeDeserializer.parse(text);
        } catch (IllegalArgumentException e) {
            throw new UnusableEchoesException(place + ": expected a time in UTC such as 2025-01-10 06:00, not "
                    + text.replaceAll("\\p{Cc}", "?"));
        }
    }
}
