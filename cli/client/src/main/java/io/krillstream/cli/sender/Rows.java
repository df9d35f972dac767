package io.krillstream.cli.sender;

import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text table.
 *
 * @param head its titles, headings and units
 * @param data its first {@link #MAX_ROWS} rows, without blank ones
 * @param ended whether the last row has a line end
 */
record Rows(List<String> head, String headings, List<String> data, boolean ended) {
    static final int MAX_ROWS = 200_000;
    private static final int MAX_TITLES = 100;

    /** Null for a format whose lines cannot be read apart from each other, such as ICES's. */
    static @Nullable Rows of(Path text, SurveyFile file, boolean hasHeader, boolean ended) throws IOException {
        TableSummary table = file.parts().get(0);
        if (table.format().startsWith("ICES") || table.format().startsWith("CMIX")) {
            return null;
        }
        try (BufferedReader in = TextDecoder.of(text).open(text)) {
            List<String> lines = in.lines()
                    .filter(line -> !line.isBlank())
                    .limit(MAX_ROWS + MAX_TITLES)
                    .toList();
            int headings = hasHeader ? placeOfHeadings(lines, table.columns().keySet()) : -1;
            int first = headings + (hasHeader && areUnits(lines, headings + 1) ? 2 : 1);
            return new Rows(
                    lines.subList(0, first),
                    headings < 0 ? "" : lines.get(headings),
                    lines.subList(first, Math.min(lines.size(), first + MAX_ROWS)),
                    ended);
        }
    }

    /** Whether these are all the file's rows. */
    boolean areAll() {
        return data.size() < MAX_ROWS;
    }

    /** Writes a table with this head: some rows, and then those of {@code rest}. */
    void write(Path to, List<String> rows, @Nullable Path rest) throws IOException {
        try (Writer out = Files.newBufferedWriter(to)) {
            for (List<String> lines : List.of(head, rows)) {
                for (String line : lines) {
                    out.write(line + "\n");
                }
            }
            if (rest != null) {
                try (BufferedReader in = TextDecoder.of(rest).open(rest)) {
                    for (int skipped = 0; skipped < head.size(); ) {
                        skipped += in.readLine().isBlank() ? 0 : 1;
                    }
                    in.transferTo(out);
                }
            }
        }
    }

    /** A line of units has no number, and does not begin as the next line does. */
    private static boolean areUnits(List<String> lines, int place) {
        return place + 1 < lines.size()
                && lines.get(place).chars().noneMatch(Character::isDigit)
                && lines.get(place).charAt(0) != lines.get(place + 1).charAt(0);
    }

    private static int placeOfHeadings(List<String> lines, Collection<String> headings) {
        int best = 0;
        long most = 0;
        for (int i = 0; i < Math.min(lines.size(), MAX_TITLES); i++) {
            String line = lines.get(i).toLowerCase(Locale.ROOT);
            long named = headings.stream()
                    .filter(heading -> line.contains(heading.toLowerCase(Locale.ROOT)))
                    .count();
            if (named > most) {
                best = i;
                most = named;
            }
        }
        return best;
    }
}
