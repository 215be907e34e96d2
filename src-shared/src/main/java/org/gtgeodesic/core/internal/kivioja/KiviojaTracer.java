package org.gtgeodesic.core.internal.kivioja;

import java.util.Locale;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.Stations;
import org.gtgeodesic.core.internal.method.Tracer;
import org.gtgeodesic.core.internal.method.WaypointArrays;
import org.gtgeodesic.core.internal.rk4.Rk4Tracer;

/**
 * The two fixed-step methods of Thomas and Featherstone's paper: Kivioja's own (section 3), and their fourth-order
 * extension that switches equations (section 4).
 *
 * <p>The stretch between two waypoints is cut into equal steps, as in stage 1. There are two additions to the paper.
 * The fourth-order scheme shortens its steps beside a pole, where the azimuth can swing round within one of them. And
 * as a fixed step says nothing of its own error, the finished waypoints are compared with those of the rk4 method:
 * they are then returned unchanged, or refused.
 */
public final class KiviojaTracer implements Tracer {
    /** Steps shrink within this many of them from the polar axis. No line of the paper's study comes so close. */
    private static final double POLAR_STEPS = 64;

    /** The longest line, in equatorial radii. It bounds the number of passes by a pole, and so of extra steps. */
    private static final int MAX_RADII = 1000;

    /** A call cannot be cancelled, so it must end within a second. This allows any shortest line on Earth at 5 m. */
    private static final int MAX_FIXED_STEPS = 4_100_000;

    // These three are in equatorial radii. On Earth the last two are 0.6 mm and 6 m.
    private static final double MAX_POLAR_ZONE = 0.1;
    private static final double MIN_TOLERANCE = 1e-10;
    private static final double MAX_TOLERANCE = 1e-6;

    /** An azimuth may be this many times further out, in radians, than a position: (6) magnifies near a vertex. */
    private static final double HEADING_ALLOWANCE = 100;

    private final Spheroid spheroid;
    private final GeodesicMethod method;
    private final double step;

    public KiviojaTracer(Spheroid spheroid, GeodesicMethod method, double step) {
        this.spheroid = spheroid;
        this.method = method;
        this.step = step;
    }

    @Override
    public WaypointArrays trace(Departure departure, Stations stations, boolean withAzimuths) {
        checkWork(stations.length());
        WaypointArrays waypoints = integrate(departure, stations);
        compare(waypoints, new Rk4Tracer(spheroid).trace(departure, stations, true), stations.firstUnderWay());
        return waypoints;
    }

    private void checkWork(double length) {
        if (Math.abs(length) > MAX_RADII * spheroid.equatorialRadius()) {
            throw new MethodFailureException(
                    method, "follows a line for at most " + MAX_RADII + " radii, but the distance is " + length + " m");
        }
        if (Math.abs(length) / step > MAX_FIXED_STEPS) {
            throw new IllegalArgumentException("the step must be long enough to cover the distance of " + length
                    + " m in " + MAX_FIXED_STEPS + " steps, but is " + step + " m");
        }
    }

    private WaypointArrays integrate(Departure departure, Stations stations) {
        boolean fourthOrder = method == GeodesicMethod.KIVIOJA;
        KiviojaEquations equations = new KiviojaEquations(spheroid, departure);
        KiviojaIntegration point = new KiviojaIntegration(equations, departure, fourthOrder);
        WaypointArrays waypoints = new WaypointArrays(stations, true);
        double reached = 0;
        for (int i = stations.firstUnderWay(); i < stations.size(); i++) {
            double stretch = stations.distance(i) - reached;
            int steps = stretch == 0 ? 0 : (int) Math.max(1, Math.ceil(Math.abs(stretch) / step));
            double stepInRadii = stretch / steps / spheroid.equatorialRadius();
            if (fourthOrder) {
                takeFourthOrderSteps(point, steps, stepInRadii);
            } else {
                takeSecondOrderSteps(point, steps, stepInRadii, equations);
            }
            point.place(waypoints, i);
            reached = stations.distance(i);
        }
        return waypoints;
    }

