package io.krillstream.survey;

/** Decimal degrees, negative south and west. */
public record Position(double latitude, double longitude) {
    private static final double NMI_PER_DEGREE = 60;

    /** The great-circle distance, which holds across 180 degrees. */
    public double distanceNmi(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return Math.toDegrees(2 * Math.asin(Math.min(1, Math.sqrt(haversine)))) * NMI_PER_DEGREE;
    }

    /** A point some part of the way to a nearby one, across 180 degrees too. */
    public Position towards(Position other, double fraction) {
        double east = longitude + fraction * Math.IEEEremainder(other.longitude - longitude, 360);
        return new Position(latitude + fraction * (other.latitude - latitude), Math.IEEEremainder(east, 360));
    }
}
