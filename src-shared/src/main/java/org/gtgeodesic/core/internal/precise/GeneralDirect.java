package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.Trig;

/**
 * The direct problem for any line on any spheroid, by Newton's method on the arc.
 *
 * <p>The symbols are those of {@link AuxiliarySphere}. An instance is a workspace for one thread.
 */
public final class GeneralDirect {
    /** Stands for cos beta at a pole, where an azimuth is that of a point just beside it on the given meridian. */
    static final double BESIDE_POLE = 0x1p-400;

    /** A step this small leaves an error of its square. Earth takes at most 3 steps, and f = 0.7 takes 6. */
    private static final double LAST_STEP = 1e-9;

    private static final int MAX_STEPS = 30;

    public double lon2;
    public double lat2;
    public double azimuth2;

    private final AuxiliarySphere sphere;
    private final ArcIntegrals integrals;
    private double sinBeta1;
    private double north1;
    private double sinSigma;
    private double cosSigma;

    public GeneralDirect(AuxiliarySphere sphere) {
        this.sphere = sphere;
        this.integrals = new ArcIntegrals(sphere);
    }

    public void solve(double lon1, double lat1, double azimuth, double distance) {
        double alpha1 = Trig.normalize(azimuth);
        if (distance == 0) {
            lon2 = Trig.normalize(lon1);
            lat2 = lat1;
            azimuth2 = alpha1;
            return;
        }
        double sinLat = Trig.sin(lat1);
        double cosLat = Trig.cos(lat1);
        double reduction = sphere.reduction(sinLat, cosLat);
        double cosBeta1 = Math.max(cosLat * reduction, BESIDE_POLE);
        double sinAlpha1 = Math.copySign(Trig.sin(alpha1), alpha1);
        double cosAlpha1 = Trig.cos(alpha1);
        double sinAlpha0 = sinAlpha1 * cosBeta1;
        sinBeta1 = sphere.axisRatio * sinLat * reduction;
        north1 = cosAlpha1 * cosBeta1;

        double lag = sinAlpha0 * followArc(distance);
        double north2 = fma(north1, cosSigma, -sinBeta1 * sinSigma);
        double omega = Trig.atan2(sinSigma * sinAlpha1, fma(cosAlpha1, north2, sinAlpha1 * sinAlpha0 * cosSigma));
        lon2 = addLongitudes(Trig.normalize(lon1), omega, Trig.normalize(-lag % (2 * Math.PI) * Trig.DEGREE));
        lat2 = Trig.atan2(sinBeta2(), sphere.axisRatio * Trig.norm(sinAlpha0, north2));
        azimuth2 = Trig.atan2(sinAlpha0, north2);
    }

    /** Returns the sum in [-180, 180], rounding only after the whole turns are gone. */
    private static double addLongitudes(double lon1, double omega, double small) {
        return Trig.normalize(Trig.normalize(lon1 + omega) + (Trig.sumError(lon1, omega) + small));
    }

    /** Finds the arc of the line, and returns its lag integral. */
    private double followArc(double distance) {
        double length = distance / sphere.radius;
        double cosAlpha0 = Trig.norm(sinBeta1, north1);
        double cos2Alpha0 = cosAlpha0 * cosAlpha0;
        boolean equatorial = cosAlpha0 < BESIDE_POLE;
        double sin1 = equatorial ? 0 : sinBeta1 / cosAlpha0;
        double cos1 = equatorial ? 1 : north1 / cosAlpha0;

        // The integrals repeat every half circuit, so whole circuits are counted and only the rest is solved for.
        integrals.integrate(cos2Alpha0, 2 * Math.PI, 0, 1, 0, 1);
        double circuit = 2 * Math.PI - integrals.shortfall;
        double rest = Math.abs(length) < circuit ? length : Math.IEEEremainder(length, circuit);
        double circuitsLag = (length - rest) / circuit * integrals.lagIntegral;

        double sigma = rest * (2 * Math.PI / circuit);
        for (int i = 0; i < MAX_STEPS; i++) {
            turnTo(sigma);
            double sin2 = fma(sin1, cosSigma, cos1 * sinSigma);
            double cos2 = fma(cos1, cosSigma, -sin1 * sinSigma);
            integrals.integrate(cos2Alpha0, sigma, sin1, cos1, sin2, cos2);
            double speed = sphere.speed(sinBeta2());
            double step = ((rest - sigma) + integrals.shortfall) / speed;
            if (Math.abs(step) <= LAST_STEP) {
                double sinBefore = sinSigma;
                sinSigma = fma(step, cosSigma, sinSigma);
                cosSigma = fma(-step, sinBefore, cosSigma);
                return circuitsLag + integrals.lagIntegral + step * sphere.eccentricity2 / (1 + speed);
            }
            sigma += step;
        }
        throw new IllegalArgumentException("distance must be a finite number of equatorial radii, but is " + distance
                + " on a radius of " + sphere.radius);
    }

    /** Finds the sine and cosine of up to eight right angles in radians, a range in which the reduction is exact. */
    private void turnTo(double sigma) {
        double eighths = 2 * Math.rint(sigma / (2 * Trig.EIGHTH_TURN));
        double rest = ((sigma - eighths * Trig.EIGHTH_TURN) - eighths * Trig.EIGHTH_TURN_TAIL) * Trig.DEGREE;
        double quadrant = Trig.dropTurns(45 * eighths) / 90;
        double sinRest = Trig.smallSin(rest);
        double versineRest = Trig.smallVersine(rest);
        sinSigma = Trig.sin(quadrant, sinRest, versineRest);
        cosSigma = Trig.cos(quadrant, sinRest, versineRest);
    }

    private double sinBeta2() {
        return fma(sinBeta1, cosSigma, north1 * sinSigma);
    }
}
