package org.gtgeodesic.core;

import java.io.Serializable;
import org.gtgeodesic.core.internal.kivioja.KiviojaTracer;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.SolvingTracer;
import org.gtgeodesic.core.internal.method.Stations;
import org.gtgeodesic.core.internal.method.Tracer;
import org.gtgeodesic.core.internal.method.WaypointArrays;
import org.gtgeodesic.core.internal.precise.PreciseSolver;
import org.gtgeodesic.core.internal.rk4.Rk4Tracer;
import org.gtgeodesic.core.internal.vincenty.VincentySolver;

/**
 * Places waypoints along a solved geodesic. Immutable, thread-safe and serializable.
 *
 * <pre>{@code
 * Geodesic line = GeodesicSolver.of(Spheroid.WGS84).inverse(139.78, 35.55, -118.41, 33.94);
 * Waypoints waypoints = GeodesicTracer.of(Spheroid.WGS84).trace(line, 100);
 * }</pre>
 *
 * <p>A line may have any length, negative too, and may start at, end at or cross a pole. A waypoint at either end has
 * exactly the line's own values; the longitudes of the others are in [-180, 180]. With the default method, {@link
 * GeodesicMethod#RK4}, every waypoint is within 2e-12 of the equatorial radius of its true place, and on Earth within
 * 0.01 mm. Beyond about 100 circuits the rounding of the distance itself can add to that.
 *
 * <p>The work of one call is bounded at a second or two: 10 million steps and 10 million segments with {@code rk4};
 * 4.1 million steps with the Kivioja methods; one million segments with the other methods (50,000 with {@code precise}
 * at a flattening above 0.1). A request for more is refused before any work is done.
 */
