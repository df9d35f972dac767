package io.krillstream.survey.season;

import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The month and the year in the name of a leg or a survey. */
final class NamedTime {
    static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d{1,18}");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<!\\d)(?<year>(19|20)\\d\\d)[-/_.]?(?<month>0[1-9]|1[0-2])([0-3]\\d)?(?!\\d)");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?<![\\p{L}\\d])(?<month>0?[1-9]|1[0-2])[-/_.](?<year>(19|20)\\d\\d)(?!\\d)");

    private NamedTime() {}

    /** Dec 2024, 2024-12, 12/2024 and 202412 all name one month. */
    static Optional<YearMonth> yearMonth(String name) {
        return month(name)
                .flatMap(month -> year(name).map(year -> YearMonth.of(year, month)))
                .or(() -> Stream.of(YEAR_FIRST.matcher(name), MONTH_FIRST.matcher(name))
                        .filter(Matcher::find)
                        .findFirst()
                        .map(found -> YearMonth.of(
                                Integer.parseInt(found.group("year")), Integer.parseInt(found.group("month")))));
    }

    /** A month in words. */
    static Optional<Month> month(String name) {
        return words(name)
                .filter(word -> word.length() >= 3)
                .flatMap(word ->
                        Stream.of(Month.values()).filter(month -> month.name().startsWith(word)))
                .findFirst();
    }

    static Optional<Integer> year(String name) {
        return words(name).filter(YEAR.asMatchPredicate()).findFirst().map(Integer::valueOf);
    }

    static Stream<String> words(String name) {
        return WORD.matcher(name.toUpperCase(Locale.ROOT)).results().map(MatchResult::group);
    }
}
