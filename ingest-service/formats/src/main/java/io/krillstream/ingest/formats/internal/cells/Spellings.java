package io.krillstream.ingest.formats.internal.cells;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Gives names that differ only in case, width of letters or a closing full stop the spelling that came first. */
public final class Spellings {
    // Enough for every survey, stratum and leg. Hauls and transects are mended as far as this goes.
    private static final int MAX_NAMES = 100_000;

    private record Name(String column, String survey, String text) {}

    private final Map<Name, String> byText = new HashMap<>();
    private final Map<Name, String> byFoldedText = new HashMap<>();

    /** Notes a name that is stored already, and so keeps its spelling. A survey's own name is in the survey "". */
    public void keep(String column, String survey, String name) {
        of(column, survey, name);
        byText.put(new Name(column, survey, name), name);
    }

    /** The spelling of a name in a column of a survey. */
    public String of(String column, String survey, String name) {
        Name written = new Name(column, survey, name);
        String spelling = byText.get(written);
        if (spelling == null) {
            String folded = Normalizer.normalize(
                            name.endsWith(".") ? name.substring(0, name.length() - 1) : name, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT);
            spelling = byFoldedText.getOrDefault(new Name(column, survey, folded), name);
            if (byText.size() < MAX_NAMES) {
                byFoldedText.put(new Name(column, survey, folded), spelling);
                byText.put(written, spelling);
            }
        }
        return spelling;
    }
}
