package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.Trig;

/**
 * The inverse problem on a nearly round spheroid, away from the antipode: Vincenty's equation for the lag, carried to
 * round-off.
 *
 * <p>The great circle that spans lambda + lag of longitude implies a lag of its own, and the two must agree. One step
 * of Halley's method from zero leaves a miss of about 1e-8. One full evaluation there gives the distance, by Taylor's
 * series in the miss, and a step of Newton's method gives the azimuths. The longest lines, 2.4% of random ones, repeat that. Every change of angle
 * is small, and is made as a rotation.
 *
 * <p>The distance of a short line is that of {@link ShortLine}.
 *
 * <p>The steps are separate so that a batch can take each for many lines, which keeps the processor's pipelines full.
 * VectorInverse does the same arithmetic in the same order: change both together. The symbols are those of {@link
 * AuxiliarySphere}. An instance is a workspace for one thread.
 */
public final class FastInverse extends SeriesKernel implements InverseSolution {
    /** A miss below this many sin sigma gives the distance: the first term left out is below 3e-17 radii. */
    public static final double DISTANCE_MISS = 5e-6;

    /** A miss below this many sin sigma gives the azimuths: the error of the slope then moves the end 2e-16 radii. */
    public static final double AZIMUTH_MISS = 1.5e-8;

    /** Several lines meet within pi f of the antipode. Staying twice as far away keeps the root single. */
    public static final double MAX_ARC = Math.PI - 0.024;

    /** Even at MAX_ARC, no line has been seen to need more than two for either tolerance. */
    private static final int MAX_CORRECTIONS = 5;

    private double span;
    private double latDifference;
    private double cosBeta2;
    private double sinBetaDifference;
    private double sinLambda;
    private double versineLambda;

    // The great circle that spans lambda, from which the arc of each later one is measured.
    private double firstSigma;
    private double firstSinSigma;
    private double firstCosSigma;

    private double lag;
    private double sinOmega;
    private double versineOmega;
    private double cscSigma;

    /** The derivative of sin alpha0 with respect to omega. */
    private double swing;

    /** How far east of the second point the last line tried ends, in radians. */
    private double miss;

    /** Newton's step for the lag, from the last line tried. */
    private double step;

    private double distance;

    public FastInverse(Series series) {
        super(series);
    }

    /** Takes every step, and returns false if the line is one for the general solver. */
    public boolean solve(double lon1, double lat1, double lon2, double lat2, boolean azimuths) {
        placeLatitudes(lat1, lat2);
        placeLongitudes(lon1, lon2);
        if (!azimuths && isShort() && isOblique()) {
            distance = shortDistance();
            return true;
        }
        aimOnSphere();
        if (!isEasy()) {
            return false;
        }
        estimateLag();
        followLag();
        correct();
        return settle(azimuths);
    }

    public void placeLatitudes(double lat1, double lat2) {
        double quadrant1 = Trig.quadrant(lat1);
        double quadrant2 = Trig.quadrant(lat2);
        double rest1 = fma(quadrant1, -90, lat1);
        double rest2 = fma(quadrant2, -90, lat2);
        double sinRest1 = Trig.smallSin(rest1);
        double sinRest2 = Trig.smallSin(rest2);
        double versineRest1 = Trig.smallVersine(rest1);
        double versineRest2 = Trig.smallVersine(rest2);
        double sin1 = Trig.sin(quadrant1, sinRest1, versineRest1);
        double sin2 = Trig.sin(quadrant2, sinRest2, versineRest2);
        double cos1 = Trig.cos(quadrant1, sinRest1, versineRest1);
        double cos2 = Trig.cos(quadrant2, sinRest2, versineRest2);
        double stretch1 = series.stretch(sin1);
        double stretch2 = series.stretch(sin2);
        sinBeta1 = series.sinBeta(sin1, stretch1);
        sinBeta2 = series.sinBeta(sin2, stretch2);
        cosBeta1 = fma(cos1, stretch1, cos1);
        cosBeta2 = fma(cos2, stretch2, cos2);
        latDifference = lat2 - lat1;
        sinBetaDifference = Math.abs(latDifference) < ShortLine.CLOSE_LATITUDES
                ? series.sinBetaDifference(latDifference, stretch1, stretch2)
                : fma(sinBeta2, cosBeta1, -(cosBeta2 * sinBeta1));
    }

    public void placeLongitudes(double lon1, double lon2) {
        span = lon2 - lon1;
        double lambda = Trig.dropTurns(span);
        double quadrant = Trig.quadrant(lambda);
        double rest = fma(quadrant, -90, lambda) + Trig.sumError(lon2, -lon1);
        double sinRest = Trig.smallSin(rest);
        double versineRest = Trig.smallVersine(rest);
        sinLambda = Trig.sin(quadrant, sinRest, versineRest);
        versineLambda = Trig.versine(quadrant, sinRest, versineRest);
    }

    /** Finds the great circle with no lag. */
    public void aimOnSphere() {
        solveTriangle(sinLambda, versineLambda);
        firstSinSigma = sinSigma;
        firstCosSigma = cosSigma;
        firstSigma = Trig.arc(sinSigma, cosSigma);
        sigma = firstSigma;
    }

    public boolean isEasy() {
        return firstSigma < MAX_ARC && isOblique();
    }

    private boolean isOblique() {
        return Math.abs(span) < MAX_ANGLE && Math.abs(cosBeta1 * cosBeta2 * sinLambda) > MIN_EAST;
    }

    private boolean isShort() {
        return ShortLine.isShort(latDifference, cosBeta1 * cosBeta2 * versineLambda);
    }

