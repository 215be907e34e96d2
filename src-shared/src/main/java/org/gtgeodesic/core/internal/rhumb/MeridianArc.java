package org.gtgeodesic.core.internal.rhumb;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * Lengths along a meridian.
 *
 * <p>With n the third flattening, the meridian's radius of curvature is a (1 - n)^2 (1 + n) / |1 + n exp(2 i lat)|^3.
 * The binomial series turns that into a sum of cos(2 k lat), whose terms fall by about n each: 6 serve the Earth, and
 * 66 the flattest body. Over a zone of height h, the mean of cos(2 k lat) is cos(k (lat1 + lat2)) sin(k h) / (k h).
 */
final class MeridianArc {
    private static final double NEGLIGIBLE = 1e-18;

    /** Newton's method takes one step on Earth, and about ten at most on the flattest body. */
    private static final int MAX_STEPS = 40;

    /** In radians: what the last step may leave. */
    private static final double TOLERANCE = 2e-16;

    private final double metresPerDegree;
    private final double eccentricity2;

    /** The mean radius of the whole meridian over a, less 1. */
    private final double meanExcess;

    /** The coefficient of cos(2 k lat) in the radius over a, divided by k, from k = 1. */
    private final double[] terms;

    MeridianArc(Spheroid spheroid) {
        double f = spheroid.flattening();
        double n = f / (2 - f);
        metresPerDegree = fma(spheroid.equatorialRadius(), Trig.RADIAN, spheroid.equatorialRadius() * Trig.RADIAN_TAIL);
        eccentricity2 = f * (2 - f);
        terms = new double[Math.max(1, (int) (Math.log(NEGLIGIBLE) / Math.log(n)))];
        meanExcess = fma(correlation(binomials(0.5, n), 1, 0), 1 - f / 2, -f / 2);
        double[] binomials = binomials(-1.5, n);
        for (int k = 1; k <= terms.length; k++) {
            terms[k - 1] = 2 * (1 - n) * (1 - n) * (1 + n) * correlation(binomials, 0, k) / k;
        }
    }

    /** Returns the terms of the series for (1 + n)^power. */
    private double[] binomials(double power, double n) {
        double[] series = new double[terms.length + 1];
        series[0] = 1;
        for (int j = 1; j < series.length; j++) {
            series[j] = series[j - 1] * n * (power - j + 1) / j;
        }
        return series;
    }

    private static double correlation(double[] series, int from, int lag) {
        double sum = 0;
        for (int j = series.length - 1 - lag; j >= from; j--) {
            sum += series[j] * series[j + lag];
        }
        return sum;
    }

    /** Returns the mean length of a degree of latitude in a zone. */
    double meanDegree(Zone zone) {
        return fma(excess(zone), metresPerDegree, metresPerDegree);
    }

    /** Returns the metres north from one latitude to another. */
    double between(Latitude from, Latitude to) {
        return (to.degrees() - from.degrees()) * meanDegree(Zone.between(from, to));
    }

    /**
     * Returns the latitude so many metres north of another, or the pole if that comes first. The arc is convex towards
     * each pole, so Newton's method converges from any start.
     */
    double latitudeAfter(Latitude from, double metres) {
        double degrees = metres / metresPerDegree;
        double wobbleAtStart = wobble(from);
        double lat = clamp(firstGuess(from, degrees));
        for (int i = 0; i < MAX_STEPS; i++) {
            Latitude reached = Latitude.of(lat);
            double gone = lat - from.degrees();
            double shortfall = fma(-gone, meanExcess, degrees - gone) - (wobble(reached) - wobbleAtStart);
            double w2 = 1 - eccentricity2 * reached.sin() * reached.sin();
            double step = shortfall * (w2 * Math.sqrt(w2) / (1 - eccentricity2));
            double radians = step * Trig.RADIAN;
            // With the bend of the arc allowed for, a step leaves about its cube times the second eccentricity squared.
            if (Math.abs(radians * radians * radians) * eccentricity2 <= TOLERANCE * (1 - eccentricity2)) {
                double bend = 1.5 * eccentricity2 * reached.sin() * reached.cos() / w2;
                return clamp(lat + fma(-bend * radians, step, step));
            }
            if (clamp(lat + step) == lat) {
                break;
            }
            lat = clamp(lat + step);
        }
        return lat;
    }

    /** Allows for the first term of the series, which leaves 3e-5 radians on Earth. */
    private double firstGuess(Latitude from, double degrees) {
        double perMean = 1 / (1 + meanExcess);
        double onSphere = clamp(fma(degrees, perMean, from.degrees()));
        double change = Trig.sin(2 * onSphere) / 2 - from.sin() * from.cos();
        return fma(-terms[0] * perMean * Trig.DEGREE, change, onSphere);
    }

    /** Returns the periodic part of the arc from the equator, in degrees of the equator, by Clenshaw's recurrence. */
    private double wobble(Latitude at) {
        double twiceCos = 2 * (at.cos() - at.sin()) * (at.cos() + at.sin());
        double sum = 0;
        double previous = 0;
        for (int k = terms.length - 1; k >= 0; k--) {
            double next = fma(twiceCos, sum, terms[k] - previous);
            previous = sum;
            sum = next;
        }
        return sum * (at.sin() * at.cos() * Trig.DEGREE);
    }

    private static double clamp(double lat) {
        return Math.abs(lat) > 90 ? Math.copySign(90, lat) : lat;
    }

    /** Returns the mean radius in a zone over a, less 1. Rotations find the multiple angles, as they lose least. */
    private double excess(Zone zone) {
        Latitude south = zone.south();
        Latitude north = zone.north();
        double cosSum = fma(south.cos(), north.cos(), -south.sin() * north.sin());
        double sinSum = fma(south.sin(), north.cos(), south.cos() * north.sin());
        double cosHeight = zone.cosHeight();
        double heightSin = zone.height() * zone.height() * zone.sinc();
        double cosSums = cosSum;
        double sinSums = sinSum;
        double cosHeights = cosHeight;
        double sinHeightsOverHeight = zone.sinc();
        double sum = meanExcess;
        for (double term : terms) {
            sum = fma(term, cosSums * sinHeightsOverHeight, sum);
            double nextCosSums = fma(cosSums, cosSum, -sinSums * sinSum);
            sinSums = fma(sinSums, cosSum, cosSums * sinSum);
            cosSums = nextCosSums;
            double nextCosHeights = fma(cosHeights, cosHeight, -sinHeightsOverHeight * heightSin);
            sinHeightsOverHeight = fma(sinHeightsOverHeight, cosHeight, cosHeights * zone.sinc());
            cosHeights = nextCosHeights;
        }
        return sum;
    }
}
