package org.gtgeodesic.core.internal.rhumb;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Solver;

/**
 * The direct and inverse problems. Both are those of a plane, on which a degree of latitude has its mean length
 * between the two parallels, and a degree of longitude is shorter by the mean slope of the isometric latitude.
 */
public final class RhumbLines implements Solver {
    /** In equatorial radii (13 nm on Earth): a line that passes a pole by no more than this rounding ends there. */
    private static final double AT_POLE = 2e-15;

    private static final MathContext DIGITS_OF_A_LIMIT = new MathContext(12, RoundingMode.DOWN);

    private final double radius;
    private final MeridianArc arc;
    private final IsometricLatitude psi;

    public RhumbLines(Spheroid spheroid) {
        radius = spheroid.equatorialRadius();
        arc = new MeridianArc(spheroid);
        psi = new IsometricLatitude(spheroid);
    }

    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        Zone zone = Zone.between(Latitude.of(lat1), Latitude.of(lat2));
        double east = reachesPole(zone) ? 0 : LongitudeDifference.rounded(lon1, lon2) / psi.perLatitude(zone) + 0.0;
        double north = lat2 - lat1 + 0.0;
        double azimuth = Trig.atan2(east, north);
        return new Geodesic(lon1, lat1, lon2, lat2, Trig.norm(east, north) * arc.meanDegree(zone), azimuth, azimuth);
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        double heading = Trig.normalize(azimuth);
        double east = distance * Trig.sin(heading);
        double north = distance * Trig.cos(heading);
        Latitude from = Latitude.of(lat1);
        Latitude to = north == 0 ? from : Latitude.of(arc.latitudeAfter(from, north));
        if (to.isPole() && north != 0) {
            double toPole = Math.abs(arc.between(from, to));
            if (Math.abs(north) > toPole + AT_POLE * radius) {
                throw pastPole(to, toPole / Math.abs(Trig.cos(heading)), distance);
            }
        }
        if (from.isPole() && east != 0) {
            throw new IllegalArgumentException("a rhumb line can leave a pole only along a meridian, so the azimuth"
                    + " must be " + (lat1 * distance > 0 ? 180 : 0) + ", but is " + azimuth);
        }
        double start = Trig.normalize(lon1);
        double sweep = east == 0 || to.isPole() ? 0 : sweep(Zone.between(from, to), east);
        if (!Double.isFinite(sweep)) {
            throw new IllegalArgumentException("the distance is too great for a longitude to be found: " + distance);
        }
        double lon2 = Trig.normalize(Trig.normalize(start + sweep) + Trig.sumError(start, sweep));
        return new Geodesic(lon1, lat1, lon2, to.degrees(), distance, heading, heading);
    }

    /** Returns the degrees of longitude for so many metres east, which a navigator calls the departure. */
    private double sweep(Zone zone, double east) {
        return east / arc.meanDegree(zone) * psi.perLatitude(zone);
    }

    private static boolean reachesPole(Zone zone) {
        return zone.south().isPole() || zone.north().isPole();
    }

    private static IllegalArgumentException pastPole(Latitude pole, double limit, double distance) {
        String metres = new BigDecimal(Math.copySign(limit, distance), DIGITS_OF_A_LIMIT)
                .stripTrailingZeros()
                .toPlainString();
        return new IllegalArgumentException("the rhumb line ends at the " + (pole.degrees() > 0 ? "north" : "south")
                + " pole after " + metres + " m, but the distance is "
                + BigDecimal.valueOf(distance).stripTrailingZeros().toPlainString() + " m");
    }
}
