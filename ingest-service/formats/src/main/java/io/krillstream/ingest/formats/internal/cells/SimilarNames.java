package io.krillstream.ingest.formats.internal.cells;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Notices two names in one column that are probably one name, typed twice. They would split a stratum or a haul. */
public final class SimilarNames {
    // Enough for every survey, stratum and leg. Hauls and transects are checked as far as this goes.
    private static final int MAX_NAMES = 50_000;

    private final Map<Integer, Map<String, String>> byColumn = new HashMap<>();
    private final Map<Integer, String> last = new HashMap<>();

    /** An earlier name in this column that differs only in case, width of letters or a closing full stop. */
    public Optional<String> lookAlike(int column, String name) {
        if (name.equals(last.put(column, name))) {
            return Optional.empty();
        }
        Map<String, String> seen = byColumn.computeIfAbsent(column, any -> new HashMap<>());
        String folded = Normalizer.normalize(
                        name.endsWith(".") ? name.substring(0, name.length() - 1) : name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        return Optional.ofNullable(seen.size() < MAX_NAMES ? seen.putIfAbsent(folded, name) : seen.get(folded))
                .filter(earlier -> !earlier.equals(name));
    }
}
