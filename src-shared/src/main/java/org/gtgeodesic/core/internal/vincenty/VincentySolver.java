package org.gtgeodesic.core.internal.vincenty;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.Solver;

/**
 * Vincenty's formulae of 1975, with equations numbered as in section 5 of Thomas and Featherstone's paper.
 *
 * <p>U is the reduced latitude, sigma the arc and Lambda the difference of longitude on the auxiliary sphere, and alpha
 * the azimuth at the equator. The series are cut off at f^3, so the error grows as f^4 and with the distance. Both are
 * limited here, to keep it to about a millimetre for half a circuit of a body the size of Earth.
 */
public final class VincentySolver implements Solver {
    /** Admits Mars, at 1/170. Jupiter, at 1/15, would be 158 m out. */
    private static final int MIN_INVERSE_FLATTENING = 150;

    private static final int MAX_CIRCUITS = 10;

    /** Each pass of the direct problem gains a factor of B, which is below 0.004, so these reach round-off. */
    private static final int DIRECT_PASSES = 7;

    /** Most lines need six passes of the inverse problem; towards the antipode the number grows without limit. */
    private static final int MAX_INVERSE_PASSES = 1000;

    /** The negligible change in Lambda, relative to the arc. The end is missed by this much: 60 nm in 6,400 km. */
    private static final double NEGLIGIBLE = 1e-14;

    private final Spheroid spheroid;
    private final double f;

    public VincentySolver(Spheroid spheroid) {
        this.spheroid = spheroid;
        this.f = spheroid.flattening();
        if (f > 1.0 / MIN_INVERSE_FLATTENING) {
            throw failure("is accurate only up to a flattening of 1/" + MIN_INVERSE_FLATTENING
                    + ", but the flattening is " + f);
        }
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        if (Math.abs(distance) > MAX_CIRCUITS * 2 * Math.PI * spheroid.equatorialRadius()) {
            throw failure(
                    "is accurate only up to " + MAX_CIRCUITS + " circuits, but the distance is " + distance + " m");
        }
        if (distance == 0) {
            double heading = Trig.normalize(azimuth);
            return new Geodesic(lon1, lat1, Trig.normalize(lon1), lat1, distance, heading, heading);
        }
        Departure start = Departure.of(lon1, lat1, azimuth);
        Reduced u1 = reduce(lat1);
        double sinAlpha1 = Trig.sin(start.azimuth());
        double cosAlpha1 = Trig.cos(start.azimuth());
        double sigma1 = Math.atan2(u1.sin, u1.cos * cosAlpha1);
        double sinAlpha = u1.cos * sinAlpha1;
        VincentySeries series = VincentySeries.of(f, sinAlpha);
        double sigma = arc(series, sigma1, distance);

        double sinSigma = Math.sin(sigma);
        double cosSigma = Math.cos(sigma);
        double northward = u1.cos * cosSigma * cosAlpha1 - u1.sin * sinSigma;
        double sinU2 = u1.sin * cosSigma + u1.cos * sinSigma * cosAlpha1;
        double lat2 = Trig.atan2(sinU2 + 0.0, (1 - f) * Trig.norm(sinAlpha, northward));
        double lambda = Trig.atan2(sinSigma * sinAlpha1, u1.cos * cosSigma - u1.sin * sinSigma * cosAlpha1);
        double excess = series.longitudeExcess(sigma, sinSigma, cosSigma, Math.cos(2 * sigma1 + sigma));
        double lon2 = Trig.normalize(start.lon() + (lambda - excess * Trig.DEGREE));
        double azimuth2 = Trig.atan2(sinAlpha + 0.0, northward);
        return new Geodesic(lon1, lat1, lon2, lat2, distance, Trig.normalize(azimuth), azimuth2);
    }

    /** Returns the sigma of a distance, by iterating (16), (17) and (18). */
    double arc(VincentySeries series, double sigma1, double distance) {
        double first = distance / (spheroid.polarRadius() * series.a());
        double sigma = first;
        double previous = Double.NaN;
        for (int pass = 0; pass < DIRECT_PASSES && sigma != previous; pass++) {
            previous = sigma;
            sigma = first + series.deltaSigma(Math.sin(sigma), Math.cos(sigma), Math.cos(2 * sigma1 + sigma));
        }
        return sigma;
    }

