package io.krillstream.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.cli.internal.terminal.BadInputException;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** The folder that {@code krill run} writes to. */
public record ResultFolder(Path path) {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader(
                    "kind",
                    "survey",
                    "stratum",
                    "leg",
                    "status",
                    "reason",
                    "figure",
                    "label",
                    "value",
                    "unit",
                    "lower",
                    "upper",
                    "limits",
                    "warnings")
            .get();

    /** Makes the folder now, so that a bad path is found before the work is done. */
    public static ResultFolder create(Path path) {
        try {
            if (Files.isWritable(Files.createDirectories(path))) {
                return new ResultFolder(path);
            }
            throw new BadInputException("--out: " + path + " cannot be written to");
        } catch (IOException e) {
            throw new BadInputException("--out: " + path + " is not a folder, and cannot be made one", e);
        }
    }

    public void write(List<Result> results) throws IOException {
        Files.writeString(path.resolve("results.json"), json(results) + "\n");
        try (CSVPrinter csv = FORMAT.print(path.resolve("results.csv"), UTF_8)) {
            for (Result result : results) {
                if (result.headlines().isEmpty()) {
                    csv.printRecord(row(result, Collections.nCopies(7, "")));
                }
                for (Headline headline : result.headlines()) {
                    Limits limits = headline.limits();
                    csv.printRecord(row(
                            result,
                            List.of(
                                    headline.name(),
                                    text(headline.label()),
                                    Words.plain(headline.value()),
                                    headline.unit(),
                                    limits == null ? "" : Words.plain(limits.lower()),
                                    limits == null ? "" : Words.plain(limits.upper()),
                                    text(headline.uncertainty()))));
                }
            }
        }
    }

    static String json(List<Result> results) throws IOException {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(results);
    }

    private static List<String> row(Result result, List<String> figure) {
        List<String> row = new ArrayList<>(List.of(
                result.kind(),
                text(result.survey()),
                text(result.stratum()),
                text(result.leg()),
                result.status().name().toLowerCase(Locale.ROOT),
                text(result.reason())));
        row.addAll(figure);
        row.add(result.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(" ")));
        return row;
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String text(@Nullable String value) {
        return value == null ? "" : value.matches("(?s)[=+\\-@\t\r].*") ? "'" + value : value;
    }
}
