package io.krillstream.cli.options;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.settings.Range;
import java.util.List;

/** Reads an option that holds several numbers. */
public final class Numbers {

    private Numbers() {}

    /** The form is what is expected, for the message. */
    public static List<Double> split(String option, String text, String separator, int count, String form) {
        List<String> parts = List.of(text.split(separator, -1));
        if (parts.size() != count
                || !parts.stream().allMatch(part -> part.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)"))) {
            throw new BadInputException(option + ": expected " + form + ", not " + text);
        }
        return parts.stream().map(Double::valueOf).toList();
    }

    public static Range range(String option, String text) {
        List<Double> ends = split(option, text, "-", 2, "MIN-MAX, such as 20-50");
        if (ends.get(0) > ends.get(1)) {
            throw new BadInputException(option + ": the lesser number must come first in " + text);
        }
        return new Range(ends.get(0), ends.get(1));
    }
}
