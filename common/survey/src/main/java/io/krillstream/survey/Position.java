package io.krillstream.survey;

/** Decimal degrees, negative south and west. */
public record Position(double latitude, double longitude) {
    /** The length of a nautical mile. */
    public static final double METRES_PER_NMI = 1852;

    /** The area of a square nautical mile. */
    public static final double M2_PER_NMI2 = METRES_PER_NMI * METRES_PER_NMI;

    /** The length of a degree of latitude. */
    public static final double NMI_PER_DEGREE = 60;

    /** The great-circle distance, which holds across 180 degrees. */
    public double distanceNmi(Position other) {
        return distanceNmi(latitude, longitude, other.latitude, other.longitude);
    }

    /** The same distance, for loops that must not allocate. */
    public static double distanceNmi(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude) {
        double north = Math.sin(Math.toRadians(toLatitude - fromLatitude) / 2);
        double east = Math.sin(Math.toRadians(toLongitude - fromLongitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(fromLatitude)) * Math.cos(Math.toRadians(toLatitude)) * east * east;
        return Math.toDegrees(2 * Math.asin(Math.min(1, Math.sqrt(haversine)))) * NMI_PER_DEGREE;
    }

    /** A point some part of the way to a nearby one, across 180 degrees too. */
    public Position towards(Position other, double fraction) {
        double east = longitude + fraction * Math.IEEEremainder(other.longitude - longitude, 360);
        return new Position(latitude + fraction * (other.latitude - latitude), Math.IEEEremainder(east, 360));
    }
}
