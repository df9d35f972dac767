package io.krillstream.echo.track;

import org.jspecify.annotations.Nullable;

/** A transect that pings are on. */
public interface Transect {

    String name();

    /** Where the log gives one. */
    @Nullable
    String stratum();

    /** False while one that is found from the track is too short, or is not known to be a transect. */
    boolean counts();

    /** The first ping to reread to find this transect again, given the start of the current sequence. */
    long originTicks(long sequenceTicks);
}