public final class GeodesicTracer implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_RK4_SEGMENTS = 10_000_000;
    private static final int MAX_OTHER_SEGMENTS = 1_000_000;

    /** Above this flattening the precise method needs ever longer series, and up to twenty times as long a waypoint. */
    private static final double VERY_FLAT = 0.1;

    private static final int MAX_VERY_FLAT_SEGMENTS = 50_000;

    /** The longest line, in equatorial radii. Beyond it the rounding of a distance is a millimetre on Earth. */
    private static final int MAX_RADII = 1_000_000;

    /** How far a trace may land from the line's end, in degrees of arc: far more than any two methods differ. */
    private static final double MAX_MISS = 5e-4;

    private final Spheroid spheroid;
    private final GeodesicMethod method;
    private final double step;
    private final transient Tracer tracer;

    private GeodesicTracer(Spheroid spheroid, GeodesicMethod method, double step) {
        this.spheroid = spheroid;
        this.method = method;
        this.step = Checks.positive("the step", step);
        this.tracer = implementation(spheroid, method, step);
    }

    static Tracer implementation(Spheroid spheroid, GeodesicMethod method, double step) {
        return switch (method) {
            case PRECISE -> new SolvingTracer(new PreciseSolver(spheroid));
            case VINCENTY -> new SolvingTracer(new VincentySolver(spheroid));
            case RK4 -> new Rk4Tracer(spheroid);
            case KIVIOJA, KIVIOJA_1971 -> new KiviojaTracer(spheroid, method, step);
        };
    }

    /** Returns a tracer that uses {@link GeodesicMethod#RK4}. */
    public static GeodesicTracer of(Spheroid spheroid) {
        return of(spheroid, GeodesicMethod.RK4);
    }

    /**
     * Returns a tracer that uses the given method, with a step of 100 m if the method takes one.
     *
     * @throws MethodFailureException if the method does not suit the spheroid
     */
    public static GeodesicTracer of(Spheroid spheroid, GeodesicMethod method) {
        return of(spheroid, method, Tracer.DEFAULT_STEP);
    }

    /**
     * Returns a tracer that uses the given method and step.
     *
     * @param step the longest step of the two Kivioja methods, in metres; the other methods do not use it
     * @throws MethodFailureException if the method does not suit the spheroid
     */
    public static GeodesicTracer of(Spheroid spheroid, GeodesicMethod method, double step) {
        return new GeodesicTracer(spheroid, method, step);
    }

    /** Returns the spheroid on which lines are traced. */
    public Spheroid spheroid() {
        return spheroid;
    }

    /** Returns the method that traces them. */
    public GeodesicMethod method() {
        return method;
    }

    /**
     * Returns the {@code segments + 1} waypoints that cut a line into equal lengths.
     *
     * @param line a geodesic that was solved on this tracer's spheroid
     * @throws MethodFailureException if the method cannot trace this line
     */
    public Waypoints trace(Geodesic line, int segments) {
        return new Waypoints(follow(line, stations(line, segments), true));
    }

    /**
     * Returns one waypoint for each of the given distances.
     *
     * @param line a geodesic that was solved on this tracer's spheroid
     * @param distances metres from the start, in order from 0 to the line's distance; the ends need not be among them
     * @throws MethodFailureException if the method cannot trace this line
     */
    public Waypoints trace(Geodesic line, double[] distances) {
        return new Waypoints(follow(line, stations(line, distances), true));
    }

    /** Returns the places of {@link #trace(Geodesic, int)} as longitude, latitude, longitude and so on. It is faster. */
    public double[] positions(Geodesic line, int segments) {
        return follow(line, stations(line, segments), false).positions();
    }

    /** Returns the places of {@link #trace(Geodesic, double[])} as longitude, latitude, longitude and so on. */
    public double[] positions(Geodesic line, double[] distances) {
        return follow(line, stations(line, distances), false).positions();
    }

    private Stations stations(Geodesic line, int segments) {
        check(line);
        if (segments < 1 || segments > maxSegments()) {
            throw new IllegalArgumentException("the number of segments must be from 1 to " + maxSegments()
                    + " with the " + method + " method, but is " + segments);
        }
        return Stations.even(line.distance(), segments);
    }

    private Stations stations(Geodesic line, double[] distances) {
        check(line);
        if (distances.length > maxSegments() + 1) {
            throw new IllegalArgumentException("the number of distances must be at most " + (maxSegments() + 1)
                    + " with the " + method + " method, but is " + distances.length);
        }
        return Stations.listed(line.distance(), distances);
    }

    private int maxSegments() {
        if (method == GeodesicMethod.PRECISE && spheroid.flattening() > VERY_FLAT) {
            return MAX_VERY_FLAT_SEGMENTS;
        }
        return method == GeodesicMethod.RK4 ? MAX_RK4_SEGMENTS : MAX_OTHER_SEGMENTS;
    }

    private static void check(Geodesic line) {
        Checks.finite("lon1", line.lon1());
        Checks.latitude("lat1", line.lat1());
        Checks.finite("lon2", line.lon2());
        Checks.latitude("lat2", line.lat2());
        Checks.finite("distance", line.distance());
        Checks.finite("azimuth1", line.azimuth1());
        Checks.finite("azimuth2", line.azimuth2());
    }

    private WaypointArrays follow(Geodesic line, Stations stations, boolean withAzimuths) {
        int first = stations.firstUnderWay();
        if (first == stations.size() || stations.distance(first) == line.distance()) {
            return withExactEnds(line, new WaypointArrays(stations, withAzimuths), first);
        }
        if (Math.abs(line.distance()) > MAX_RADII * spheroid.equatorialRadius()) {
            throw new IllegalArgumentException("the distance of a traced line must be at most " + MAX_RADII
                    + " times the equatorial radius, but is " + line.distance() + " m");
        }
        WaypointArrays waypoints = tracer.trace(Departure.of(line), stations, withAzimuths);
        checkLanding(line, waypoints, stations.size() - 1);
        return withExactEnds(line, waypoints, first);
    }

    private static WaypointArrays withExactEnds(Geodesic line, WaypointArrays waypoints, int firstUnderWay) {
        for (int i = 0; i < firstUnderWay; i++) {
            waypoints.set(i, line.lon1(), line.lat1(), line.azimuth1());
        }
        // Even a line of no length ends on its end, which may be its start by another longitude.
        int last = waypoints.size() - 1;
        int lowest = firstUnderWay > last ? Math.max(1, last) : firstUnderWay;
        for (int i = last; i >= lowest && waypoints.distance(i) == line.distance(); i--) {
            waypoints.set(i, line.lon2(), line.lat2(), line.azimuth2());
        }
        return waypoints;
    }

    /** Refuses a line that belongs to another spheroid, or to none: its last segment would hide a jump. */
    private void checkLanding(Geodesic line, WaypointArrays waypoints, int last) {
        if (waypoints.distance(last) != line.distance()) {
            return;
        }
        // Lengths along a meridian and along a parallel, as fractions of the radius, are at least these.
        double axisRatio = 1 - spheroid.flattening();
        double north = Math.abs(waypoints.lat(last) - line.lat2()) * axisRatio * axisRatio;
        double east = Math.abs(Trig.normalize(waypoints.lon(last) - Trig.normalize(line.lon2())))
                * (1 - Math.abs(line.lat2()) / 90);
        if (!(north <= MAX_MISS && east <= MAX_MISS)) {
            throw new IllegalArgumentException("the line must be a geodesic of " + spheroid + ", but " + line
                    + " leads there to longitude " + waypoints.lon(last) + " and latitude " + waypoints.lat(last));
        }
    }

    private Object readResolve() {
        return new GeodesicTracer(spheroid, method, step);
    }
}
