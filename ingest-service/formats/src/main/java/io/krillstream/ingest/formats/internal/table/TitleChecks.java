package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks a table's titles and sheet name for words that change what its numbers mean. */
record TitleChecks(Header header, Findings findings) {
    private static final Pattern SUBSAMPLE = Pattern.compile("(?i)(sub-?sampl|split|aliquot|raising)[^\\d]{0,20}\\d");

    // Crystal Sound is a place, and a survey of krill and salps may have a table of krill.
    private static final Pattern OTHER_SPECIES =
            Pattern.compile("thysanoessa|macrura|crystall|frigida|triacantha|vallentini|themisto|^(species)?salp");

    /** Takes the lines above the header. */
    void check(List<String> titles) {
        ReadOptions options = header.options();
        String sheet = findings.sheet();
        if (sheet != null && options.sheet() == null && namesAnotherSpecies(sheet)) {
            findings.problem(
                    "is named for another species. Hide the sheet, or choose the one to read with sheet in a mapping");
        }
        IntStream.range(0, titles.size())
                .filter(i -> !titles.get(i).matches("[\\s,;\"]*|sep=.")
                        && !options.excludeRows().contains(i + 1L))
                .forEach(i -> title(
                        i + 1L,
                        titles.get(i).substring(0, Math.min(titles.get(i).length(), Names.MAX_LENGTH))));
    }

    private void title(long row, String text) {
        String shown = '"' + Findings.shown(text.replace('"', ' ').strip()) + '"';
        boolean subsampled =
                header.table() == TableKind.HAULS && SUBSAMPLE.matcher(text).find() && !header.hasRaising();
        if (subsampled || (namesAnotherSpecies(text) && header.options().species() == null)) {
            findings.problem(
                    row,
                    shown + " tells of " + (subsampled ? "subsampling" : "another species")
                            + ". Put that in a column. If it does not matter, list the row under excludeRows in a mapping");
        } else {
            findings.warn(FileWarning.TITLE_ROWS, row, "skipped, as it stands above the header: " + shown);
        }
        findings.noteTitle(text);
    }

    private boolean namesAnotherSpecies(String text) {
        return Column.SPECIES.isIn(header.table())
                && !header.has(Column.SPECIES)
                && OTHER_SPECIES.matcher(Column.bare(text)).find()
                && !Column.bare(text).contains("superba");
    }
}
