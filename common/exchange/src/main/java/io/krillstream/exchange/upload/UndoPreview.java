package io.krillstream.exchange.upload;

import io.krillstream.survey.internal.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * What an undo would do to one survey.
 *
 * @param restoredRecords the first of the records that would come back or change, in words
 * @param withdrawnRecords the first of those that would go
 */
public record UndoPreview(
        Reversal reversal, List<String> restoredRecords, List<String> withdrawnRecords, List<SettingChange> settings) {
    private static final int NAMED = 3;

    /** As in "In S, the undo withdraws 2 records (haul 1; haul 2)". */
    public String inWords() {
        List<String> effects = new ArrayList<>();
        if (reversal.restored() > 0) {
            effects.add("restores " + some(reversal.restored(), restoredRecords));
        }
        if (reversal.withdrawn() > 0) {
            effects.add("withdraws " + some(reversal.withdrawn(), withdrawnRecords));
        }
        settings.forEach(change -> effects.add("changes " + change.inWords()));
        if (reversal.kept() > 0) {
            effects.add("leaves " + Words.count(reversal.kept(), "record") + " as another change has them");
        }
        return "In " + reversal.survey() + ", the undo "
                + (effects.isEmpty() ? "changes nothing" : String.join(", and ", effects));
    }

    private static String some(int count, List<String> examples) {
        List<String> first = examples.subList(0, Math.min(NAMED, examples.size()));
        return Words.count(count, "record")
                + (first.isEmpty() ? "" : " (" + String.join("; ", first) + (count > first.size() ? "; ...)" : ")"));
    }
}
