package org.gtgeodesic.benchmarks.accuracy;

import java.math.BigDecimal;
import org.gtgeodesic.core.Spheroid;

/** A row of a reference table. The start, azimuth and distance are exact as doubles; the end has more digits. */
record TrueLine(double lon1, double lat1, double azimuth, double distance, BigDecimal lon2, BigDecimal lat2) {

    /** Reads the columns kind, lat1, lon1, azi1, lat2, lon2, azi2, s12, m12. */
    static TrueLine parse(String row) {
        String[] cells = row.split(" ", -1);
        return new TrueLine(
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[7]),
                new BigDecimal(cells[5]),
                new BigDecimal(cells[4]));
    }

    /** Returns how many metres a nearby point is from the true end. */
    double missedBy(Spheroid spheroid, double lon, double lat) {
        double north = new BigDecimal(lat).subtract(lat2).doubleValue();
        BigDecimal turns = BigDecimal.valueOf(360 * Math.round((lon - lon2.doubleValue()) / 360));
        double east = new BigDecimal(lon).subtract(lon2).subtract(turns).doubleValue();
        double cosLat = Math.cos(Math.toRadians(lat));
        double axisRatio = 1 - spheroid.flattening();
        double w = Math.hypot(cosLat, axisRatio * Math.sin(Math.toRadians(lat)));
        double inDegrees = Math.hypot(north * axisRatio * axisRatio / (w * w), east * cosLat);
        return Math.toRadians(inDegrees) * spheroid.equatorialRadius() / w;
    }
}
