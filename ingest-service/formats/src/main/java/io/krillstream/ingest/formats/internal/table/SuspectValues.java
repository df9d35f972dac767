package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.DietWords;
import io.krillstream.ingest.formats.internal.text.Findings;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Cell values that show that an unused column matters, whatever its heading.
 *
 * @param shown tests the column's different texts
 */
record SuspectValues(Column column, String mayBe, Predicate<Set<String>> shown) {
    // A column with more is of numbers or remarks.
    private static final int MAX_TEXTS = 40;
    private static final Pattern TRANSDUCER = Pattern.compile("(?i)ES ?\\d{2,3}(-\\w{1,4}|[A-Z])?|\\d{2,3} ?kHz");
    private static final List<SuspectValues> ALL = List.of(
            new SuspectValues(
                    Column.SPECIES,
                    "species",
                    texts -> texts.stream().anyMatch(SpeciesChoice::isOtherOfTheSouth)
                            && texts.stream().anyMatch(SpeciesChoice::isKrill)),
            new SuspectValues(
                    Column.TRAWL_TYPE,
                    "the type of trawl",
                    texts -> texts.stream().anyMatch("target"::equalsIgnoreCase)),
            new SuspectValues(
                    Column.TRAWL_TYPE,
                    "the type of sample (routine, target or diet)",
                    texts -> texts.stream().anyMatch(SuspectValues::isOfADiet)),
            new SuspectValues(
                    Column.FREQUENCY_KHZ,
                    "the frequency",
                    texts -> !texts.isEmpty() && texts.stream().allMatch(TRANSDUCER.asMatchPredicate())));

    /** A predator that a longer remark names was only seen. */
    private static boolean isOfADiet(String text) {
        return DietWords.namesDiet(text) || (DietWords.namesPredator(text) && !text.matches("(\\S+\\s+){3}.*"));
    }

    /** By the places of the columns that show one. */
    static Map<Integer, SuspectValues> among(List<Integer> spare, DelimitedTable table) {
        Header header = table.header();
        List<SuspectValues> open = ALL.stream()
                .filter(each -> each.column.isIn(header.table())
                        && !header.has(each.column)
                        && header.standIn(each.column) == null)
                .toList();
        Map<Integer, Set<String>> texts = new TreeMap<>();
        spare.forEach(index -> texts.put(index, new HashSet<>()));
        if (!open.isEmpty() && !texts.isEmpty()) {
            table.lookAhead(row -> texts.entrySet().removeIf(column -> {
                Optional.ofNullable(row.text(column.getKey()))
                        .map(Findings::shown)
                        .ifPresent(column.getValue()::add);
                return column.getValue().size() > MAX_TEXTS;
            }));
        }
        Map<Integer, SuspectValues> found = new TreeMap<>();
        texts.forEach((index, seen) -> open.stream()
                .filter(each -> each.shown.test(seen))
                .findFirst()
                .ifPresent(each -> found.put(index, each)));
        return found;
    }
}
