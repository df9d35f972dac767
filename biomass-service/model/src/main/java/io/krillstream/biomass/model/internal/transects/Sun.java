package io.krillstream.biomass.model.internal.transects;

import io.krillstream.survey.Position;
import java.time.Instant;

/** The height of the sun, by the Astronomical Almanac's short formulae. */
final class Sun {

    private static final Instant EPOCH = Instant.parse("2000-01-01T12:00:00Z");
    private static final double SECONDS_A_DAY = 86_400;

    private Sun() {}

    /** Of its centre above the horizon, with no refraction. */
    static double elevationDeg(Instant time, Position place) {
        double days = (time.getEpochSecond() - EPOCH.getEpochSecond()) / SECONDS_A_DAY;
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        double longitude =
                Math.toRadians(280.460 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
        double obliquity = Math.toRadians(23.439 - 4e-7 * days);
        double declination = Math.asin(Math.sin(obliquity) * Math.sin(longitude));
        double rightAscension = Math.atan2(Math.cos(obliquity) * Math.sin(longitude), Math.cos(longitude));
        double hourAngle = Math.toRadians(280.46062 + 360.98564737 * days + place.longitude()) - rightAscension;
        double latitude = Math.toRadians(place.latitude());
        double sine = Math.sin(latitude) * Math.sin(declination)
                + Math.cos(latitude) * Math.cos(declination) * Math.cos(hourAngle);
        return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))));
    }
}
