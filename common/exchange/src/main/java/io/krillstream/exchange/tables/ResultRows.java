package io.krillstream.exchange.tables;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results as the rows of tidy tables, for the command's files and the dashboard's addresses alike. */
public final class ResultRows {
    /** The table that has the headline figures of every kind of result. */
    public static final String HEADLINES = "results";

    private static final String DOUBTS = "doubts";
    private static final List<String> OF_HEADLINES =
            List.of("kind survey stratum leg status reason figure label value unit lower upper limits warnings doubts"
                    .split(" "));

    private ResultRows() {}

    public static TidyTable headlines(List<Result> results) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Result result : results) {
            for (Headline figure : result.headlines().isEmpty()
                    ? Collections.<@Nullable Headline>singletonList(null)
                    : result.headlines()) {
                Limits limits = figure == null ? null : figure.limits();
                String withheld = figure == null ? null : figure.withheld();
                rows.add(Arrays.asList(
                        result.kind(),
                        result.survey(),
                        result.stratum(),
                        result.leg(),
                        text(withheld == null ? result.status() : Status.NOT_ESTIMABLE),
                        withheld == null ? result.reason() : withheld,
                        figure == null ? null : figure.name(),
                        figure == null ? null : figure.label(),
                        figure == null ? null : figure.value(),
                        figure == null ? null : figure.unit(),
                        limits == null ? null : limits.lower(),
                        limits == null ? null : limits.upper(),
                        figure == null ? null : figure.uncertainty(),
                        codes(result),
                        String.join(
                                " ",
                                figure == null
                                        ? Warning.doubtCodes(result.warnings())
                                        : result.doubtsOf(figure.name()))));
            }
        }
        return new TidyTable(HEADLINES, OF_HEADLINES, rows);
    }

    /** Takes results of the layout's own kind. Every table has a column of the doubts that bear on each row. */
    public static TidyTable table(TableLayout layout, List<Result> results) {
        boolean ofResults = layout.list().isEmpty();
        int beforeStatus = (int)
                layout.columns().stream().takeWhile(column -> !column.later()).count();
        List<String> headings = new ArrayList<>(TableRows.headings(layout));
        if (ofResults) {
            headings.addAll(beforeStatus, List.of("status", "reason", "warnings", DOUBTS));
        } else if (!headings.contains(DOUBTS)) {
            headings.add(DOUBTS);
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Result result : results) {
            for (TableRows.Row row : TableRows.of(layout, result)) {
                List<@Nullable Object> cells = new ArrayList<>();
                row.cells().forEach(value -> cells.add(cell(value)));
                if (ofResults) {
                    cells.addAll(
                            beforeStatus,
                            Arrays.asList(text(result.status()), result.whyAbsent(), codes(result), null));
                } else if (cells.size() < headings.size()) {
                    cells.add(null);
                }
                cells.set(headings.indexOf(DOUBTS), String.join(" ", row.doubts()));
                rows.add(cells);
            }
        }
        return new TidyTable(layout.name(), headings, rows);
    }

    /** R and spreadsheets read TRUE and FALSE as truth values. */
    private static @Nullable Object cell(@Nullable Object value) {
        return value instanceof Boolean truth ? truth.toString().toUpperCase(Locale.ROOT) : value;
    }

    private static String text(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    private static String codes(Result result) {
        return result.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(" "));
    }
}
