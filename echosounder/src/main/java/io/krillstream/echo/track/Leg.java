package io.krillstream.echo.track;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.survey.Position;
import java.time.Instant;

/** A straight line that the ship has sailed, which may be a transect. */
public record Leg(String name, Instant start, Position from, double courseDeg, double lengthNmi) {

    /** The turn from this leg to another, from -180 to 180. */
    double turnTo(Leg other) {
        return Motion.turned(other.courseDeg - courseDeg);
    }

    /** The angle between the two lines, whichever way they were sailed: from 0 to 90. */
    double angleTo(Leg other) {
        return 90 - Math.abs(90 - Math.abs(turnTo(other)));
    }

    /** How far to one side of this line another begins. */
    double offLineNmi(Leg other) {
        double north = Motion.northM(from.latitude(), other.from.latitude());
        double east = Motion.eastM(from.latitude(), from.longitude(), other.from.latitude(), other.from.longitude());
        double course = Math.toRadians(courseDeg);
        return Math.abs(east * Math.cos(course) - north * Math.sin(course)) / METRES_PER_NMI;
    }
}
