package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that say how many krill of the catch each one of a row stands for. */
final class Subsampling {
    private static final double MOST = 1e9;
    private static final int MAX_LOOKED_AT = 1000;

    /** StoX gives each part of a catch, and what was sampled of it, by number and by weight. */
    private record Part(int caught, int sampled, double ratioOfUnits) {}

    private static final Pattern WEIGHT = Pattern.compile("((total)?catch|(sub)?sample)(weight|mass|wt)k?g");

    private final List<Part> parts;

    Subsampling(DelimitedTable table) {
        Header header = table.header();
        if (header.caption(Column.SAMPLED_FRACTION).isPercent()) {
            checkPercent(table);
        }
        List<Part> ofStox = Stream.of("Number", "Weight")
                .filter(by -> header.hasHeading("CatchFraction" + by) && header.hasHeading("Sample" + by))
                .map(by -> new Part(
                        header.take("the catch that was subsampled", "CatchFraction" + by),
                        header.take("the subsample", "Sample" + by),
                        1))
                .toList();

        this.parts = header.hasRaising() || !ofStox.isEmpty() ? ofStox : byWeight(table);
    }

    /** A spreadsheet keeps a cell that shows 25% as 0.25. */
    private static void checkPercent(DelimitedTable table) {
        Header header = table.header();
        Set<String> texts = table.distinct(header.indexOf(Column.SAMPLED_FRACTION), MAX_LOOKED_AT);
        if (!texts.isEmpty() && texts.stream().allMatch(text -> text.matches("0?[.,]\\d+|1([.,]0*)?"))) {
            header.refuse(
                    Column.SAMPLED_FRACTION,
                    "is headed as percentages, but none is above 1. Give fractions under a heading that does not say so");
        }
    }

    /** Finds the weights of the catch and of its sample. A weight that varies within a haul is not a sample's. */
    private static List<Part> byWeight(DelimitedTable table) {
        Header header = table.header();
        Map<Boolean, List<String>> ofCatch = header.spare().stream()
                .map(header::heading)
                .filter(heading -> WEIGHT.matcher(Column.bare(heading)).matches())
                .collect(Collectors.partitioningBy(
                        heading -> Column.bare(heading).contains("catch")));
        if (ofCatch.values().stream().anyMatch(headings -> headings.size() != 1)) {
            return List.of();
        }
        String caught = requireNonNull(ofCatch.get(true)).get(0);
        String sampled = requireNonNull(ofCatch.get(false)).get(0);
        int caughtAt = header.indexOf(caught);
        int sampledAt = header.indexOf(sampled);
        Map<List<@Nullable String>, Set<String>> weights = new HashMap<>();
        table.lookAhead(row -> {
            if (weights.size() < MAX_LOOKED_AT && row.text(sampledAt) != null) {
                Set<String> seen = weights.computeIfAbsent(
                        Arrays.asList(
                                row.text(Column.SURVEY),
                                row.text(Column.LEG),
                                row.text(Column.HAUL),
                                row.text(Column.SPECIES),
                                row.text(caughtAt)),
                        any -> new HashSet<>());
                Optional.ofNullable(row.text(sampledAt))
                        .filter(any -> seen.size() < 2)
                        .ifPresent(seen::add);
            }
        });
        if (weights.values().stream().anyMatch(seen -> seen.size() > 1)) {
            return List.of();
        }
        return List.of(new Part(
                header.take("the catch that was subsampled", caught),
                header.take("the subsample", sampled),
                grams(caught) / grams(sampled)));
    }

    private static double grams(String heading) {
        return Column.bare(heading).endsWith("kg") ? 1000 : 1;
    }

    /** Null if the row does not say. */
    @Nullable
    Double factor(Row row) {
        Double factor = row.decimal(
                Column.RAISING_FACTOR,
                value -> value >= 1 && value < MOST,
                "the number caught for each one measured, 1 or more");
        Double fraction = row.fraction(
                Column.SAMPLED_FRACTION, value -> value > 1 / MOST && value <= 1, "a fraction above 0, up to 1");
        if (factor != null || fraction != null) {
            return factor != null ? factor : 1 / requireNonNull(fraction);
        }
        for (Part part : parts) {
            Double caught = row.decimal(part.caught(), value -> value >= 0 && value < MOST, "a number, zero or more");
            Double sampled = row.decimal(part.sampled(), value -> value >= 0, "a number, zero or more");
            if (caught != null && sampled != null && sampled > 1 / MOST) {
                return Math.max(1, part.ratioOfUnits() * caught / sampled);
            }
        }
        return null;
    }
}
