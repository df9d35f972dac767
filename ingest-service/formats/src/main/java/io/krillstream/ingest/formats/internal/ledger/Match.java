package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two records of the same sample, by their places in an earlier block and a later one.
 *
 * @param certain false if they only resemble each other, so that the sender must be asked
 */
record Match(int earlier, int later, boolean certain) {
    /** Every pair with one key, and unless {@code byKey} every pair that the contents show to be one sample. */
    static List<Match> between(List<SurveyRecord> earlier, List<SurveyRecord> later, boolean byKey) {
        Map<String, Integer> laterByKey = new HashMap<>();
        for (int j = 0; j < later.size(); j++) {
            laterByKey.put(later.get(j).key(), j);
        }
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < earlier.size(); i++) {
            Integer j = laterByKey.get(earlier.get(i).key());
            if (j != null) {
                matches.add(new Match(i, j, true));
            }
        }
        boolean allRepeated = matches.size() == earlier.size()
                && matches.stream().allMatch(match -> earlier.get(match.earlier).equals(later.get(match.later)));
        if (!byKey && !allRepeated) {
            matches.addAll(SameHauls.between(earlier, later));
            matches.addAll(Polygons.renamed(earlier, later));
            matches.addAll(SameIntervals.between(earlier, later));
        }
        return matches;
    }
}
