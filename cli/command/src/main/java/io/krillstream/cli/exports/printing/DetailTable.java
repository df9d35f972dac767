package io.krillstream.cli.exports.printing;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.local.Estimators;
import io.krillstream.exchange.tables.TableRows;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A result across surveys, of which there is one to a kind, as aligned text. */
final class DetailTable {
    private DetailTable() {}

    /** Its title and its figures. */
    static List<String> figures(Result result) {
        List<String> lines = new ArrayList<>(List.of(ResultTable.title(result.kind())));
        if (result.estimate() == null) {
            lines.add("  " + ResultTable.absence(result));
            return lines;
        }
        lines.addAll(aligned(result.headlines().stream()
                .map(headline ->
                        List.of(ResultTable.heading(headline), ResultTable.figure(headline), remark(headline, result)))
                .toList()));
        return lines;
    }

    private static String remark(Headline headline, Result result) {
        return headline.withheld() != null
                ? headline.withheld()
                : (requireNonNullElse(headline.uncertainty(), "") + ResultTable.marks(result.doubtsOf(headline.name())))
                        .strip();
    }

    /** The lists within its estimate that are not empty. */
    static List<String> lists(Result result) {
        List<TableLayout> layouts = Estimators.descriptions().stream()
                .filter(kind -> kind.kind().equals(result.kind()))
                .flatMap(kind -> kind.details().stream())
                .toList();
        List<String> lines = new ArrayList<>();
        for (TableLayout layout : layouts) {
            List<List<String>> rows = new ArrayList<>(List.of(TableRows.headings(layout)));
            TableRows.of(layout, result)
                    .forEach(row ->
                            rows.add(row.cells().stream().map(DetailTable::cell).toList()));
            if (rows.size() > 1) {
                lines.addAll(List.of("", "  " + layout.name() + ":"));
                lines.addAll(aligned(rows));
            }
        }
        return lines;
    }

    private static String cell(@Nullable Object value) {
        return value instanceof Double number ? Words.figure(number) : Objects.toString(value, "-");
    }

    private static List<String> aligned(List<List<String>> rows) {
        List<ResultTable.Line> table =
                rows.stream().map(cells -> new ResultTable.Line(cells, "")).toList();
        return table.stream().map(line -> ResultTable.aligned(line, table)).toList();
    }
}
