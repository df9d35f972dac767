package io.krillstream.exchange.upload;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Locale;

/**
 * What a file changed. It is given only once the records are safely stored.
 *
 * @param table the kind of table, such as hauls
 */
public record Receipt(String uploadId, String file, String table, List<SurveyUpdate> surveys, List<Warning> warnings) {

    /**
     * The file's records of one survey.
     *
     * @param revision the survey's revision with these records in it. It rises only if something was added or replaced
     */
    public record SurveyUpdate(String survey, long revision, int added, int replaced, int unchanged) {}

    public Receipt {
        surveys = List.copyOf(surveys);
        warnings = List.copyOf(warnings);
    }

    /** What changed, in one line. */
    public String inWords() {
        return String.format(
                Locale.ROOT,
                "%s: %s of %s; %,d new, %,d replaced, %,d unchanged",
                file,
                table,
                surveys.size() == 1 ? surveys.get(0).survey() : Words.count(surveys.size(), "survey"),
                surveys.stream().mapToLong(SurveyUpdate::added).sum(),
                surveys.stream().mapToLong(SurveyUpdate::replaced).sum(),
                surveys.stream().mapToLong(SurveyUpdate::unchanged).sum());
    }
}
