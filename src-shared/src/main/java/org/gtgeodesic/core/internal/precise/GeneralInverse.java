package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * The inverse problem for any two points on any spheroid, after sections 4 and 5 of Karney's paper.
 *
 * <p>Reflections bring the problem to a standard form: the first point is in the south, no nearer to the equator than
 * the second, and to its west. There the longitude reached grows steadily with the starting azimuth from 0 to 180
 * degrees, so Newton's method inside a bracket always converges. Where several lines are equally short, the signs of
 * zeros and of half turns choose one, as they do in GeographicLib.
 *
 * <p>The symbols are those of {@link AuxiliarySphere}. An instance is a workspace for one thread.
 */
public final class GeneralInverse implements InverseSolution {
    /** Below this arc a sphere fitted at mid-latitude is exact: its error, under sigma^3 e^2 / (1 - e^2), is 1e-16. */
    private static final double TINY_ARC = 2e-6;

    /** A latitude below this, 0.4 pm on Earth, counts as on the equator, except on a tiny line. */
    private static final double EQUATOR_WIDTH = 0x1p-58;

    /** The miss in longitude, in radians, that ends the search. */
    private static final double HIT = 0x1p-52;

    /** From a miss this small, one more Newton step leaves only rounding. */
    private static final double NEAR_HIT = 0x1p-47;

    private static final int MAX_NEWTON_STEPS = 20;

    /**
     * Enough halvings to resolve, to the last bit, an azimuth that differs from east by EQUATOR_WIDTH. Lines crowded at
     * the astroid's cusps take 4 steps on average on Earth, and at most 100 were seen at any flattening.
     */
    private static final int MAX_STEPS = MAX_NEWTON_STEPS + 140;

    private final AuxiliarySphere sphere;
    private final ArcIntegrals integrals;

    private double sinBeta1;
    private double cosBeta1;
    private double sinBeta2;
    private double cosBeta2;
    private double sinBetaDifference;
    private double sinLambda;
    private double cosLambda;

    private double distance;
    private double sigma;
    private double lag;

    // The headings at the two ends, as east and north parts of any common scale.
    private double east1;
    private double ahead1;
    private double east2;
    private double ahead2;

    /** The derivative of the longitude reached with respect to the starting azimuth. */
    private double slope;

    public GeneralInverse(AuxiliarySphere sphere) {
        this.sphere = sphere;
        this.integrals = new ArcIntegrals(sphere);
    }

    public void solve(double lon1, double lat1, double lon2, double lat2) {
        double lambda = LongitudeDifference.rounded(lon1, lon2);
        double eastward = Math.copySign(1, lambda);
        double start = snapToEquator(lat1, lambda);
        double end = snapToEquator(lat2, lambda);
        boolean reversed = Math.abs(start) < Math.abs(end);
        double outer = reversed ? end : start;
        double northward = Math.copySign(1, -outer);

        solveStandard(
                northward * outer,
                northward * (reversed ? start : end),
                Math.abs(lambda),
                eastward * LongitudeDifference.error(lon1, lon2));

        if (reversed) {
            reverse();
        }
        lag *= eastward;
        east1 *= eastward;
        east2 *= eastward;
        ahead1 *= northward;
        ahead2 *= northward;
    }

    @Override
    public double distance() {
        return distance;
    }

    @Override
    public double azimuth1() {
        return Trig.atan2(east1, ahead1);
    }

    @Override
    public double azimuth2() {
        return Trig.atan2(east2, ahead2);
    }

    @Override
    public double sigma() {
        return sigma;
    }

    @Override
    public double lag() {
        return lag;
    }

    private static double snapToEquator(double lat, double lambda) {
        return Math.abs(lat) <= EQUATOR_WIDTH && Math.abs(lambda) > 1e-6 ? Math.copySign(0, lat) : lat;
    }

    private void reverse() {
        double east = east1;
        double ahead = ahead1;
        east1 = east2;
        ahead1 = -ahead2;
        east2 = east;
        ahead2 = -ahead;
    }

