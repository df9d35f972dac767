package io.krillstream.survey.season;

import static io.krillstream.survey.season.NamedTime.words;

import io.krillstream.survey.Names;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The order in time of a survey's legs: by date, else by the months that they are named after, else by number.
 *
 * <p>Numbers order legs whose names are otherwise alike. The letters A to H, Roman numerals and ordinals count as
 * numbers.
 */
public final class LegOrder {
    private static final List<Long> SUMMER = List.of(10L, 11L, 12L, 1L, 2L, 3L, 4L);
    private static final List<List<String>> NUMERALS = List.of(
            List.of("A", "B", "C", "D", "E", "F", "G", "H"),
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"),
            List.of("FIRST", "SECOND", "THIRD", "FOURTH"));

    private LegOrder() {}

    /** The legs, the earliest first. Empty if their order cannot be known. */
    public static Optional<List<String>> of(Collection<String> legs, Function<String, Optional<LocalDate>> dateOf) {
        boolean alike = legs.stream().map(LegOrder::form).distinct().count() <= 1;
        return by(legs, leg -> dateOf.apply(leg).map(LocalDate::toEpochDay), alike)
                .or(() -> by(legs, LegOrder::monthOfEra, alike))
                .or(() -> by(legs, LegOrder::monthOfSeason, alike))
                .or(() -> by(legs, leg -> Optional.of(0L), alike && !mayBeMonths(legs)));
    }

    /** The months from one leg to a later one, by the months or else the years in their names. 0 if they have none. */
    public static long monthsBetween(String first, String second) {
        return between(first, second, LegOrder::monthOfEra)
                .or(() -> between(first, second, LegOrder::monthOfSeason).map(months -> Math.floorMod(months, 12L)))
                .or(() -> between(first, second, leg -> NamedTime.year(leg).map(year -> 12L * year)))
                .map(Math::abs)
                .orElse(0L);
    }

    /** For listing legs: in order of time where that is known, else by name. */
    public static List<String> orByName(Collection<String> legs, Function<String, Optional<LocalDate>> dateOf) {
        return of(legs, dateOf)
                .orElseGet(() -> legs.stream().sorted(Names.NATURAL).toList());
    }

    /** Empty if a leg has no time, or if two have the same time and their numbers do not tell them apart. */
    private static Optional<List<String>> by(
            Collection<String> legs, Function<String, Optional<Long>> time, boolean byNumber) {
        if (legs.stream().map(time).anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Comparator<String> byTime = Comparator.comparing(leg -> time.apply(leg).orElseThrow());
        Comparator<String> order = byNumber ? byTime.thenComparing(LegOrder::numbers, Arrays::compare) : byTime;
        List<String> sorted = legs.stream().sorted(order).toList();
        boolean tied =
                IntStream.range(1, sorted.size()).anyMatch(i -> order.compare(sorted.get(i - 1), sorted.get(i)) == 0);
        return tied ? Optional.empty() : Optional.of(sorted);
    }

    private static Optional<Long> between(String first, String second, Function<String, Optional<Long>> time) {
        return time.apply(first).flatMap(from -> time.apply(second).map(to -> to - from));
    }

    private static Optional<Long> monthOfEra(String leg) {
        return NamedTime.yearMonth(leg).map(month -> month.getLong(ChronoField.PROLEPTIC_MONTH));
    }

    private static Optional<Long> monthOfSeason(String leg) {
        return NamedTime.month(leg)
                .map(month -> month.plus(Season.MONTHS_BEFORE_JANUARY).getLong(ChronoField.MONTH_OF_YEAR));
    }

    /** Numbers such as 12 and 1 may be the months of one summer, unless they are called legs. */
    private static boolean mayBeMonths(Collection<String> legs) {
        List<Long> firsts = legs.stream()
                .filter(leg -> !form(leg).contains("LEG"))
                .flatMap(leg -> Arrays.stream(numbers(leg)).limit(1).boxed())
                .toList();
        return SUMMER.containsAll(firsts)
                && firsts.stream().anyMatch(number -> number <= 3)
                && firsts.stream().anyMatch(number -> number >= 11);
    }

    /** The words of a name that are not numbers. */
    private static List<String> form(String leg) {
        return words(leg).filter(word -> number(word).isEmpty()).toList();
    }

    /** A year comes first. */
    private static long[] numbers(String leg) {
        return words(leg)
                .sorted(Comparator.comparing(NamedTime.YEAR.asMatchPredicate().negate()::test))
                .flatMap(word -> number(word).stream())
                .mapToLong(Long::longValue)
                .toArray();
    }

    private static Optional<Long> number(String word) {
        return Character.isDigit(word.charAt(0))
                ? Optional.of(Long.valueOf(word))
                : NUMERALS.stream()
                        .filter(row -> row.contains(word))
                        .findFirst()
                        .map(row -> row.indexOf(word) + 1L);
    }
}