    private void takeSecondOrderSteps(KiviojaIntegration point, int steps, double each, KiviojaEquations equations) {
        for (int i = 0; i < steps; i++) {
            if (!point.secondOrderStep(each)) {
                throw new MethodFailureException(
                        method,
                        String.format(
                                Locale.ROOT,
                                "cannot follow a line that reaches a vertex, or comes within a step of one,"
                                        + " as this line does at %.6f degrees from the equator",
                                equations.vertexLatitude()));
            }
        }
    }

    /**
     * In the polar zone a step is taken in pieces, in proportion to the distance from the axis. That distance then
     * changes by a fixed ratio with each piece, so that even the closest pass adds only some thousands of them.
     */
    private void takeFourthOrderSteps(KiviojaIntegration point, int steps, double each) {
        double zone = Math.min(MAX_POLAR_ZONE, POLAR_STEPS * step / spheroid.equatorialRadius());
        double longestPiece = Math.min(step / spheroid.equatorialRadius() / zone, 0.5);
        for (int i = 0; i < steps; i++) {
            double left = each;
            while (point.lengthScale() < zone && Math.abs(left) > longestPiece * point.lengthScale()) {
                double piece = Math.copySign(longestPiece * point.lengthScale(), each);
                point.fourthOrderStep(piece);
                left -= piece;
            }
            point.fourthOrderStep(left);
        }
    }

    /** Refuses waypoints that are further out than the step accounts for, or than is of any use. */
    private void compare(WaypointArrays waypoints, WaypointArrays check, int first) {
        double tolerance = tolerance();
        for (int i = first; i < waypoints.size(); i++) {
            Pose found = Pose.of(spheroid, waypoints, i);
            Pose expected = Pose.of(spheroid, check, i);
            double miss = found.distanceTo(expected);
            if (Double.isNaN(miss)) {
                throw stepTooLong("loses this line");
            }
            if (miss > tolerance) {
                throw stepTooLong(
                        String.format(Locale.ROOT, "is %.2g m off this line", miss * spheroid.equatorialRadius()));
            }
            if (!(found.angleTo(expected) <= HEADING_ALLOWANCE * tolerance)) {
                throw stepTooLong("loses the azimuth of this line");
            }
        }
    }

    /** In equatorial radii. At 100 m on Earth it is 0.8 mm for the fourth-order scheme and 8 mm for Kivioja's. */
    private double tolerance() {
        double stepInRadii = step / spheroid.equatorialRadius();
        double expected = (method == GeodesicMethod.KIVIOJA ? 0.5 : 5) * stepInRadii * stepInRadii;
        return Math.min(MAX_TOLERANCE, Math.max(MIN_TOLERANCE, expected));
    }

    private MethodFailureException stepTooLong(String outcome) {
        return new MethodFailureException(method, outcome + " with a step of " + step + " m, which is too long for it");
    }

    /** A place on the spheroid, in equatorial radii, and the unit vector of a heading there. Neither minds a pole. */
    private record Pose(double x, double y, double z, double headingX, double headingY, double headingZ) {
        static Pose of(Spheroid spheroid, WaypointArrays waypoints, int index) {
            double sinLon = Trig.sin(waypoints.lon(index));
            double cosLon = Trig.cos(waypoints.lon(index));
            double sinLat = Trig.sin(waypoints.lat(index));
            double cosLat = Trig.cos(waypoints.lat(index));
            double east = Trig.sin(waypoints.azimuth(index));
            double north = Trig.cos(waypoints.azimuth(index));
            double axisRatio = 1 - spheroid.flattening();
            double n = 1 / Trig.norm(cosLat, axisRatio * sinLat);
            return new Pose(
                    n * cosLat * cosLon,
                    n * cosLat * sinLon,
                    n * axisRatio * axisRatio * sinLat,
                    -east * sinLon - north * sinLat * cosLon,
                    east * cosLon - north * sinLat * sinLon,
                    north * cosLat);
        }

        double distanceTo(Pose other) {
            return Trig.norm(Trig.norm(x - other.x, y - other.y), z - other.z);
        }

        double angleTo(Pose other) {
            return Trig.norm(
                    Trig.norm(headingX - other.headingX, headingY - other.headingY), headingZ - other.headingZ);
        }
    }
}
