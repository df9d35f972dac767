package io.krillstream.echo.seabed;

/**
 * An echo in one stack of pings that may be the seabed.
 *
 * @param ping the middle one, at which it has this depth
 * @param level the linear Sv of its strongest three metres
 * @param above that of the water just above it
 * @param gain the time-varied gain at its depth
 * @param slabM its height if it ends abruptly, and otherwise 0
 * @param covered whether krill lie on it, so that its depth is rough
 * @param atLimit whether it is about to pass out of view, beyond the depths or into the noise
 */
record Echo(
        long ping,
        double depthM,
        double metresAPing,
        float level,
        float above,
        float gain,
        double slabM,
        Sign sign,
        boolean covered,
        boolean atLimit) {

    /** What the pings say of it. */
    enum Sign {
        /** Its split-beam angles are those of a surface. */
        SURFACE,
        /** It begins at full strength or lies on a slope, and dies away. Or the sounder takes it for the seabed. */
        TAILED,
        /** One thing speaks for the seabed, and another against it. */
        DISPUTED,
        /** It has the shape of krill. */
        DIFFUSE
    }
}
