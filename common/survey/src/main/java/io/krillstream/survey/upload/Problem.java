package io.krillstream.survey.upload;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a file.
 *
 * @param row counted from 1 at the top of the file, as a spreadsheet does; null if the whole file is at fault
 * @param value what the cell holds
 */
public record Problem(
        @Nullable Long row,
        @Nullable String column,
        @Nullable String value,
        String message) {

    /** The problem in one line, such as "hauls.csv, row 212, count: -3 is negative". */
    public String describe(String file) {
        return file + (row == null ? "" : ", row " + row) + (column == null ? "" : ", " + column) + ": " + message;
    }
}
