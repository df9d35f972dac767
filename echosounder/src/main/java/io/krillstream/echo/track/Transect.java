package io.krillstream.echo.track;

import org.jspecify.annotations.Nullable;

/** A transect that pings are on. */
public interface Transect {

    String name();

    /** Where the log gives one. */
    @Nullable
    String stratum();

    /** False while one that is found from the track is still too short to count. */
    boolean counts();

    /** The first ping that must be read again to find the same transect, given when the present stretch of it began. */
    long originTicks(long stretchTicks);
}
