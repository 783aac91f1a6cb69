package org.lambdaplan.model.internal;

/** Distances on the earth, taken as a sphere. */
public final class GreatCircle {
    private static final double EARTH_DIAMETER_KM = 12_742;

    private GreatCircle() {}

    /** Between two places given in degrees. Not rounded. */
    public static double km(double lon, double lat, double otherLon, double otherLat) {
        double north = Math.sin(Math.toRadians(otherLat - lat) / 2);
        double east = Math.sin(Math.toRadians(otherLon - lon) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(otherLat)) * east * east;
        return EARTH_DIAMETER_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
