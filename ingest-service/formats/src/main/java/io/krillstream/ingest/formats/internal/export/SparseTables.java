package io.krillstream.ingest.formats.internal.export;

import io.krillstream.exchange.tables.TidyTable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds tables in which many cells are unknown. */
public final class SparseTables {
    private SparseTables() {}

    /** A table without those optional columns that no row fills. Spaces separate the headings. */
    public static TidyTable of(String name, String headings, List<List<@Nullable Object>> rows, IntPredicate optional) {
        List<String> all = List.of(headings.split(" "));
        List<Integer> kept = IntStream.range(0, all.size())
                .filter(i -> !optional.test(i) || rows.stream().anyMatch(row -> row.get(i) != null))
                .boxed()
                .toList();
        return new TidyTable(
                name,
                kept.stream().map(all::get).toList(),
                rows.stream()
                        .map(row ->
                                kept.stream().<@Nullable Object>map(row::get).toList())
                        .toList());
    }

    static List<@Nullable Object> cells(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    static @Nullable String word(@Nullable Enum<?> value) {
        return value == null ? null : value.name().toLowerCase(Locale.ROOT);
    }
}
