package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.SineTable;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * The direct problem on a nearly round spheroid, for up to five eighths of a circuit.
 *
 * <p>The first arc is the entry of {@link SineTable} nearest to the distance at the mean speed, which is within 0.011 radians
 * of the true one. The integrals along it are exact, and the rest of the way is a Taylor series, made as a rotation.
 *
 * <p>VectorDirect does the same arithmetic in the same order: change both together. The symbols are those of {@link
 * AuxiliarySphere}. An instance is a workspace for one thread.
 */
public final class FastDirect extends SeriesKernel {
    /** The longest first arc, in degrees. The rest of the way grows with it. */
    static final double MAX_ARC = 224;

    public double lon2;
    public double lat2;
    public double azimuth2;

    private double sinAlpha1;
    private double cosAlpha1;
    private double firstArc;

    /** The distance in equatorial radii, less the first arc. */
    private double surplus;

    private double lag;

    // The octants of the results at the end of the first arc. The rest of the way seldom changes them, so the
    // arctangents need not wait for their own.
    private int omegaOctant;
    private int latOctant;
    private int azimuthOctant;

    public FastDirect(Series series) {
        super(series);
    }

    /** Takes every step, and returns false if the line is one for the general solver. */
    boolean solve(double lon1, double lat1, double azimuth, double distance) {
        guessArc(distance);
        placeStart(lat1, azimuth);
        if (!isEasy(lon1, azimuth, distance)) {
            return false;
        }
        approach();
        arrive();
        locateEnd(lon1);
        return true;
    }

    public void placeStart(double lat1, double azimuth) {
        double sinLat = SineTable.sin(lat1);
        double cosLat = SineTable.cos(lat1);
        double stretch = series.stretch(sinLat);
        sinBeta1 = series.sinBeta(sinLat, stretch);
        cosBeta1 = fma(cosLat, stretch, cosLat);

        sinAlpha1 = SineTable.sin(azimuth);
        cosAlpha1 = SineTable.cos(azimuth);
        sinAlpha0 = sinAlpha1 * cosBeta1;
        north1 = cosAlpha1 * cosBeta1;
        cos2Alpha0 = fma(-sinAlpha0, sinAlpha0, 1);
    }

    /** Takes a first arc whose length along the equator is known exactly, so that the surplus has no rounding. */
    public void guessArc(double distance) {
        double entry = SineTable.entry(distance, series.entriesPerMetre);
        firstArc = entry * SineTable.SPACING;
        double metresLeft =
                fma(firstArc, -series.metresPerDegreeTail, fma(firstArc, -series.metresPerDegreeHead, distance));
        surplus = metresLeft * series.radiiPerMetre;
        sigma = firstArc * Trig.RADIAN;

        sinSigma = SineTable.sinAt(entry);
        cosSigma = SineTable.cosAt(entry);
    }

    public boolean isEasy(double lon1, double azimuth, double distance) {
        return isEasy(lon1, azimuth, distance, firstArc, sinAlpha0);
    }

    public static boolean isEasy(double lon1, double azimuth, double distance, double firstArc, double sinAlpha0) {
        return Math.abs(firstArc) <= MAX_ARC
                && Math.abs(lon1) + Math.abs(azimuth) < MAX_ANGLE
                && Math.abs(sinAlpha0) > MIN_EAST
                && distance != 0;
    }

    /** Integrates along the first arc. */
    public void approach() {
        sinBeta2 = fma(sinBeta1, cosSigma, north1 * sinSigma);
        north2 = fma(north1, cosSigma, -(sinBeta1 * sinSigma));
        omegaOctant = Trig.octant(Math.abs(sinAlpha1 * sinSigma), cosOmega());
        latOctant = Trig.octantOfSine(sinBeta2);
        azimuthOctant = Trig.octant(Math.abs(sinAlpha0), north2);
        integrate();
    }

