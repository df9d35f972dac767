package io.krillstream.echo.track;

import static io.krillstream.survey.Position.METRES_PER_NMI;
import static io.krillstream.survey.Position.NMI_PER_DEGREE;

/** The ship's position, speed and course at one ping. One instance is reused. */
public final class Motion {

    static final double METRES_A_DEGREE = NMI_PER_DEGREE * METRES_PER_NMI;

    /** UTC less the sounder's clock, in ticks. It holds whether or not the rest is known. */
    public long clockOffset;

    /** Whether the ping's pulse alternates with another that is used instead. */
    public boolean otherPulse;

    /** False if no fixes lie close enough on both sides. Nothing else then means anything. */
    public boolean known;

    public double latitude;
    public double longitude;

    /** The lesser of the speeds before and after. */
    public double knots;

    /** The speed over a short window, which keeps the jitter of the fixes out of the distance. */
    public double metresASecond;

    /** Clockwise from north. */
    public double courseDeg;

    /** Between the courses before and after. */
    public double turnDeg;

    static double northM(double fromLatitude, double toLatitude) {
        return METRES_A_DEGREE * (toLatitude - fromLatitude);
    }

    static double eastM(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude) {
        return METRES_A_DEGREE
                * turned(toLongitude - fromLongitude)
                * Math.cos(Math.toRadians((fromLatitude + toLatitude) / 2));
    }

    /** The same angle, from -180 to 180. */
    static double turned(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
