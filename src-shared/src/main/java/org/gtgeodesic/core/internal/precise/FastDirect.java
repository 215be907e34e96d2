package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.Trig;

/**
 * The direct problem on a nearly round spheroid, for up to five eighths of a circuit.
 *
 * <p>The first arc is the distance at the mean speed, which is within 0.009 radians of the true one. A step of third
 * order leaves 1e-8, and a step of Newton's method leaves round-off. Both are made as rotations.
 *
 * <p>VectorDirect does the same arithmetic in the same order: change both together. The symbols are those of {@link
 * AuxiliarySphere}. An instance is a workspace for one thread.
 */
public final class FastDirect extends SeriesKernel {
    /** The longest first arc, in degrees: up to here the nearest right angle is at most the second. */
    static final double MAX_ARC = 224;

    /** Adding this and taking it away again leaves a multiple of 2^-16, which is a short number. */
    public static final double SHORTENER = 0x1.8p36;

    public double lon2;
    public double lat2;
    public double azimuth2;

    private double sinAlpha1;
    private double cosAlpha1;
    private double firstArc;

    /** The distance in equatorial radii, less the present arc. */
    private double surplus;

    private double lag;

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
        double latQuadrant = Trig.quadrant(lat1);
        double latRest = fma(latQuadrant, -90, lat1);
        double sinLatRest = Trig.smallSin(latRest);
        double versineLatRest = Trig.smallVersine(latRest);
        double sinLat = Trig.sin(latQuadrant, sinLatRest, versineLatRest);
        double cosLat = Trig.cos(latQuadrant, sinLatRest, versineLatRest);
        double stretch = series.stretch(sinLat);
        sinBeta1 = series.sinBeta(sinLat, stretch);
        cosBeta1 = fma(cosLat, stretch, cosLat);

        double alpha1 = Trig.dropTurns(azimuth);
        double quadrant = Trig.quadrant(alpha1);
        double rest = fma(quadrant, -90, alpha1);
        double sinRest = Trig.smallSin(rest);
        double versineRest = Trig.smallVersine(rest);
        sinAlpha1 = Trig.sin(quadrant, sinRest, versineRest);
        cosAlpha1 = Trig.cos(quadrant, sinRest, versineRest);

        sinAlpha0 = sinAlpha1 * cosBeta1;
        north1 = cosAlpha1 * cosBeta1;
        cos2Alpha0 = fma(-sinAlpha0, sinAlpha0, 1);
    }

    /** Takes a first arc whose length along the equator is known exactly, so that the surplus has no rounding. */
    public void guessArc(double distance) {
        firstArc = fma(distance, series.degreesPerMetre, SHORTENER) - SHORTENER;
        double metresLeft =
                fma(firstArc, -series.metresPerDegreeTail, fma(firstArc, -series.metresPerDegreeHead, distance));
        surplus = metresLeft * series.radiiPerMetre;
        sigma = firstArc * Trig.RADIAN;

        double quadrant = Trig.quadrant(firstArc);
        double rest = fma(quadrant, -90, firstArc);
        double sinRest = Trig.smallSin(rest);
        double versineRest = Trig.smallVersine(rest);
        sinSigma = Trig.sin(quadrant, sinRest, versineRest);
        cosSigma = Trig.cos(quadrant, sinRest, versineRest);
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

    /** Newton's step, bent by the derivative of the speed, which is e^2 sin beta north / speed. */
    public void approach() {
        followArc();
        double newton = (surplus + roughShortfall()) * pace();
        double step = fma(-0.5 * series.eccentricity2 * sinBeta2 * north2, newton * newton, newton);
        double sin = Trig.tinySin(step);
        double versine = Trig.tinyVersine(step);
        double sinBefore = sinSigma;
        sinSigma += fma(cosSigma, sin, -(sinSigma * versine));
        cosSigma -= fma(sinBefore, sin, cosSigma * versine);
        sigma += step;
        surplus -= step;
    }

    /** Newton's step, so small that its square is nothing. */
    public void arrive() {
        followArc();
        integrate();
        double step = (surplus + shortfall) * pace();
        lag = sinAlpha0 * fma(step, fma(series.roughLag1, sinBeta2 * sinBeta2, series.roughLag0), lagIntegral);
        double sinBefore = sinSigma;
        sinSigma = fma(step, cosSigma, sinSigma);
        cosSigma = fma(-step, sinBefore, cosSigma);
        double sinBetaBefore = sinBeta2;
        sinBeta2 = fma(step, north2, sinBeta2);
        north2 = fma(-step, sinBetaBefore, north2);
    }

    private void followArc() {
        sinBeta2 = fma(sinBeta1, cosSigma, north1 * sinSigma);
        north2 = fma(north1, cosSigma, -(sinBeta1 * sinSigma));
    }

    /** Returns 1 / speed at the end of the present arc. */
    private double pace() {
        double t = sinBeta2 * sinBeta2;
        return fma(fma(series.pace2, t, series.pace1), t, series.pace0);
    }

    /** Adding zero below makes a negative zero positive, which is how a comparison of vectors sees it. */
    public void locateEnd(double lon1) {
        double cosBeta2 = Trig.norm(sinAlpha0, north2);

        // Beside a pole, the rounding of north2 turns the longitude and the azimuth alike, and the heading stays true.
        double omega = Trig.atan2(sinAlpha1 * sinSigma + 0.0, fma(cosAlpha1, north2, sinAlpha1 * sinAlpha0 * cosSigma));
        azimuth2 = Trig.atan2(sinAlpha0, north2);
        lat2 = Trig.atan2(sinBeta2 + 0.0, fma(-series.flattening, cosBeta2, cosBeta2));
        // Whole turns go before the small terms come, so that the sum is rounded once.
        double start = Trig.dropTurns(lon1);
        double small = fma(lag, -Trig.DEGREE, Trig.sumError(start, omega));
        lon2 = Trig.normalize(Trig.dropTurns(start + omega) + small);
    }
}
