package org.gtgeodesic.core.internal.rk4;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.WaypointArrays;

/**
 * The differential equations of one geodesic, as its departure from steady motion round a great circle. They have no
 * singular point and need no trigonometry.
 *
 * <p>On Bessel's auxiliary sphere a geodesic is a great circle that crosses the equator at the azimuth alpha0. With
 * sigma the arc from that node, k2 = e'^2 cos^2(alpha0) and w = sqrt(1 + k2 sin^2(sigma)),
 *
 * <pre>
 * d(sigma)/ds = 1 / (b w)
 * d(lag)/ds   = e^2 sin(alpha0) / (b w (1 + (1 - f) w))
 * </pre>
 *
 * where the lag is how far the true longitude has fallen behind that on the sphere. The rate of sigma varies by k2 / 2.
 * The phase psi, with tan(psi) = m tan(sigma) and m = (1 + k2)^(-1/4), has the same rate at the node as at the vertex,
 * and on Earth stays within 5e-7 radians of a steady angle theta. The unknowns are therefore the lag and the lead,
 * tan(psi - theta), with theta as the independent variable. Both are so nearly linear that steps can be long.
 *
 * <p>A phase is passed as (x, y), any positive multiple of (cos(psi), sin(psi)).
 */
final class Rk4Equations {
    /** The error that the step is chosen for, in radians: 8 micrometres on Earth. */
    private static final double TOLERANCE = 1.25e-12;

    /** Keeps half a step within the range of {@link Rk4Integration}'s tangent series. */
    private static final double MIN_STEPS_PER_RADIAN = 8;

    /** The second derivatives of the slopes and the lead itself grow as the square of k2, which on Earth is below this. */
    private static final double NEARLY_LINEAR = 0.007;

    /** A line that strays less than 1e-100 radians from the equator is on it. */
    private static final double EQUATORIAL = 1e-200;

    /** Moves a point off the pole, where its longitude and azimuth would not agree, and changes no other. */
    private static final double OFF_POLE = 1e-150;

    private final double flattening;
    private final double axisRatio;
    private final double startLon;
    private final double sinAlpha0;
    private final double cosAlpha0;
    private final double k2;
    private final double m;
    private final double arcPerMetre;
    private final double phaseRateScale;
    private final double lagRateScale;
    private final double startX;
    private final double startY;

    // The start's longitude on the sphere, from the node.
    private final double sinOmega1;
    private final double cosOmega1;

    Rk4Equations(Spheroid spheroid, Departure departure) {
        flattening = spheroid.flattening();
        startLon = departure.lon();
        axisRatio = 1 - flattening;
        double sinBeta = axisRatio * Trig.sin(departure.lat());
        double cosBeta = Trig.cos(departure.lat());
        double norm = 1 / Math.sqrt(sinBeta * sinBeta + cosBeta * cosBeta);
        sinBeta *= norm;
        cosBeta *= norm;
        double sinAlpha = Trig.sin(departure.azimuth());
        double cosAlpha = Trig.cos(departure.azimuth());
        double cos2Alpha0 = cosAlpha * cosAlpha + sinAlpha * sinBeta * sinAlpha * sinBeta;
        boolean equatorial = cos2Alpha0 < EQUATORIAL;
        sinAlpha0 = sinAlpha * cosBeta;
        cosAlpha0 = equatorial ? 0 : Math.sqrt(cos2Alpha0);
        sinOmega1 = equatorial ? 0 : sinAlpha * sinBeta / cosAlpha0;
        cosOmega1 = equatorial ? 1 : cosAlpha / cosAlpha0;

        double e2 = flattening * (2 - flattening);
        k2 = e2 / (axisRatio * axisRatio) * cos2Alpha0;
        double wAtVertex = Math.sqrt(1 + k2);
        double inverseM = Math.sqrt(wAtVertex);
        double meanW = meanRadius(wAtVertex);
        m = 1 / inverseM;
        arcPerMetre = 1 / (spheroid.polarRadius() * meanW);
        phaseRateScale = meanW * inverseM;
        lagRateScale = meanW * e2 * sinAlpha0;
        startX = cosOmega1 * cosBeta;
        startY = equatorial ? 0 : m * sinBeta / cosAlpha0;
    }

    /**
     * Returns the perimeter over 2 pi of an ellipse with semi-axes 1 and {@code axis}, by the start of the Gauss-Kummer
     * series. This sets the steady rate; the lead takes up what the series leaves out.
     */
    private static double meanRadius(double axis) {
        double n = (axis - 1) / (axis + 1);
        double n2 = n * n;
        return (axis + 1) / 2 * (1 + n2 * (1.0 / 4 + n2 * (1.0 / 64 + n2 * (1.0 / 256))));
    }

