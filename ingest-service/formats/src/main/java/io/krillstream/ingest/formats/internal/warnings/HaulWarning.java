package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** Warnings about a file of hauls. */
public enum HaulWarning implements WarningCode {
    BIOLOGY_NOT_IN_CATCH(
            "ICES Biology has krill that Catch does not count. They were left out", "Make the tables agree"),
    CARAPACE_ONLY("Rows with only a carapace length were left out", "Pass `--carapace`"),
    CATCH_BELOW_MEASURED("More krill were measured than caught", "Correct `catch_count`"),
    CATCH_DISAGREES("`catch_count` was used, but is over 5% from the raising factors", "Correct one"),
    CATCH_NOT_MEASURED("A haul has a catch but no lengths. In ICES, an uncounted one is left out", "Add its lengths"),
    CATEGORY_DISAGREES("An ICES subsampling factor was used, but is over 5% from the catch", "Correct one"),
    CMIX_SETTINGS(
            "A CMIX file's classes and bounds were not taken",
            "Give them as [settings](cmix.md#from-the-input-file-to-settings), or use `./krill cmix`"),
    COARSE_LENGTHS(
            "ICES classes over 1 mm wide were taken at their named length",
            "If that is the lower edge, set a mapping's `lengths`"),
    DIET_ASSUMED("Scats were taken as diets", "If not, pass `--trawl-type`"),
    DIET_IN_NAME("A file named as a diet was taken as routine hauls", "For diets, pass `--trawl-type diet`"),
    EMPTY_COUNT("A length with no `count` was taken as one krill", "Fill in the count"),
    HAUL_FAR_OFF("A haul is in the north, unlike most", "Check its minus sign"),
    ICES_STRATUM(
            "`HaulStratum`, in ICES a kind of haul, was taken as the stratum", "Pass `--stratum`, or send polygons"),
    IMPLAUSIBLE_LENGTH("A length outside 8 to 70 mm was kept", "Check the typing and the species"),
    IMPLAUSIBLE_MASS("A mass over fourfold from the usual was kept", "Give one krill's wet mass in grams"),
    INVALID_HAUL("An ICES haul not marked valid was left out", "Check the mark"),
    MASS_OF_SEVERAL("The mass law ignores a row of several krill", "Give each weighed krill a row"),
    MERGED_HAULS(
            "A haul's rows were pooled, though a column such as Net varies",
            "For separate samples, name hauls by it too"),
    NO_LENGTH("A row with no length adds nothing", "Fill it in, or delete it"),
    POOLED_LENGTHS("A table with no hauls was taken as one sample", "Send the hauls singly, to get limits"),
    RAISED_COUNTS(
            "Fractions, or counts under `ind/m3` or `%`, were not taken as measured krill",
            "Confirm it with `--values`"),
    SHARES_ALONE("A haul with proportions but no catch weighs as much as any other", "Add `catch_count`"),
    WIDE_TABLE(
            "The meaning of a [wide table](inputs.md#wide-tables)'s cells and lengths was guessed",
            "State it with `--values` and a mapping's `wide.labels`");

    private final Explanation explanation;

    HaulWarning(String meaning, String remedy) {
        this.explanation = new Explanation(Warning.Kind.NOTE, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
