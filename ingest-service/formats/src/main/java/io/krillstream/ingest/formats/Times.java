package io.krillstream.ingest.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times that start with the year, which cannot be misunderstood. */
final class Times {
    private static final Pattern FORM = Pattern.compile(
            "(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d{4})(\\d\\d)(\\d\\d))"
                    + "(?:[T ]+(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)? ?(?:Z|UTC|([+-]\\d\\d(?::?\\d\\d)?))?)?");
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;

    private Times() {}

    /** The day as written, whatever time of day follows it. */
    static LocalDate date(String text) {
        return parse(text, false).toLocalDate();
    }

    /** A moment. With no zone it is in UTC. */
    static Instant time(String text) {
        return parse(text, true).toInstant();
    }

    private static OffsetDateTime parse(String text, boolean needsTime) {
        Matcher form = FORM.matcher(text);
        if (!form.matches() || (needsTime && form.group(7) == null)) {
            throw new IllegalArgumentException(
                    needsTime
                            ? "is not a date and time with the year first. Write it as 2021-02-13T06:30:00Z"
                            : "is not a date with the year first. Write it as 2021-02-13");
        }
        int first = form.group(1) != null ? 1 : 4;
        if (number(form, first) < FIRST_YEAR || number(form, first) > LAST_YEAR) {
            throw new IllegalArgumentException("is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        try {
            return OffsetDateTime.of(
                    number(form, first),
                    number(form, first + 1),
                    number(form, first + 2),
                    number(form, 7),
                    number(form, 8),
                    number(form, 9),
                    form.group(10) == null ? 0 : Integer.parseInt((form.group(10) + "00000000").substring(0, 9)),
                    form.group(11) == null ? ZoneOffset.UTC : ZoneOffset.of(form.group(11)));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("is not a day or time that exists", e);
        }
    }

    private static int number(Matcher form, int group) {
        return form.group(group) == null ? 0 : Integer.parseInt(form.group(group));
    }
}
