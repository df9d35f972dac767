package io.krillstream.ingest.formats.internal.cells;

import io.krillstream.ingest.formats.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's dates and times. An option, or its other dates, decide the order of day and month. */
public final class TimeParser {
    private static final String CLOCK =
            "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)? ?(?:Z|UTC|GMT|([+-]\\d\\d(?::?\\d\\d)?))?";
    private static final Pattern DAY_AND_CLOCK = Pattern.compile("(?i)(.*?)(?:(?:T|,? +)" + CLOCK + ")?");
    private static final Pattern CLOCK_ALONE = Pattern.compile("(?i)" + CLOCK);
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/. ]+(\\d\\d?|\\p{L}+)[-/. ]+(\\d\\d?)|(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile(
            "(\\d\\d?|\\p{L}+)(?:st|nd|rd|th)?[-/. ]+(\\d\\d?|\\p{L}+)(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final LocalDateTime EXCEL_EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;
    private static final int FIRST_SHORT_YEAR = 1970;

    private final @Nullable DateOrder given;
    private final Consumer<Consumer<String>> allDates;
    private @Nullable Set<DateOrder> shown;
    private boolean yearIsLast;
    private String lastText = "";
    private LocalDate lastDay = LocalDate.EPOCH;

    /** Calls {@code allDates}, which hands over every date of the table, only if a date is ambiguous. */
    public TimeParser(@Nullable DateOrder given, Consumer<Consumer<String>> allDates) {
        this.given = given;
        this.allDates = allDates;
    }

    /** The year that two digits stand for. */
    public static int fullYear(int digits) {
        return FIRST_SHORT_YEAR + Math.floorMod(digits - FIRST_SHORT_YEAR, 100);
    }

    public static boolean isClock(String text) {
        return CLOCK_ALONE.matcher(text).matches();
    }

    /** The day as written, whatever time of day follows it. */
    public LocalDate date(String text) {
        if (!text.equals(lastText)) {
            lastDay = parse(text, false).toLocalDate();
            lastText = text;
        }
        return lastDay;
    }

    /** A moment. With no zone it is in UTC. */
    public Instant time(String text) {
        return parse(text, true).toInstant();
    }

    private OffsetDateTime parse(String text, boolean needsClock) {
        if (text.length() <= LONGEST && SERIAL.matcher(text).matches()) {
            return EXCEL_EPOCH
                    .plusSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400))
                    .atOffset(ZoneOffset.UTC);
        }
        Matcher form = DAY_AND_CLOCK.matcher(text);
        if (text.length() > LONGEST || !form.matches() || (needsClock && form.group(2) == null)) {
            throw new IllegalArgumentException(
                    needsClock
                            ? "is not a date and time. Write it as 2021-02-13T06:30:00Z"
                            : "is not a date. Write it as 2021-02-13");
        }
        try {
            int hour = number(form.group(2));
            hour = form.group(6) == null || hour > 12
                    ? hour
                    : hour % 12 + (form.group(6).equalsIgnoreCase("PM") ? 12 : 0);
            return day(form.group(1))
                    .atTime(
                            hour,
                            number(form.group(3)),
                            number(form.group(4)),
                            form.group(5) == null ? 0 : number((form.group(5) + "00000000").substring(0, 9)))
                    .atOffset(form.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(form.group(7)));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("is not a day or time that exists", e);
        }
    }

    private LocalDate day(String text) {
        Matcher form = YEAR_FIRST.matcher(text);
        if (form.matches()) {
            int first = form.group(1) != null ? 1 : 4;
            return LocalDate.of(year(form.group(first)), month(form.group(first + 1)), number(form.group(first + 2)));
        }
        form = YEAR_LAST.matcher(text);
        if (!form.matches() || (isWord(form.group(1)) && isWord(form.group(2)))) {
            throw new IllegalArgumentException("is not a date. Write it as 2021-02-13");
        }
        boolean monthFirst = isWord(form.group(1)) || (!isWord(form.group(2)) && order(form) == DateOrder.MDY);
        return LocalDate.of(
                year(form.group(3)), month(form.group(monthFirst ? 1 : 2)), number(form.group(monthFirst ? 2 : 1)));
    }

    private DateOrder order(Matcher date) {
        if (given != null) {
            return given;
        }
        if (shown == null) {
            Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
            allDates.accept(text -> orderShown(text).ifPresent(order -> {
                orders.add(order);
                yearIsLast |= showsYearLast(text);
            }));
            shown = orders;
        }
        if (date.group(3).length() == 2 && !(yearIsLast && shown.size() == 1)) {
            throw new IllegalArgumentException(
                    "has no four-digit year, so its order is unknown. If the year comes last, pass --date-order dmy or mdy");
        }
        if (shown.size() != 1 && number(date.group(1)) != number(date.group(2))) {
            throw new IllegalArgumentException(
                    (shown.isEmpty() ? "could have the day or the month first" : "is among dates of both orders")
                            + ". Pass --date-order dmy or mdy");
        }
        return shown.stream().findFirst().orElse(DateOrder.DMY);
    }

    private static Optional<DateOrder> orderShown(String text) {
        Matcher form = YEAR_LAST.matcher(text);
        if (!form.lookingAt()
                || isWord(form.group(1))
                || isWord(form.group(2))
                || (number(form.group(1)) > 12) == (number(form.group(2)) > 12)) {
            return Optional.empty();
        }
        return Optional.of(number(form.group(1)) > 12 ? DateOrder.DMY : DateOrder.MDY);
    }

    /** Whether a date cannot be year, month and day, as 12/22/12 and 15/01/92 cannot. */
    private static boolean showsYearLast(String text) {
        Matcher form = YEAR_LAST.matcher(text);
        return form.lookingAt()
                && number(form.group(1)) <= 31
                && (number(form.group(2)) > 12 || number(form.group(3)) > 31);
    }

    private static int year(String text) {
        int year = text.length() == 2 ? fullYear(number(text)) : number(text);
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new IllegalArgumentException("is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        return year;
    }

    private static int month(String text) {
        return !isWord(text)
                ? number(text)
                : Arrays.stream(Month.values())
                        .filter(month -> text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .findAny()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "does not name a month in English. Write it as 2021-02-13"))
                        .getValue();
    }

    private static boolean isWord(String text) {
        return Character.isLetter(text.codePointAt(0));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
