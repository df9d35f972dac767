package io.krillstream.exchange.upload;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a file.
 *
 * @param sheet the workbook's sheet; absent for other files
 * @param row counted from 1 at the top of the file, as a spreadsheet does; null if the whole file is at fault
 * @param value what the cell holds
 */
public record Problem(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String sheet,
        @Nullable Long row,
        @Nullable String column,
        @Nullable String value,
        String message) {
    private static final Pattern WORD_WITH_A_DIGIT = Pattern.compile("\\S*\\d\\S*");

    /** A problem in a file that has no sheets. */
    public Problem(@Nullable Long row, @Nullable String column, @Nullable String value, String message) {
        this(null, row, column, value, message);
    }

    /** The message with # for the cell's value and for each number. It is the same for all rows with one fault. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public String kind() {
        String withoutValue = value == null || value.isBlank()
                ? message
                : (" " + message + " ")
                        .replace(" " + value.strip() + " ", " # ")
                        .strip();
        return WORD_WITH_A_DIGIT.matcher(withoutValue).replaceAll("#");
    }

    /** The problem in one line, such as "hauls.csv, row 212, count: -3 is negative". */
    public String describe(String file) {
        return file + (sheet == null ? "" : ", sheet " + sheet) + (row == null ? "" : ", row " + row)
                + (column == null ? "" : ", " + column) + ": " + message;
    }
}