    private void solveStandard(double lat1, double lat2, double lambda, double lambdaError) {
        reduceLatitudes(lat1, lat2);
        double quadrant = Trig.quadrant(lambda);
        double rest = (lambda - 90 * quadrant) + lambdaError;
        double sinRest = Trig.smallSin(rest);
        double versineRest = Trig.smallVersine(rest);
        sinLambda = Math.abs(Trig.sin(quadrant, sinRest, versineRest));
        cosLambda = Trig.cos(quadrant, sinRest, versineRest);
        double supplement = (180 - lambda) - lambdaError;

        if (lat1 == -90 || sinLambda == 0) {
            followMeridian();
        } else if (lat1 == 0 && supplement >= 180 * sphere.flattening) {
            followEquator(lambda * Trig.RADIAN);
        } else {
            double sinMidBeta = (sinBeta1 + sinBeta2) / Trig.norm(sinBeta1 + sinBeta2, cosBeta1 + cosBeta2);
            double midSpeed = sphere.speed(sinMidBeta);
            boolean near = lat2 - lat1 < 30 && lambda < 30;
            aimOnSphere(near ? lambda / midSpeed : lambda);
            if (near && sigma < TINY_ARC) {
                distance = sphere.radius * midSpeed * sigma;
                lag = lambda * Trig.RADIAN * (1 / midSpeed - 1);
            } else {
                aimPastAntipode(supplement * Trig.RADIAN);
                search();
            }
        }
    }

    private void reduceLatitudes(double lat1, double lat2) {
        double sin1 = Trig.sin(lat1);
        double cos1 = Trig.cos(lat1);
        double sin2 = Trig.sin(lat2);
        double cos2 = Trig.cos(lat2);
        double reduction1 = sphere.reduction(sin1, cos1);
        double reduction2 = sphere.reduction(sin2, cos2);
        sinBeta1 = -Math.abs(sphere.axisRatio * sin1 * reduction1);
        cosBeta1 = cos1 * reduction1;
        // Rounding must not take the second point further from the equator than the first.
        sinBeta2 = Math.copySign(Math.min(Math.abs(sphere.axisRatio * sin2 * reduction2), -sinBeta1), lat2);
        cosBeta2 = Math.max(cos2 * reduction2, cosBeta1);
        sinBetaDifference = sphere.axisRatio * Trig.sin(lat2 - lat1) * reduction1 * reduction2;
    }

    private void followMeridian() {
        east1 = sinLambda;
        ahead1 = cosLambda;
        east2 = 0;
        ahead2 = 1;
        lag = 0;
        double north1 = cosLambda * cosBeta1;
        double sinSigma = cosLambda > 0 ? sinBetaDifference : fma(north1, sinBeta2, -sinBeta1 * cosBeta2);
        sigma = Trig.arc(Math.abs(sinSigma), fma(north1, cosBeta2, sinBeta1 * sinBeta2));
        if (sigma < TINY_ARC) {
            distance = sphere.radius * sigma * sphere.speed((sinBeta1 + sinBeta2) / 2);
        } else {
            integrals.integrate(1, sigma, sinBeta1, north1, sinBeta2, cosBeta2);
            distance = fma(sphere.radius, sigma, -sphere.radius * integrals.shortfall);
        }
    }

    private void followEquator(double lambda) {
        east1 = 1;
        ahead1 = 0;
        east2 = 1;
        ahead2 = 0;
        sigma = lambda / sphere.axisRatio;
        lag = sphere.flattening * sigma;
        distance = sphere.radius * lambda;
    }

    /** Takes the great circle that spans omega degrees of longitude. */
    private void aimOnSphere(double omega) {
        double quadrant = Trig.quadrant(omega);
        double sinRest = Trig.smallSin(omega - 90 * quadrant);
        double versineRest = Trig.smallVersine(omega - 90 * quadrant);
        double sinOmega = Trig.sin(quadrant, sinRest, versineRest);
        double versine = Trig.versine(quadrant, sinRest, versineRest);
        east1 = cosBeta2 * sinOmega;
        east2 = cosBeta1 * sinOmega;
        ahead1 = fma(sinBeta1 * cosBeta2, versine, sinBetaDifference);
        ahead2 = fma(-cosBeta1 * sinBeta2, versine, sinBetaDifference);
        double sinSigma = east1 < GeneralDirect.BESIDE_POLE ? Math.hypot(east1, ahead1) : Trig.norm(east1, ahead1);
        sigma = Trig.arc(sinSigma, fma(cosBeta1 * cosBeta2, 1 - versine, sinBeta1 * sinBeta2));
    }

    /** Near the antipode a great circle is a poor first guess, and the astroid gives a good one. */
    private void aimPastAntipode(double supplement) {
        double cos2Beta1 = cosBeta1 * cosBeta1;
        double f = sphere.flattening;
        if (sigma <= Math.PI / 2 || f < HIT || Trig.norm(east1, ahead1) >= 3 * f * Math.PI * cos2Beta1) {
            return;
        }
        // The lag over half a circuit that starts due east, to second order in the flattening.
        double halfCircuitLag = f * Math.PI * cosBeta1 * (1 - f * sinBeta1 * sinBeta1 / 4);
        double sinBetaSum = sinBeta2 * cosBeta1 + cosBeta2 * sinBeta1;
        double x = supplement / halfCircuitLag;
        double y = Math.abs(sinBetaSum) / (halfCircuitLag * cosBeta1);
        if (y < 1e-13 && x <= 1) {
            east1 = x;
            ahead1 = -Math.sqrt(1 - x * x);
        } else {
            double mu = Astroid.root(x, y);
            double shortOfHalfTurn = Math.min(90, supplement * mu / (1 + mu) * Trig.DEGREE);
            double sinOmega = Trig.sin(shortOfHalfTurn);
            east1 = cosBeta2 * sinOmega;
            ahead1 = sinBetaSum - cosBeta2 * sinBeta1 * sinOmega * sinOmega / (1 + Trig.cos(shortOfHalfTurn));
        }
    }

