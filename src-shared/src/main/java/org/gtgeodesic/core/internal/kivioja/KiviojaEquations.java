package org.gtgeodesic.core.internal.kivioja;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Departure;

/**
 * The equations of one geodesic, numbered as in Thomas and Featherstone, <i>Validation of Vincenty's formulae for the
 * geodesic using a new fourth-order extension of Kivioja's formula</i>. Lengths are in equatorial radii.
 *
 * <p>The paper's symbols: phi is latitude, lambda longitude, alpha azimuth, c the polar radius of curvature, e' the
 * second eccentricity, V^2 = 1 + e'^2 cos^2(phi), M = c / V^3, N = c / V, and Cc Clairaut's constant.
 *
 * <p>The roots in (4) and (13) hold differences that lose every digit on a line close to the equator. They are
 * rearranged, without changing their value, by way of (7) and of the azimuth alpha0 at the equator:
 *
 * <pre>
 * N^2 cos^2(phi) - Cc^2                = (c^2 - Cc^2 e'^2) (sin^2(phiMax) - sin^2(phi)) / V^2
 * c^2 sin^2(alpha) - Cc^2 e'^2 - Cc^2  = c^2 (sin^2(alpha) - sin^2(alpha0))
 * </pre>
 */
final class KiviojaEquations {
    /** A line that strays less than this many radians from a meridian, or from the equator, is on it. */
    private static final double NEGLIGIBLE = 1e-17;

    private final double c;
    private final double secondEccentricity2;
    private final double clairaut;
    private final double cosAlpha0;
    private final double vertexScale;
    private final double sinVertex;
    private final double cosVertex;

    KiviojaEquations(Spheroid spheroid, Departure departure) {
        c = 1 / (1 - spheroid.flattening());
        secondEccentricity2 = spheroid.flattening() * (2 - spheroid.flattening()) * c * c;
        double cosLat = Trig.cos(departure.lat());
        double sinAzimuth = Trig.sin(departure.azimuth());
        double v = Math.sqrt(v2(cosLat));
        // (3). In equatorial radii it is also sin(alpha0).
        clairaut = Math.abs(sinAzimuth) < NEGLIGIBLE ? 0 : c / v * cosLat * sinAzimuth;
        double stray = Trig.norm(Trig.cos(departure.azimuth()), sinAzimuth * Trig.sin(departure.lat()) / v);
        cosAlpha0 = stray < NEGLIGIBLE ? 0 : stray;
        // (7)
        vertexScale = Trig.norm(c * cosAlpha0, clairaut);
        cosVertex = Math.abs(clairaut) / vertexScale;
        sinVertex = c * cosAlpha0 / vertexScale;
    }

    boolean isMeridian() {
        return clairaut == 0;
    }

    boolean isEquator() {
        return cosAlpha0 == 0;
    }

    /** Returns phiMax, in degrees. */
    double vertexLatitude() {
        return Trig.atan2(sinVertex, cosVertex);
    }

    /** (1) with an azimuth of zero: 1 / M. */
    double meridianRate(double cosLat) {
        double v2 = v2(cosLat);
        return v2 * Math.sqrt(v2) / c;
    }

    /** (4), going north. It is zero at the latitude of the vertex, and NaN beyond. */
    double latitudeRate(double sinLat, double cosLat) {
        double v2 = v2(cosLat);
        return vertexScale * v2 / (c * c * cosLat) * Math.sqrt(v2 * belowVertex(sinLat, cosLat));
    }

    /** (5) */
    double longitudeRateByLatitude(double cosLat) {
        return clairaut * v2(cosLat) / (c * c * cosLat * cosLat);
    }

    /** (6) */
    double sinAzimuth(double cosLat) {
        return clairaut * Math.sqrt(v2(cosLat)) / (c * cosLat);
    }

    /** The cosine that goes with (6), going north. */
    double cosAzimuth(double sinLat, double cosLat) {
        return vertexScale * Math.sqrt(belowVertex(sinLat, cosLat)) / (c * cosLat);
    }

    /** (11) */
    double cosLatitude(double sinAzimuth, double cosAzimuth) {
        return Math.abs(clairaut) / Math.sqrt(offEquator(sinAzimuth, cosAzimuth) + clairaut * clairaut);
    }

    /** The sine that goes with (11), north of the equator. It is also the root in (13). */
    double sinLatitude(double sinAzimuth, double cosAzimuth) {
        double numerator = offEquator(sinAzimuth, cosAzimuth);
        return Math.sqrt(numerator / (numerator + clairaut * clairaut));
    }

    /** (12). Times the sine of the latitude, it is (13). */
    double longitudeRateByAzimuth(double sinAzimuth) {
        return sinAzimuth * sinAzimuth / clairaut;
    }

    /** (3) solved for N cos(phi), the distance from the polar axis. */
    double distanceFromAxis(double sinAzimuth) {
        return clairaut / sinAzimuth;
    }

    private double v2(double cosLat) {
        return 1 + secondEccentricity2 * (cosLat * cosLat);
    }

    /** Returns sin^2(phiMax) - sin^2(phi). */
    private double belowVertex(double sinLat, double cosLat) {
        return (sinVertex * cosLat - cosVertex * sinLat) * (sinVertex * cosLat + cosVertex * sinLat);
    }

    /** Returns c^2 (sin^2(alpha) - sin^2(alpha0)). */
    private double offEquator(double sinAzimuth, double cosAzimuth) {
        double first = c * cosAlpha0 * sinAzimuth;
        double second = c * clairaut * cosAzimuth;
        return (first - second) * (first + second);
    }
}
