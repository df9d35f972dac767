package io.krillstream.exchange.upload;

import io.krillstream.survey.internal.Words;
import java.util.List;

/**
 * The question that a file raises if it repeats most of an earlier upload, and lacks some of its records.
 *
 * @param lacking how many records it lacks
 * @param lackingRecords the first of them, in words
 */
public record NewVersion(String survey, String file, List<Earlier> earlier, int lacking, List<String> lackingRecords) {
    /** The most records that are named. */
    public static final int LISTED = 100;

    /** The type of the problem document that holds the question. */
    public static final String PROBLEM = "urn:krillstream:new-version";

    /** An upload that the file looks like a new version of. */
    public record Earlier(long revision, String file) {}

    /** The question, with its two answers. */
    public String inWords() {
        return file + " looks like a new version of "
                + Words.some(earlier.stream().map(Earlier::file).distinct().toList())
                + ", but lacks " + Words.count(lacking, "record") + " of " + survey + ", such as "
                + String.join("; ", lackingRecords.subList(0, Math.min(3, lackingRecords.size())))
                + ". None of it was taken. Give --replace to withdraw what it lacks, or --add to keep that";
    }
}