    /**
     * Goes the rest of the way. The arc grows with distance at the pace p = 1 / speed, and dp/dsigma = -e^2 p^3 swing, where
     * the swing, sin beta north, grows at the rate bend = north^2 - t, and that at -4 swing. The series in the distance left
     * follows from those, and what it leaves out is below 2e-16.
     */
    public void arrive() {
        double t = sinBeta2 * sinBeta2;
        double swing = sinBeta2 * north2;
        double bend = fma(north2, north2, -t);
        double pace = series.pace(t);
        double scale = series.eccentricity2 * (pace * pace);
        double z = scale * swing;
        double d = scale * bend;
        double third = fma(z * z, 4.0 / 6, d * (-1.0 / 6));
        double fourth = z * fma(z * z, -28.0 / 24, fma(d, 13.0 / 24, 4.0 / 24));
        double fifth = fma(z * z, -76.0 / 120, d * fma(d, 13.0 / 120, 4.0 / 120));
        double left = (surplus + shortfall) * pace;
        double left2 = left * left;
        double step = fma(fma(fma(fifth, left, fourth), left2, fma(third, left, -0.5 * z)), left2, left);

        // The lag grows at the rate that it has at the mean of t over the step, and by a term for the variance of t.
        double step2 = step * step;
        double meanT = fma(fma(swing, fma(step2, -1.0 / 3, 1), step * bend * (1.0 / 3)), step, t);
        double varied = fma(swing * swing * step2 * step, series.lagRate2 * (1.0 / 3), lagIntegral);
        lag = sinAlpha0 * fma(step, series.lagRate(meanT), varied);
        turnEnd(step);
    }

    /** Returns cos omega, times cos beta2. */
    private double cosOmega() {
        return fma(cosAlpha1, north2, sinAlpha1 * sinAlpha0 * cosSigma);
    }

    private void turnEnd(double step) {
        double sin = Trig.tinySin(step);
        double versine = Trig.tinyVersine(step);
        double sinBefore = sinSigma;
        sinSigma += fma(cosSigma, sin, -(sinSigma * versine));
        cosSigma -= fma(sinBefore, sin, cosSigma * versine);
        double sinBetaBefore = sinBeta2;
        sinBeta2 += fma(north2, sin, -(sinBeta2 * versine));
        north2 -= fma(sinBetaBefore, sin, north2 * versine);
    }

    /** Adding zero below makes a negative zero positive, which is how a comparison of vectors sees it. */
    public void locateEnd(double lon1) {
        double cosBeta2 = Trig.norm(sinAlpha0, north2);

        double sinLat = sinBeta2 + 0.0;
        double cosLat = fma(-series.flattening, cosBeta2, cosBeta2);
        // Beside a pole, the rounding of north2 turns the longitude and the azimuth alike, and the heading stays true.
        double sinOmega = sinAlpha1 * sinSigma + 0.0;
        double cosOmega = cosOmega();
        double omega;
        if (Trig.isWellWithin(sinOmega, cosOmega, omegaOctant)
                && Trig.isWellWithin(sinAlpha0, north2, azimuthOctant)
                && Trig.isWellWithin(sinLat, cosLat, latOctant)) {
            omega = Trig.atan2(sinOmega, cosOmega, omegaOctant);
            lat2 = Trig.atan2(sinLat, cosLat, latOctant);
            azimuth2 = Trig.atan2(sinAlpha0, north2, azimuthOctant);
        } else {
            omega = Trig.atan2(sinOmega, cosOmega);
            lat2 = Trig.atan2(sinLat, cosLat);
            azimuth2 = Trig.atan2(sinAlpha0, north2);
        }
        // Whole turns go before the small terms come, so that the sum is rounded once.
        double start = Trig.dropTurns(lon1);
        double small = fma(lag, -Trig.DEGREE, Trig.sumError(start, omega));
        lon2 = Trig.normalize(Trig.dropTurns(start + omega) + small);
    }
}
