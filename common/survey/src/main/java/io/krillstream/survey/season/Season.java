package io.krillstream.survey.season;

import io.krillstream.survey.Haul;
import java.time.LocalDate;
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

    private static final Pattern YEARS = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)(?:[-/_](\\d{4}|\\d\\d))?(?!\\d)");

    /** The season that a day is in. */
    public static Season of(LocalDate day) {
        return new Season(day.plusMonths(MONTHS_BEFORE_JANUARY).getYear());
    }

    /** The season of the hauls' median date, else that of a year in the survey's name. Empty if there is neither. */
    public static Optional<Season> of(String survey, List<Haul> hauls) {
        return medianDate(hauls).map(Season::of).or(() -> named(survey));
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

    /** AMLR2003, 2002/03 and 2002-2003 all name one season. */
    private static Optional<Season> named(String survey) {
        Matcher years = YEARS.matcher(survey);
        if (!years.find()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(years.group(1));
        boolean spansTwo = years.group(2) != null && String.valueOf(first + 1).endsWith(years.group(2));
        return Optional.of(new Season(spansTwo ? first + 1 : first));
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
