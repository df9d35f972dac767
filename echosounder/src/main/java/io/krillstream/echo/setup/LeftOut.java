package io.krillstream.echo.setup;

/** Why a ping is in no interval. */
public enum LeftOut {
    PASSIVE("passive"),
    FM("with an FM pulse"),
    OTHER_PULSE("with another pulse"),
    EMPTY("with no samples"),
    NO_POSITION("with no position"),
    SLOW("on station or slow"),
    TURNING("in turns"),
    OFF_TRANSECT("on no transect"),
    FRAGMENT("in pieces too short to hold a swarm"),
    UNPAIRED("with no ping at the other frequencies"),
    OUT_OF_ORDER("repeated or out of order"),
    NO_SIGNAL("with no signal"),
    WEAKENED("weakened by bubbles"),
    TOO_NOISY("with noise that hides swarms"),
    SEABED_UNSURE("where the seabed is unsure"),
    TOO_SHALLOW("with no depths left above the seabed"),
    RANGE_SHORT("where a channel's range ends above the greatest depth");

    private final String words;

    LeftOut(String words) {
        this.words = words;
    }

    /** To follow a count of pings. */
    public String words() {
        return words;
    }
}
