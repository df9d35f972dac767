package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** Warnings about any file, its strata or its upload. */
public enum FileWarning implements WarningCode {
    ASSUMED_ENCODING("The text is not UTF-8, and was read as Windows-1252", "If accents look wrong, save it as UTF-8"),
    COLUMNS_GUESSED("Some headings were matched by a guess", "If one is wrong, pass `--column` or `--ignore`"),
    EXCLUDED_ROWS("The mapping left out rows", "Check their number"),
    HALF_POSITION("A row has only a latitude or a longitude, so no position", "Add the other"),
    LEFT_OUT_COMES_BACK(
            "A haul or transect that was [left out](corrections.md#leave-out-a-haul-or-a-transect) is in the file, and counts again",
            "Remove it, or leave it out again"),
    MAPPING_UNUSED("The mapping names absent columns", "Check their spelling, unless it serves several tables"),
    NO_AREA("A stratum has no area yet", "Send a strata table or polygons"),
    NO_VALUE("An environment row has no value, and was left out", "Fill it in"),
    OPEN_RING("An open ring was closed with a straight edge", "Check for missing points"),
    OTHER_SPECIES("Other species or categories were left out", "To pool them, list them in `--species`"),
    OUTLINE_CROSSES("An outline crosses or repeats itself, so its area is wrong", "Put its points in order"),
    OUTLINE_SIMPLIFIED("An outline of over 10,000 points was simplified, keeping its area", "Nothing"),
    OUTSIDE_STRATA("`--skip-outside` left out a record in no polygon", "Check its position and signs"),
    REPEATED_HEADER("A repeated header was skipped", "Nothing"),
    REPEATED_ROW("A repeated row counts once", "Give distinct records distinct names"),
    REPLACED_RECORDS(
            "The file replaces an earlier file's records", "Unless it is a correction, change their names or `leg`"),
    SHEET_SKIPPED(
            "A sheet is hidden, or is no known table",
            "Unhide it, mend its headings, or name it as a mapping's `sheet`"),
    SIMILAR_NAMES("Names such as `Shelf` and `SHELF` were taken as two", "If they are one, spell them alike"),
    SPECIES_ABSENT("An ICES or StoX file lacks the `--species`, so all is zero", "Check the code"),
    SPECIES_ASSUMED("The only species or category was taken as krill", "Confirm it with `--species`"),
    STOX_AREAS("Areas in StoX's layout were taken as nmi²", "If not, pass `--area-unit`"),
    STRATA_OVERLAP(
            "Strata overlap, which a total counts twice, or are too many to check",
            "Redraw them, or put them in different surveys"),
    STRATUM_CHANGED(
            "The file replaces records of another stratum", "Unless it is a correction, undo it and rename them"),
    SURVEY_WAS_WITHDRAWN(
            "The survey was [withdrawn](corrections.md#withdraw-a-survey), and has only this file's records",
            "Restore it, or undo this upload"),
    TITLE_ROWS("Rows above the header were skipped", "Check that they hold no data"),
    TOTAL_ROWS(
            "Totals, means, or a haul or stratum that sums the others, were skipped", "Check that none is a real haul"),
    UNKNOWN_COLUMNS("Some columns were not used", "Pass `--column` or `--ignore`"),
    ZERO_POSITION("Position 0,0 was taken as no fix", "Fill in the true position");

    private final Explanation explanation;

    FileWarning(String meaning, String remedy) {
        this.explanation = new Explanation(Warning.Kind.NOTE, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
