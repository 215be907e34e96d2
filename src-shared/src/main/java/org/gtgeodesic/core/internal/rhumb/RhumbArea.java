package org.gtgeodesic.core.internal.rhumb;

import java.util.stream.DoubleStream;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * Areas bounded by rhumb lines.
 *
 * <p>Longitude grows evenly with psi, so the area between a line and the equator is its span of longitude times the
 * mean, by psi, of the area Z that lies below a parallel in one radian. With s the sine of the latitude,
 *
 * <pre>Z d psi = (sum of h[k] s^(2k + 1)) / (1 - s^2) ds,
 * h[k] = b^2 (1 - e^2) e^(2k) (sum for j up to k of (j + 1) / (2j + 1)).</pre>
 *
 * The h[k] add up to c^2, the value of Z at the pole. So the integral is -c^2 log(cos lat), as on a sphere, less a
 * power series in s^2 whose coefficients are the tails of that sum. It has 10 terms on Earth and 489 at most.
 */
public final class RhumbArea {
    private static final double NEGLIGIBLE = 1e-20;

    private final IsometricLatitude psi;
    private final double surface;

    /** The coefficients of s^2, s^4 and so on in the power series, over c^2. */
    private final double[] series;

    public RhumbArea(Spheroid spheroid) {
        psi = new IsometricLatitude(spheroid);
        surface = spheroid.surfaceArea();
        double eccentricity2 = spheroid.flattening() * (2 - spheroid.flattening());
        series = new double[(int) Math.ceil(Math.log(NEGLIGIBLE) / Math.log(eccentricity2))];
        double[] h = new double[series.length + 1];
        double power = 1;
        double partialSum = 0;
        for (int k = 0; k < h.length; k++) {
            partialSum += (k + 1.0) / (2 * k + 1);
            h[k] = power * partialSum;
            power *= eccentricity2;
        }
        double whole = DoubleStream.of(h).sum();
        double tail = 0;
        for (int k = series.length; k > 0; k--) {
            tail += h[k];
            series[k - 1] = tail / whole / (2 * k);
        }
    }

    /** Returns the area between a line and the equator: positive for one that runs east in the north. */
    public double toEquator(double lon1, double lat1, double lon2, double lat2) {
        return LongitudeDifference.rounded(lon1, lon2) * meanShare(lat1, lat2) * (surface / 720);
    }

    /** Returns the area of the smaller side of a ring: positive if that is on the left. */
    public double ofRing(double[] lon, double[] lat) {
        // In degrees of longitude, from the equator to a pole: the whole surface is 720.
        double sum = 0;
        double lost = 0;
        double eastward = 0;
        for (int from = 0; from < lon.length; from++) {
            int to = from + 1 == lon.length ? 0 : from + 1;
            double east = LongitudeDifference.rounded(lon[from], lon[to]);
            double share = meanShare(lat[from], lat[to]);
            lost += Trig.sumError(sum, -east * share) - LongitudeDifference.error(lon[from], lon[to]) * share;
            sum -= east * share;
            eastward += east;
        }
        // A ring round a pole has so far been measured against the equator, and lacks a hemisphere.
        double caps = 360 * Math.rint(eastward / 360);
        double degrees = sum + (caps - 720 * Math.rint((sum + caps) / 720)) + lost;
        return degrees <= -360 || degrees > 360 ? surface / 2 : degrees * (surface / 720);
    }

    /** Returns the mean of Z over c^2. A line to a pole turns there, and one between the poles turns at its end. */
    private double meanShare(double lat1, double lat2) {
        if (Math.abs(lat1) == 90 || Math.abs(lat2) == 90) {
            return Math.signum(Math.abs(lat2) == 90 ? lat2 : lat1);
        }
        Latitude one = Latitude.of(lat1);
        Latitude other = Latitude.of(lat2);
        Zone zone = Zone.between(one, other);
        double sumOfSines = Math.copySign(Zone.between(one.times(-1), other).rise(), lat1 + lat2);
        double leastCos = Math.min(one.cos(), other.cos());
        // Each part is a divided difference by s^2.
        double onSphere = IsometricLatitude.logSlope(zone.rise() * Math.abs(sumOfSines), leastCos * leastCos) / 2;
        double correction = slopeOfSeries(one.sin() * one.sin(), other.sin() * other.sin());
        return sumOfSines * (onSphere - correction) / psi.perSine(zone);
    }

    /** Horner's rule, for the value at one point and the divided difference between both. */
    private double slopeOfSeries(double one, double other) {
        double value = 0;
        double slope = 0;
        for (int k = series.length - 1; k >= 0; k--) {
            value = Trig.fma(value, one, series[k]);
            slope = Trig.fma(slope, other, value);
        }
        return slope;
    }
}