    private double shortDistance() {
        double versine = ShortLine.versine(sinBetaDifference);
        return ShortLine.length(
                cosBeta1 * cosBeta2 * versineLambda + versine,
                ShortLine.rise(sinBeta1, cosBeta1, sinBetaDifference, versine),
                sinBeta1 * sinBeta2,
                series);
    }

    /** Solves the spherical triangle of the two points and the pole. */
    private void solveTriangle(double sin, double versine) {
        double east1 = cosBeta2 * sin;
        double ahead1 = ahead1(versine);
        double sin2Sigma = fma(east1, east1, ahead1 * ahead1);
        double cosines = cosBeta1 * cosBeta2;
        sinSigma = Math.sqrt(sin2Sigma);
        cosSigma = fma(cosines, 1 - versine, sinBeta1 * sinBeta2);
        cscSigma = 1 / sinSigma;
        sinAlpha0 = cosines * sin * cscSigma;
        cos2Alpha0 = fma(-sinAlpha0, sinAlpha0, 1);
        north1 = cosBeta1 * ahead1 * cscSigma;
        north2 = cosBeta2 * ahead2(versine) * cscSigma;
        swing = north1 * north2 * cscSigma;
    }

    /** Returns cos alpha1 sin sigma. */
    private double ahead1(double versine) {
        return fma(sinBeta1 * cosBeta2, versine, sinBetaDifference);
    }

    /** Returns cos alpha2 sin sigma. */
    private double ahead2(double versine) {
        return fma(-(cosBeta1 * sinBeta2), versine, sinBetaDifference);
    }

    /** Halley's step from no lag, with the lag to second order in f and its second derivative to first order. */
    public void estimateLag() {
        double integral = fma(0.5 * series.roughLag1, firstMoment(), series.roughLag0 * sigma);
        double implied = sinAlpha0 * integral;
        double slope = slope(integral);
        double bend = fma(3 * swing, fma(-(cosSigma * cscSigma), sigma, 1), -(cos2Alpha0 * sigma));
        lag = implied * slope / fma(slope, slope, -0.5 * series.roughLag0 * sinAlpha0 * bend * implied);
    }

    /** Returns the derivative of lambda with respect to omega, to second order in f. That of sigma is sin alpha0. */
    private double slope(double integral) {
        double ends = fma(cos2Alpha0, sinSigma * sinSigma, sinBeta1 * sinBeta2 * cosSigma);
        double growth = fma(swing, fma(sinSigma, cosSigma, -sigma), ends);
        double rate = fma(series.roughLag1, growth, series.roughLag0);
        return fma(-swing, integral, fma(cos2Alpha0 - 1, rate, 1));
    }

    /** Finds the great circle with the present lag. */
    public void followLag() {
        double sin = Trig.tinySin(lag);
        double versine = Trig.tinyVersine(lag);
        double cosLambda = 1 - versineLambda;
        sinOmega = sinLambda + fma(cosLambda, sin, -(sinLambda * versine));
        versineOmega = versineLambda + fma(sinLambda, sin, cosLambda * versine);
        solveTriangle(sinOmega, versineOmega);
    }

    /** Finds how far that line misses, and from that the true distance and the step to the true lag. */
    public void correct() {
        double gain = Trig.tinyAsin(fma(sinSigma, firstCosSigma, -(cosSigma * firstSinSigma)));
        sigma = firstSigma + gain;
        integrate();
        miss = fma(-sinAlpha0, lagIntegral, lag);
        step = -miss / slope(lagIntegral);
        // The distance grows with lambda at the rate a sin alpha0, taken here at the middle of the step.
        double surplus = fma(miss, fma(0.5 * swing, step, sinAlpha0), shortfall);
        distance = fma(series.radius, firstSigma, series.radius * (gain - surplus));
    }

    /** Corrects until what is wanted is exact, and returns false if that fails. */
    public boolean settle(boolean azimuths) {
        boolean done = hits(azimuths ? AZIMUTH_MISS : DISTANCE_MISS) || keepCorrecting(azimuths);
        // The distance must not depend on whether azimuths are wanted.
        if (isShort()) {
            distance = shortDistance();
        }
        return done;
    }

    private boolean keepCorrecting(boolean azimuths) {
        if (!correctUntil(DISTANCE_MISS)) {
            return false;
        }
        double settled = distance;
        boolean done = !azimuths || correctUntil(AZIMUTH_MISS);
        distance = settled;
        return done;
    }

    private boolean correctUntil(double tolerance) {
        for (int i = 0; i < MAX_CORRECTIONS && !hits(tolerance); i++) {
            lag += step;
            followLag();
            correct();
        }
        return hits(tolerance);
    }

    private boolean hits(double tolerance) {
        return Math.abs(miss) <= tolerance * sinSigma;
    }

    @Override
    public double distance() {
        return distance;
    }

    @Override
    public double azimuth1() {
        return Trig.atan2(cosBeta2 * finalSinOmega(), ahead1(finalVersineOmega()));
    }

    @Override
    public double azimuth2() {
        return Trig.atan2(cosBeta1 * finalSinOmega(), ahead2(finalVersineOmega()));
    }

    private double finalSinOmega() {
        return fma(1 - versineOmega, step, sinOmega);
    }

    private double finalVersineOmega() {
        return fma(sinOmega, step, versineOmega);
    }

    @Override
    public double sigma() {
        return fma(sinAlpha0, step, sigma);
    }

    @Override
    public double lag() {
        return lag + step;
    }
}
