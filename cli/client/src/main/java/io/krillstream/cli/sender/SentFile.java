package io.krillstream.cli.sender;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the spool remembers of a file. Format versions 1 and 2 stored only the digests, in no order.
 *
 * @param digests of its records by key, in its order. Records that were rotated out are forgotten
 * @param content a digest of its bytes, or {@link #EMPTIED}
 * @param rows null unless it is a text table
 * @param lost the keys of deleted records that have yet to be withdrawn
 * @param traits of its records and the lost ones, by key
 */
record SentFile(
        Map<String, String> digests,
        @Nullable String content,
        @Nullable Rows rows,
        List<Cut> cuts,
        Set<String> lost,
        Map<String, Traits> traits) {
    static final SentFile NONE = new SentFile(Map.of(), null, null, List.of(), Set.of(), Map.of());
    static final String EMPTIED = "emptied";

    /** Rows that were rotated out, and the records that they are part of. With no rows, that part is unknown. */
    record Cut(String headings, List<String> rows, Set<String> keys) {}

    SentFile {
        cuts = requireNonNullElse(cuts, List.of());
        lost = requireNonNullElse(lost, Set.of());
        traits = requireNonNullElse(traits, Map.of());
    }

    static String digestOf(SurveyRecord record) {
        return Json.digest(record).substring(0, 24);
    }

    /** So that these records are sent again. */
    SentFile unsent(Collection<String> keys) {
        Map<String, String> left = new LinkedHashMap<>(digests);
        keys.forEach(key -> left.replace(key, ""));
        return new SentFile(left, content, rows, cuts, lost, traits);
    }

    /** Whether this file has the record that another had under a key. Two strata may number their samples alike. */
    boolean holds(String key, SentFile other) {
        Traits own = traits.get(key);
        Traits others = other.traits.get(key);
        return digests.containsKey(key)
                && (own == null || others == null || own.stratum().equals(others.stratum()));
    }

    /** What is left under a file's former name: the records that must be withdrawn under it. */
    SentFile renamed(Set<String> stillLost) {
        Map<String, Traits> left = new LinkedHashMap<>(traits);
        left.keySet().retainAll(stillLost);
        return new SentFile(Map.of(), null, rows, cuts, stillLost, left);
    }

    SentFile emptied() {
        return new SentFile(digests, EMPTIED, rows, cuts, lost, traits);
    }

    SentFile with(List<Cut> otherCuts, Set<String> otherLost) {
        return new SentFile(digests, content, rows, otherCuts, otherLost, traits);
    }
}
