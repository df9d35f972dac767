package io.krillstream.cli.commands.files;

import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.FileContents;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prints how a file was understood, and what it holds. */
record FileReport(Terminal terminal) {
    private static final int LISTED = 30;

    void describe(SurveyFile file) {
        PrintWriter out = terminal.out();
        for (TableSummary part : file.parts()) {
            out.println(file.name() + (part.sheet() == null ? "" : ", sheet " + part.sheet()) + ": "
                    + part.table().label() + " (" + part.format() + ")");
            columns(part.columns()).forEach(out::println);
        }
        FileContents.lines(file).forEach(line -> out.println("  " + line));
        terminal.warn(terminal.verbose() ? file.everyWarning() : file.warnings());
    }

    /** A line for each heading, with what it was taken as. */
    List<String> columns(Map<String, String> meanings) {
        List<String> lines = meanings.entrySet().stream()
                .map(column -> "  " + column.getKey().replaceAll("\\p{Cc}", "?") + " -> " + column.getValue())
                .toList();
        return terminal.verbose() || lines.size() <= LISTED
                ? lines
                : Stream.concat(
                                lines.stream().limit(LISTED / 2),
                                Stream.of(
                                        "  (" + (lines.size() - LISTED / 2 - 1) + " more, which --verbose shows)",
                                        lines.get(lines.size() - 1)))
                        .toList();
    }
}
