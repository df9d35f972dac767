package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** Warnings about a file of acoustic intervals. */
public enum AcousticWarning implements WarningCode {
    BOTTOM_CHANNELS("StoX's bottom channels repeat the pelagic ones, and were left out", "Nothing"),
    CUT_INTO_TRANSECTS("The cruise was cut into transects, and the rest left out", "Compare them with your plan"),
    DEPTH_UNUSED("The export is summed over depth, so `--depth` did nothing", "Choose depths in Echoview"),
    DISTANCES_IN_METRES("Positions or times show that the logs are in metres", "If not, pass `--distance-unit`"),
    EXCLUDED_INTERVALS("Intervals with no data enter no mean", "Nothing, for stations, turns or bad data"),
    GAPS_FILLED("Gaps between swarms, or for `--fill-gaps`, became zeros", "Check that they were surveyed and empty"),
    IMPLAUSIBLE_DISTANCE("An interval over 50 nmi was kept", "Give its own length, not the log reading"),
    IMPLAUSIBLE_NASC("A NASC above 1,000,000 was kept", "Remove the seabed or ring-down, as with `--depth`"),
    INTERVAL_GAPS(
            "Missing interval numbers were taken as excluded",
            "For swarms, pass `--regions swarms`, or the mean is too high"),
    INVALID_LOG("An ICES log not marked valid was left out", "Check the mark"),
    NO_BACKSCATTER("An interval with no NASC or density enters no mean", "If it held no krill, pass `--empty-is-zero`"),
    NO_DATA("Echoview's no-data cells were dropped", "If many, check exclusion lines and bad-data regions"),
    OFF_TRANSECT("A StoX interval with no PSU was left out", "Check that it was off the transects"),
    ONE_TRANSECT(
            "The cruise was taken as one transect, with no CV", "[Cut it](formats.md#cutting-a-cruise-into-transects)"),
    OTHER_FREQUENCIES("Other frequencies were left out", "Nothing"),
    POSITION_SLIP("The ship [cannot have been](inputs.md#slips-in-positions) at a position", "Correct it"),
    REGIONS_AS_TRANSECTS("Long regions were taken as transects", "For swarms or layers, pass `--regions swarms`"),
    SWARM_ENDS("A transect runs only from its first swarm to its last", "Pass `--intervals`, or the mean is too high"),
    TRANSECTS_UNMET("A mapping's transect has no interval", "Check its times, unless it is in another file"),
    ZERO_DISTANCE("An interval of zero distance counts for nothing", "If unknown, leave the cell empty");

    private final Explanation explanation;

    AcousticWarning(String meaning, String remedy) {
        this.explanation = new Explanation(Warning.Kind.NOTE, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
