package io.krillstream.cli.exports;

import com.fasterxml.jackson.databind.JsonMappingException;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.exchange.tables.ResultRows;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Results as tidy tables: an observation a row, a variable a column, and the unit in its heading. */
public final class ResultTables {

    private ResultTables() {}

    /** The headline figures of every result, then the tables of each kind. */
    public static List<TidyTable> of(List<Result> results, List<KindDescription<?>> kinds) {
        List<Result> sorted = results.stream().sorted(Result.ORDER).toList();
        List<TidyTable> tables = new ArrayList<>(List.of(ResultRows.headlines(sorted)));
        kinds.forEach(kind -> tables.addAll(tables(kind, sorted)));

        requireDistinctNames(tables);
        return tables;
    }

    /** One table's file would replace the other's. */
    private static void requireDistinctNames(List<TidyTable> tables) {
        Set<String> names = new HashSet<>();
        for (TidyTable table : tables) {
            if (!names.add(table.name())) {
                throw new IllegalStateException("two tables are called " + table.name());
            }
        }
    }

    private static List<TidyTable> tables(KindDescription<?> kind, List<Result> results) {
        List<Result> ofKind = results.stream()
                .filter(result -> result.kind().equals(kind.kind()))
                .toList();
        ofKind.forEach(result -> requireReadable(result, kind));
        return kind.tables().stream()
                .map(layout -> ResultRows.table(layout, ofKind))
                .toList();
    }

    /** A stored estimate must be one of its kind, since a table of any other would just have empty cells. */
    private static void requireReadable(Result result, KindDescription<?> kind) {
        try {
            if (result.estimate() != null) {
                result.estimateAs(kind.estimateType());
            }
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "the " + result.kind() + " estimate of " + result.unit().key() + ", made by version "
                            + result.provenance().version() + ", cannot be read" + place(e) + ": " + e.getMessage(),
                    e);
        }
    }

    private static String place(IllegalArgumentException failure) {
        if (failure.getCause() instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? Integer.toString(step.getIndex()) : step.getFieldName())
                    .collect(Collectors.joining(".", " at ", ""));
        }
        return "";
    }
}
