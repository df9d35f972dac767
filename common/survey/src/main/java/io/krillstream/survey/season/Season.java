package io.krillstream.survey.season;

import io.krillstream.survey.Haul;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An austral season, from July to June.
 *
 * @param year that of its January, so the season 2002/03 has the year 2003
 */
public record Season(int year) implements Comparable<Season> {
    static final int MONTHS_BEFORE_JANUARY = 6;

    private static final Pattern YEARS = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-/_](\\d{4}|\\d\\d)(?!\\d)");
    // The US Antarctic Program names a cruise by ship, year and number. The first three of a year end before July.
    private static final Pattern US_CRUISE = Pattern.compile("(?i)(?:PD|LMG|NBP)[- ]?(\\d\\d)-?0[1-3][A-Z]?");
    private static final int FIRST_US_YEAR = 1980;

    /** The season that a day is in. */
    public static Season of(LocalDate day) {
        return new Season(day.plusMonths(MONTHS_BEFORE_JANUARY).getYear());
    }

    /** The season of the hauls' median date, else that in their legs' or survey's name. Empty if there is none. */
    public static Optional<Season> of(String survey, List<Haul> hauls) {
        List<String> legs = hauls.stream()
                .map(haul -> Objects.toString(haul.leg(), ""))
                .distinct()
                .sorted()
                .toList();
        return medianDate(hauls)
                .map(Season::of)
                .or(() -> legs.stream().flatMap(leg -> ofLeg(leg).stream()).findFirst())
                .or(() -> named(survey, legs))
                .or(() -> ofCruise(survey));
    }

    /** The season of a leg that is named after a month and its year, or after a season such as 2002/03. */
    public static Optional<Season> ofLeg(@Nullable String leg) {
        return leg == null
                ? Optional.empty()
                : spanned(leg).filter(season -> leg.contains("/")).or(() -> ofMonth(leg));
    }

    /** The median of the dates that the hauls have. */
    public static Optional<LocalDate> medianDate(List<Haul> hauls) {
        return median(hauls.stream().map(Haul::date));
    }

    /** The median of those that are not null. */
    public static Optional<LocalDate> median(Stream<@Nullable LocalDate> some) {
        List<LocalDate> dates = some.filter(Objects::nonNull).sorted().toList();
        return dates.stream().skip(dates.size() / 2).findFirst();
    }

    /** AMLR2003, 2002/03 and Dec2002 all name one season. So does JR2002, if its legs are all of July to December. */
    private static Optional<Season> named(String survey, List<String> legs) {
        boolean beforeJanuary = !legs.isEmpty() && legs.stream().allMatch(Season::endsBeforeJanuary);
        return spanned(survey)
                .or(() -> ofMonth(survey))
                .or(() -> NamedTime.year(survey).map(year -> new Season(beforeJanuary ? year + 1 : year)));
    }

    private static boolean endsBeforeJanuary(String leg) {
        return NamedTime.words(leg)
                .flatMap(word -> NamedTime.month(word).stream())
                .map(month -> month.getValue() > MONTHS_BEFORE_JANUARY)
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    private static Optional<Season> spanned(String name) {
        return YEARS.matcher(name)
                .results()
                .filter(years ->
                        String.valueOf(Integer.parseInt(years.group(1)) + 1).endsWith(years.group(2)))
                .findFirst()
                .map(years -> new Season(Integer.parseInt(years.group(1)) + 1));
    }

    private static Optional<Season> ofMonth(String name) {
        return NamedTime.yearMonth(name).map(YearMonth::atEndOfMonth).map(Season::of);
    }

    private static Optional<Season> ofCruise(String survey) {
        return Optional.of(US_CRUISE.matcher(survey))
                .filter(Matcher::matches)
                .map(cruise -> Math.floorMod(Integer.parseInt(cruise.group(1)) - FIRST_US_YEAR, 100))
                .map(years -> new Season(FIRST_US_YEAR + years));
    }

    @Override
    public int compareTo(Season other) {
        return Integer.compare(year, other.year);
    }

    /** Such as 2002/03. */
    @Override
    public String toString() {
        return (year - 1) + "/" + String.valueOf(year).substring(2);
    }
}
