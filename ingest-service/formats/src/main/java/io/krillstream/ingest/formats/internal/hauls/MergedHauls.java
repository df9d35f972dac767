package io.krillstream.ingest.formats.internal.hauls;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.KnownHeadings;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of an unused column, such as a net number, that varies within a haul and so pools samples. */
final class MergedHauls {
    private static final Pattern TELLS_SAMPLES_APART = Pattern.compile(
            "year|month|vessel|ship|(net|gear|trawl|haul|tow)(type|name|code)|codend|layer|replicate|rep|deployment|subsample|depthstratum|operation"
                    + "|(net)?depth(min|max|range|from|to|top|bottom|upper|lower|interval)m?|(min|max|top|upper|lower)depthm?|(start)?time(utc)?");

    private final Header header;
    private final List<Integer> watched;
    private final Map<HaulRows, List<@Nullable String>> firstCells = new HashMap<>();
    private final Set<Integer> varying = new TreeSet<>();
    private final Map<HaulRows, Long> firstRows = new LinkedHashMap<>();

    MergedHauls(Header header) {
        this.header = header;
        this.watched = header.spare().stream()
                .filter(index -> TELLS_SAMPLES_APART
                                .matcher(Column.bare(header.heading(index)))
                                .matches()
                        || KnownHeadings.meanings(header.heading(index)).stream()
                                .anyMatch(meaning ->
                                        meaning.column() == Column.HAUL || meaning.column() == Column.SURVEY))
                .toList();
    }

    void add(HaulRows haul, Row row) {
        if (watched.isEmpty()) {
            return;
        }
        List<@Nullable String> first = firstCells.computeIfAbsent(
                haul, any -> watched.stream().<@Nullable String>map(row::text).toList());
        for (int i = 0; i < watched.size(); i++) {
            String text = row.text(watched.get(i));
            if (text != null && first.get(i) != null && !text.equals(first.get(i))) {
                varying.add(watched.get(i));
                firstRows.putIfAbsent(haul, row.number());
            }
        }
    }

    void warn(Findings findings) {
        List<String> names = varying.stream().map(header::headingAt).toList();
        String all = Stream.concat(
                        Stream.of(header.headingOf(Column.HAUL)).filter(any -> header.has(Column.HAUL)), names.stream())
                .collect(Collectors.joining(Column.PLUS));
        String advice = ". If they are separate samples, pass --column " + Findings.quoted("haul=" + all);
        firstRows.forEach((haul, row) -> {
            String varies = String.join(" and ", names) + (names.size() == 1 ? " varies" : " vary") + " within haul "
                    + haul.name();
            // A refusal shows no warnings, and this may be its cause.
            if (haul.isSpoilt()) {
                findings.ask("merged", new Problem(row, null, null, varies + advice));
            } else {
                findings.warn(HaulWarning.MERGED_HAULS, row, varies + ", whose rows are pooled" + advice);
            }
        });
    }
}
