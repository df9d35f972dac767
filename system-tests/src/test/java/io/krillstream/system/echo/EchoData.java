package io.krillstream.system.echo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.echo.adaptive.AdaptiveFilters;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.krill.Integrator;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.krill.Reach;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.template.TemplateFilters;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.Checkout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** The real recordings, and the tables that other programs made of them. */
final class EchoData {

    static final String DY1801 = "DY1801_EK60-D20180211-T164025";
    static final String DY1201 = "DY1201_EK60-D20120214-T231011";

    private EchoData() {}

    static Path file(String name) {
        return Path.of(Checkout.shared("data/echosounder/" + name));
    }

    static List<Map<String, String>> table(String name) throws IOException {
        try (InputStream in = name.endsWith(".gz")
                ? new GZIPInputStream(Files.newInputStream(file(name)))
                : Files.newInputStream(file(name))) {
            return rows(new String(in.readAllBytes(), UTF_8));
        }
    }

    static List<Map<String, String>> rows(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, lines.get(0).length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    static EchoSetup setup(String changes) {
        return new EchoSetup(
                EchoSettings.with(Json.read("{" + changes.replace('\'', '"') + "}", JsonNode.class)),
                Calibrations.IN_SOUNDER,
                SeabedLine.NONE,
                null,
                null);
    }

    /** Each ping at its full range, a metre apart. */
    static List<PingColumn> columns(String name, EchoSetup setup) throws IOException {
        List<PingColumn> columns = new ArrayList<>();
        new RecordingBatch(List.of(file(name + ".raw")), setup, new Notices(warning -> {})).pings(ping -> {
            PingColumn column = new PingColumn();
            column.fillLevel(ping, ping.samples, 1);
            column.alongM = columns.size();
            columns.add(column);
        });
        return columns;
    }

    static PingFilter each(Consumer<PingColumn> action) {
        return new PingFilter() {
            @Override
            public void push(PingColumn column) {
                action.accept(column);
            }

            @Override
            public void finish() {}
        };
    }

    static void through(List<PingColumn> columns, PingFilter stage) {
        columns.forEach(stage::push);
        stage.finish();
    }

    /** From the rows to keep to the intervals. */
    static List<IntervalTotals> intervals(List<PingColumn> columns, EchoSettings settings) {
        List<IntervalTotals> intervals = new ArrayList<>();
        int rows = columns.get(0).rows;
        PingFilter last = new Reach(
                new Integrator(settings, settings.procedure(), rows, KrillMarks.NONE, intervals::add, done -> {}));
        int rowsACell = (int) Math.round(1 / columns.get(0).stepM);
        columns.forEach(column -> column.rowsACell = rowsACell);
        through(
                columns,
                settings.procedure() == EchoSettings.Procedure.TEMPLATE
                        ? TemplateFilters.of(settings, SeabedLine.NONE, rows, last)
                        : AdaptiveFilters.of(settings, SeabedLine.NONE, rows, rowsACell, last));
        return intervals;
    }
}
