package io.krillstream.echo.seabed;

/**
 * An echo in one stack of pings that may be the seabed.
 *
 * @param ping the middle one, at which it has this depth
 * @param level the linear Sv of its strongest three metres
 * @param above that of the water just above it
 * @param covered whether krill lie on it, so that its depth is rough
 * @param atLimit whether it is about to pass out of view, beyond the depths or into the noise
 */
record Echo(
        long ping,
        double depthM,
        double metresAPing,
        float level,
        float above,
        Sign sign,
        boolean covered,
        boolean atLimit) {

    /** What the pings say of it. */
    enum Sign {
        /** Its split-beam angles are those of a surface. */
        SURFACE,
        /** It begins at full strength and dies away, or the sounder takes it for the seabed. */
        TAILED,
        /** One thing speaks for the seabed, and another against it. */
        DISPUTED,
        /** It could be a layer of krill, or the seabed on a slope. */
        DIFFUSE
    }
}