    /** Newton's method on the starting azimuth; a step that leaves the bracket gives way to halving it. */
    private void search() {
        double lowEast = GeneralDirect.BESIDE_POLE;
        double lowAhead = 1;
        double highEast = GeneralDirect.BESIDE_POLE;
        double highAhead = -1;
        aim(Math.max(east1, GeneralDirect.BESIDE_POLE), ahead1);
        double tolerance = HIT;
        for (int i = 0; ; i++) {
            double miss = shoot();
            if (Math.abs(miss) <= tolerance || i == MAX_STEPS) {
                return;
            }
            if (miss > 0) {
                highEast = east1;
                highAhead = ahead1;
            } else {
                lowEast = east1;
                lowAhead = ahead1;
            }
            // A turn by the arctangent of Newton's step, which converges as fast as the step itself.
            double turn = -miss / slope;
            double east = fma(turn, ahead1, east1);
            double ahead = fma(-turn, east1, ahead1);
            boolean inside = east * lowAhead >= ahead * lowEast && east * highAhead <= ahead * highEast;
            if (i < MAX_NEWTON_STEPS && slope > HIT * Math.abs(miss) && east > 0 && inside) {
                aim(east, ahead);
            } else {
                aim(lowEast + highEast, lowAhead + highAhead);
            }
            tolerance = Math.abs(miss) <= NEAR_HIT ? 4 * HIT : HIT;
        }
    }

    private void aim(double east, double ahead) {
        double length = Trig.norm(east, ahead);
        east1 = east / length;
        // Due east along the equator never meets the second latitude at one point: lean south.
        ahead1 = ahead == 0 && sinBeta1 == 0 ? -GeneralDirect.BESIDE_POLE : ahead / length;
    }

    /** Follows the line to the second latitude, and returns how far east of the second point it is, in radians. */
    private double shoot() {
        double sinAlpha0 = east1 * cosBeta1;
        double north1 = ahead1 * cosBeta1;
        double widening = cosBeta1 < -sinBeta1
                ? (cosBeta2 - cosBeta1) * (cosBeta2 + cosBeta1)
                : (sinBeta1 - sinBeta2) * (sinBeta1 + sinBeta2);
        double north2 = Math.sqrt(fma(north1, north1, widening));
        east2 = sinAlpha0;
        ahead2 = north2;

        double cos2Alpha0 = fma(north1, north1, sinBeta1 * sinBeta1);
        double secAlpha0 = 1 / Math.sqrt(cos2Alpha0);
        double sin1 = sinBeta1 * secAlpha0;
        double cos1 = north1 * secAlpha0;
        double sin2 = sinBeta2 * secAlpha0;
        double cos2 = north2 * secAlpha0;
        double sinSigma = Math.max(0, fma(cos1, sin2, -sin1 * cos2));
        sigma = Trig.arc(sinSigma, fma(cos1, cos2, sin1 * sin2));
        integrals.integrate(cos2Alpha0, sigma, sin1, cos1, sin2, cos2);
        lag = sinAlpha0 * integrals.lagIntegral;

        double sinOmega = sinAlpha0 * sinSigma;
        double cosOmega = fma(cos1, cos2, sinAlpha0 * sinAlpha0 * sin1 * sin2);
        double sinExcess = fma(sinOmega, cosLambda, -cosOmega * sinLambda);
        double cosExcess = fma(cosOmega, cosLambda, sinOmega * sinLambda);
        double miss = Math.copySign(Trig.arc(Math.abs(sinExcess), cosExcess), sinExcess) - lag;

        // Equations (38), (46) and (47). Moving the end east by the miss would lengthen the line by sin alpha0 of it.
        double speed1 = sphere.speed(sinBeta1);
        double reducedLength =
                sphere.speed(sinBeta2) * cos1 * sin2 - speed1 * sin1 * cos2 - cos1 * cos2 * integrals.spread;
        slope = north2 == 0 ? -2 * speed1 / sinBeta1 : reducedLength / north2;
        distance = fma(sphere.radius, sigma, -sphere.radius * fma(sinAlpha0, miss, integrals.shortfall));
        return miss;
    }
}