    /** Returns the steady rate, d(theta)/ds. */
    double arcPerMetre() {
        return arcPerMetre;
    }

    /** Tells whether the lead stays so small that the slopes are linear in it, within 1e-16. */
    boolean areNearlyLinear() {
        return k2 < NEARLY_LINEAR;
    }

    double startX() {
        return startX;
    }

    double startY() {
        return startY;
    }

    /**
     * Returns how many steps for each radian of theta keep a line of the given arc within the tolerance.
     *
     * <p>With a step h, Simpson's rule errs by h^4 / 1440 of the amplitude of an unknown's fourth derivative, and the
     * cubic between steps by h^4 / 384 of it. That amplitude is 3 k2^2 for the lead and 3 f k2 sin(alpha0) for the lag.
     * These errors are periodic. The last factor, fitted to measurements at flattenings up to 0.7, covers the higher
     * harmonics and the error that builds up from one circuit to the next.
     */
    double stepsPerRadian(double arc) {
        double fourthDerivative = 3 * k2 * (k2 + flattening * Math.abs(sinAlpha0));
        double errorOverH4 = fourthDerivative * (1.0 / 1440 + 1.0 / 384) * (1 + k2 * (1 + k2 * arc / 32));
        return Math.max(MIN_STEPS_PER_RADIAN, Math.sqrt(Math.sqrt(errorOverH4 * (1 / TOLERANCE))));
    }

    /** Evaluates the slopes at the phase that is the unit vector at theta plus a lead along its tangent. */
    void evaluate(double cosTheta, double sinTheta, double lead, Rk4Slopes slopes) {
        double x = fma(-lead, sinTheta, cosTheta);
        double y = fma(lead, cosTheta, sinTheta);
        // (m x, y) points along (cos(sigma), sin(sigma)).
        double m2x = m * m * x;
        double radius2 = fma(m2x, x, y * y);
        double stretched2 = fma(k2 * y, y, radius2);
        double inverse = 1 / (radius2 * stretched2);
        double inverseW = radius2 * Math.sqrt(inverse);
        double share = inverseW / (inverseW + axisRatio);
        double scaled = phaseRateScale * inverseW;

        // Half the derivative of radius2 by the lead, and the whole one of log(1 / w).
        double growth = fma(y, cosTheta, -m2x * sinTheta);
        double relative = k2 * y * fma(growth, y, -cosTheta * radius2) * inverse;
        slopes.expected = lead;
        slopes.leadRate = fma(scaled, radius2, -fma(x, x, y * y));
        slopes.leadRateChange = fma(scaled, fma(radius2, relative, 2 * growth), -2 * lead);
        slopes.lagRate = lagRateScale * inverseW * share;
        slopes.lagRateChange = slopes.lagRate * relative * (2 - share);
    }

    void setLongitudes(Rk4States states, int count, WaypointArrays waypoints, int first) {
        for (int i = 0; i < count; i++) {
            double towardsNode = towardsNode(states.x[i]);
            double eastOfNode = sinAlpha0 * states.y[i];
            states.vectors.set(
                    i,
                    fma(cosOmega1, eastOfNode, -sinOmega1 * towardsNode),
                    fma(cosOmega1, towardsNode, sinOmega1 * eastOfNode));
        }
        double[] omega = states.vectors.directions(count);
        for (int i = 0; i < count; i++) {
            waypoints.setLon(first + i, Trig.normalize(startLon + fma(states.lag[i], -Trig.DEGREE, omega[i])));
        }
    }

    void setLatitudes(Rk4States states, int count, WaypointArrays waypoints, int first) {
        for (int i = 0; i < count; i++) {
            double fromAxis = Trig.norm(towardsNode(states.x[i]), sinAlpha0 * states.y[i]);
            states.vectors.set(i, fma(cosAlpha0, states.y[i], 0), axisRatio * fromAxis);
        }
        double[] lat = states.vectors.directions(count);
        for (int i = 0; i < count; i++) {
            waypoints.setLat(first + i, Math.abs(lat[i]) > 90 ? Math.copySign(90, lat[i]) : lat[i]);
        }
    }

    void setAzimuths(Rk4States states, int count, WaypointArrays waypoints, int first) {
        for (int i = 0; i < count; i++) {
            double towardsNode = towardsNode(states.x[i]);
            double east = fma(sinAlpha0, Trig.norm(towardsNode, states.y[i]), 0);
            waypoints.setAzimuth(first + i, Trig.atan2(east, cosAlpha0 * towardsNode));
        }
    }

    /** Returns cos(sigma), on the scale on which y is sin(sigma). */
    private double towardsNode(double x) {
        return fma(m, x, OFF_POLE);
    }
}
