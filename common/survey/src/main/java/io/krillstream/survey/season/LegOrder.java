package io.krillstream.survey.season;

import io.krillstream.survey.Names;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The order in time of a survey's legs: by date, else by the months that they are named after, else by number.
 *
 * <p>Numbers order legs whose names are otherwise alike. The letters A to H, Roman numerals and ordinals count as
 * numbers.
 */
public final class LegOrder {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d{1,18}");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final List<List<String>> NUMERALS = List.of(
            List.of("A", "B", "C", "D", "E", "F", "G", "H"),
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"),
            List.of("FIRST", "SECOND", "THIRD", "FOURTH"));

    private LegOrder() {}

    /** The legs, the earliest first. Empty if their order cannot be known. */
    public static Optional<List<String>> of(Collection<String> legs, Function<String, Optional<LocalDate>> dateOf) {
        boolean alike = legs.stream().map(LegOrder::form).distinct().count() <= 1;
        return by(legs, leg -> dateOf.apply(leg).map(LocalDate::toEpochDay), alike)
                .or(() -> by(legs, LegOrder::month, alike))
                .or(() -> by(legs, leg -> Optional.of(0L), alike));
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

    /** Counted from the start of the season, or from year 0 where the name has a year too. */
    private static Optional<Long> month(String leg) {
        Optional<Long> year =
                words(leg).filter(YEAR.asMatchPredicate()).findFirst().map(Long::valueOf);
        return words(leg)
                .filter(word -> word.length() >= 3)
                .flatMap(word ->
                        Stream.of(Month.values()).filter(month -> month.name().startsWith(word)))
                .findFirst()
                .map(month -> year.isPresent()
                        ? 12 * year.get() + month.getValue()
                        : month.plus(Season.MONTHS_BEFORE_JANUARY).getValue());
    }

    /** The words of a name that are not numbers. */
    private static List<String> form(String leg) {
        return words(leg).filter(word -> number(word).isEmpty()).toList();
    }

    private static long[] numbers(String leg) {
        return words(leg)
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

    private static Stream<String> words(String leg) {
        return WORD.matcher(leg.toUpperCase(Locale.ROOT)).results().map(MatchResult::group);
    }
}
