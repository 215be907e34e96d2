package org.gtgeodesic.core.internal.kivioja;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.WaypointArrays;

/**
 * A point that steps along {@link KiviojaEquations} by either scheme of Thomas and Featherstone's paper.
 *
 * <p>Two things are integrated: the longitude, and one angle, which is the latitude or the azimuth according to the
 * band. The angle is held as its sine and cosine and is turned by each increment, so that it keeps its relative
 * accuracy next to 0, 90 and 180 degrees alike.
 */
final class KiviojaIntegration {
    /** Up to this many radians, two terms of Taylor's series give a sine or a versine to round-off. */
    private static final double SMALL_TURN = 0x1p-12;

    /** Which equations apply. */
    private enum Band {
        /** Equation (1) for the latitude, which runs on past 90 degrees. The others would divide by zero. */
        MERIDIAN,
        /** Equations (4), (5) and (6). On the equator they hold the latitude at exactly zero. */
        LATITUDE,
        /** Equations (11), (12) and (13). */
        AZIMUTH
    }

    private final KiviojaEquations equations;
    private final Departure departure;
    private final double sinHalfVertex;
    private Band band;
    private double sin;
    private double cos;

    /** The sign of the root: of cos(alpha) while the latitude is integrated, and of phi while the azimuth is. */
    private double branch;

    private double longitude;
    private double longitudeLost;

    /** The rate of the longitude at the stage that was last evaluated. */
    private double longitudeRate;

    /** Starts in the band of the departure if the scheme switches, and otherwise with the latitude. */
    KiviojaIntegration(KiviojaEquations equations, Departure departure, boolean switches) {
        this.equations = equations;
        this.departure = departure;
        sinHalfVertex = Trig.sin(equations.vertexLatitude() / 2);
        double sinLat = equations.isEquator() ? 0 : Trig.sin(departure.lat());
        if (switches && !equations.isMeridian() && Math.abs(sinLat) > sinHalfVertex) {
            band = Band.AZIMUTH;
            sin = Trig.sin(departure.azimuth());
            cos = Trig.cos(departure.azimuth());
            branch = Math.signum(sinLat);
        } else {
            band = equations.isMeridian() ? Band.MERIDIAN : Band.LATITUDE;
            sin = sinLat;
            cos = Trig.cos(departure.lat());
            branch = Math.abs(departure.azimuth()) <= 90 ? 1 : -1;
        }
    }

    /**
     * Stages 4 and 5 of section 3: Kivioja's step, which is the midpoint method.
     *
     * @return false if the step has met the latitude of a vertex, where equation (4) stalls, or has leapt a pole
     */
    boolean secondOrderStep(double step) {
        double toMiddle = step / 2 * rate(0);
        boolean leapsPole = turnedCos(toMiddle) < 0;
        double atMiddle = rate(toMiddle);
        move(step * atMiddle, step * longitudeRate);
        boolean canStall = band == Band.LATITUDE && !equations.isEquator();
        return !leapsPole && cos >= 0 && (!canStall || equations.cosAzimuth(sin, cos) > 0);
    }

    /** Stages 4' and 5' of section 4, and then a change of equations if the point has crossed phiMax / 2. */
    void fourthOrderStep(double step) {
        double j1 = step * rate(0);
        double k1 = step * longitudeRate;
        double j2 = step * rate(j1 / 2);
        double k2 = step * longitudeRate;
        double j3 = step * rate(j2 / 2);
        double k3 = step * longitudeRate;
        double j4 = step * rate(j3);
        double k4 = step * longitudeRate;
        move((j1 + 2 * (j2 + j3) + j4) * (1.0 / 6), (k1 + 2 * (k2 + k3) + k4) * (1.0 / 6));
        if (band == Band.LATITUDE && Math.abs(sin) > sinHalfVertex) {
            enter(Band.AZIMUTH, equations.sinAzimuth(cos), branch * equations.cosAzimuth(sin, cos), sin);
        } else if (band == Band.AZIMUTH && equations.sinLatitude(sin, cos) <= sinHalfVertex) {
            enter(Band.LATITUDE, branch * equations.sinLatitude(sin, cos), equations.cosLatitude(sin, cos), cos);
        }
    }

    /** Returns the distance over which the rates change greatly: that from the polar axis, where it matters. */
    double lengthScale() {
        return band == Band.AZIMUTH ? Math.abs(equations.distanceFromAxis(sin)) : 1;
    }

    /** Sets a waypoint to where the point is. */
    void place(WaypointArrays waypoints, int index) {
        if (band == Band.MERIDIAN) {
            boolean pastPole = cos < 0;
            double lon = pastPole ? Trig.normalize(departure.lon() + 180) : departure.lon();
            waypoints.set(index, lon, Trig.atan2(sin, Math.abs(cos)), pastPole == (branch > 0) ? 180 : 0);
            return;
        }
        double lon = Trig.normalize(departure.lon() + longitude * Trig.DEGREE);
        if (band == Band.LATITUDE) {
            double azimuth = Trig.atan2(equations.sinAzimuth(cos), branch * equations.cosAzimuth(sin, cos));
            waypoints.set(index, lon, Trig.atan2(sin, cos), azimuth);
        } else {
            double lat = Trig.atan2(branch * equations.sinLatitude(sin, cos), equations.cosLatitude(sin, cos));
            waypoints.set(index, lon, lat, Trig.atan2(sin, cos));
        }
    }

    /** Returns the rate of the angle where it has grown by the increment, and records that of the longitude. */
    private double rate(double increment) {
        double stageSin = turnedSin(increment);
        double stageCos = turnedCos(increment);
        if (band == Band.AZIMUTH) {
            longitudeRate = equations.longitudeRateByAzimuth(stageSin);
            return branch * longitudeRate * equations.sinLatitude(stageSin, stageCos);
        }
        if (band == Band.LATITUDE) {
            longitudeRate = equations.longitudeRateByLatitude(stageCos);
            return branch * equations.latitudeRate(stageSin, stageCos);
        }
        return branch * equations.meridianRate(stageCos);
    }

    private void move(double increment, double longitudeIncrement) {
        double newSin = turnedSin(increment);
        cos = turnedCos(increment);
        sin = newSin;
        // Summed plainly, the equal increments along the equator would drift by a fifth of a millimetre.
        double change = longitudeIncrement + longitudeLost;
        longitudeLost = Trig.sumError(longitude, change);
        longitude += change;
    }

    private void enter(Band next, double nextSin, double nextCos, double signOfRoot) {
        double norm = Trig.norm(nextSin, nextCos);
        band = next;
        sin = nextSin / norm;
        cos = nextCos / norm;
        branch = Math.signum(signOfRoot);
    }

    private double turnedSin(double turn) {
        return turn == 0 ? sin : sin + fma(cos, sine(turn), -sin * versine(turn));
    }

    private double turnedCos(double turn) {
        return turn == 0 ? cos : cos - fma(sin, sine(turn), cos * versine(turn));
    }

    private static double sine(double x) {
        double x2 = x * x;
        return Math.abs(x) < SMALL_TURN ? fma(-x * x2, 1.0 / 6, x) : Math.sin(x);
    }

    private static double versine(double x) {
        double x2 = x * x;
        return Math.abs(x) < SMALL_TURN ? x2 * fma(x2, -1.0 / 24, 0.5) : 2 * Math.pow(Math.sin(x / 2), 2);
    }
}