    /**
     * Iterates (21), (19) and (20). Where that converges it has found a geodesic whose arc is at most half a turn. On an
     * oblate spheroid such a line is the shortest, provided that Lambda is at most half a turn too.
     */
    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        double lonDifference = LongitudeDifference.rounded(lon1, lon2);
        Reduced u1 = reduce(lat1);
        Reduced u2 = reduce(lat2);
        double excess = 0;
        for (int pass = 0; pass < MAX_INVERSE_PASSES; pass++) {
            double lambda = lonDifference + excess * Trig.DEGREE;
            Triangle triangle = Triangle.of(u1, u2, lambda);
            if (triangle.sinSigma == 0) {
                return degenerate(lon1, lat1, lon2, lat2, triangle.cosSigma > 0);
            }
            double sigma = Math.atan2(triangle.sinSigma, triangle.cosSigma);
            VincentySeries series = VincentySeries.of(f, u1.cos * triangle.east1 / triangle.sinSigma);
            double cos2Alpha = VincentySeries.cos2Alpha(series.sinAlpha());
            // On the equator this is 0 / 0, and is multiplied by B and C, which are zero.
            double cos2SigmaM = cos2Alpha == 0 ? 0 : triangle.cosSigma - 2 * u1.sin * u2.sin / cos2Alpha;
            double previous = excess;
            excess = series.longitudeExcess(sigma, triangle.sinSigma, triangle.cosSigma, cos2SigmaM);
            if (Math.abs(excess - previous) <= NEGLIGIBLE * sigma && Math.abs(lambda) <= 180) {
                double deltaSigma = series.deltaSigma(triangle.sinSigma, triangle.cosSigma, cos2SigmaM);
                double distance = spheroid.polarRadius() * series.a() * (sigma - deltaSigma);
                return new Geodesic(lon1, lat1, lon2, lat2, distance, triangle.azimuth1(), triangle.azimuth2());
            }
        }
        throw nearlyAntipodal(lon1, lat1, lon2, lat2);
    }

    /** Deals with equal and opposite points, where the formula for alpha is 0 / 0. */
    private Geodesic degenerate(double lon1, double lat1, double lon2, double lat2, boolean equal) {
        if (!equal && Math.abs(lat1) != 90) {
            throw nearlyAntipodal(lon1, lat1, lon2, lat2);
        }
        // The line runs along the second point's meridian, away from the first point's pole.
        double lonDifference = Math.abs(lat1) == 90 ? LongitudeDifference.rounded(lon1, lon2) : 0;
        double azimuth1 = lat1 > 0 ? Trig.normalize(180 - lonDifference) : lonDifference;
        double distance =
                equal ? 0 : spheroid.polarRadius() * VincentySeries.of(f, 0).a() * Math.PI;
        return new Geodesic(lon1, lat1, lon2, lat2, distance, azimuth1, lat1 > 0 ? 180 : 0);
    }

    Reduced reduce(double lat) {
        double sin = (1 - f) * Trig.sin(lat);
        double cos = Trig.cos(lat);
        double norm = Trig.norm(sin, cos);
        return new Reduced(sin / norm, cos / norm);
    }

    private static MethodFailureException nearlyAntipodal(double lon1, double lat1, double lon2, double lat2) {
        return failure("does not converge to the shortest line between (" + lon1 + ", " + lat1 + ") and (" + lon2 + ", "
                + lat2 + "), which are antipodal or nearly so");
    }

    private static MethodFailureException failure(String cause) {
        return new MethodFailureException(GeodesicMethod.VINCENTY, cause);
    }

    /** A reduced latitude U. */
    record Reduced(double sin, double cos) {}

    /** The two points and the pole on the auxiliary sphere. Each heading is scaled by sin(sigma). */
    private record Triangle(
            double east1, double north1, double east2, double north2, double sinSigma, double cosSigma) {
        static Triangle of(Reduced u1, Reduced u2, double lambda) {
            double sinLambda = Trig.sin(lambda) + 0.0;
            double cosLambda = Trig.cos(lambda);
            double east1 = u2.cos * sinLambda;
            double north1 = u1.cos * u2.sin - u1.sin * u2.cos * cosLambda;
            double north2 = u1.cos * u2.sin * cosLambda - u1.sin * u2.cos;
            double sinSigma = Trig.norm(east1, north1); // (21)
            double cosSigma = u1.sin * u2.sin + u1.cos * u2.cos * cosLambda;
            return new Triangle(east1, north1, u1.cos * sinLambda, north2, sinSigma, cosSigma);
        }

        double azimuth1() {
            return Trig.atan2(east1, north1);
        }

        double azimuth2() {
            return Trig.atan2(east2, north2);
        }
    }
}
