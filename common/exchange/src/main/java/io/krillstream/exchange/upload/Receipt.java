package io.krillstream.exchange.upload;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/**
 * What a file changed. It is given only once the records are safely stored.
 *
 * @param table the kind of table, such as hauls
 */
public record Receipt(String uploadId, String file, String table, List<SurveyUpdate> surveys, List<Warning> warnings) {

    /**
     * The file's records of one survey.
     *
     * @param revision the survey's revision with these records in it. It does not rise if the file repeats its last upload
     * @param withdrawn earlier records that have gone, as those that a new version lacks or has under other names
     * @param heldBack records that are kept but do not count, as those that were left out
     */
    public record SurveyUpdate(
            String survey, long revision, int added, int replaced, int unchanged, Integer withdrawn, Integer heldBack) {
        /** Stored receipts may lack the last two. */
        public SurveyUpdate {
            withdrawn = requireNonNullElse(withdrawn, 0);
            heldBack = requireNonNullElse(heldBack, 0);
        }
    }

    public Receipt {
        surveys = List.copyOf(surveys);
        warnings = List.copyOf(warnings);
    }

    /** What changed, in one line. */
    public String inWords() {
        return String.format(
                Locale.ROOT,
                "%s: %s of %s; %,d new, %,d replaced, %,d unchanged%s%s",
                file,
                table,
                surveys.size() == 1 ? surveys.get(0).survey() : Words.count(surveys.size(), "survey"),
                surveys.stream().mapToLong(SurveyUpdate::added).sum(),
                surveys.stream().mapToLong(SurveyUpdate::replaced).sum(),
                surveys.stream().mapToLong(SurveyUpdate::unchanged).sum(),
                ifAny(SurveyUpdate::withdrawn, "withdrawn"),
                ifAny(SurveyUpdate::heldBack, "kept but not counted"));
    }

    private String ifAny(ToLongFunction<SurveyUpdate> count, String what) {
        long sum = surveys.stream().mapToLong(count).sum();
        return sum == 0 ? "" : String.format(Locale.ROOT, ", %,d %s", sum, what);
    }
}
