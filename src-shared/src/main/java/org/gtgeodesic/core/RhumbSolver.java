package org.gtgeodesic.core;

import java.io.Serializable;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.method.Stations;
import org.gtgeodesic.core.internal.rhumb.RhumbArea;
import org.gtgeodesic.core.internal.rhumb.RhumbLines;
import org.gtgeodesic.core.internal.rhumb.RhumbTracer;

/**
 * Solves rhumb lines, which keep one azimuth, to round-off on any spheroid. Immutable, thread-safe and serializable.
 *
 * <pre>{@code
 * Geodesic line = RhumbSolver.of(Spheroid.WGS84).inverse(-73.78, 40.64, -0.46, 51.47);
 * double course = line.azimuth1();
 * }</pre>
 *
 * <p>A line comes as a {@link Geodesic} record whose two azimuths are equal. Trace it here, not with a {@link
 * GeodesicTracer}. Longitudes and azimuths may be any finite number.
 *
 * <p>A rhumb line never passes a pole. The line between a pole and another point is that point's meridian, with an
 * azimuth of 0 or 180; from pole to pole it is the meridian of the start.
 */
public final class RhumbSolver implements Serializable {
    private static final long serialVersionUID = 1L;

    /** As many as take a second or two on Earth. */
    private static final int MAX_SEGMENTS = 10_000_000;

    private final Spheroid spheroid;
    private final transient RhumbLines lines;
    private final transient RhumbTracer tracer;
    private final transient RhumbArea areas;

    private RhumbSolver(Spheroid spheroid) {
        this.spheroid = spheroid;
        lines = new RhumbLines(spheroid);
        tracer = new RhumbTracer(spheroid, lines);
        areas = new RhumbArea(spheroid);
    }

    /** Returns the solver for a spheroid. */
    public static RhumbSolver of(Spheroid spheroid) {
        return new RhumbSolver(spheroid);
    }

    /** Returns the spheroid on which lines are solved. */
    public Spheroid spheroid() {
        return spheroid;
    }

    /**
     * Returns the line that holds an azimuth for a distance, which may be negative or many circuits long.
     *
     * @throws IllegalArgumentException if it would pass a pole, with the distance at which it ends there; or if it
     *     would leave a pole other than along the meridian of {@code lon1}
     */
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        Checks.finite("lon1", lon1);
        Checks.latitude("lat1", lat1);
        Checks.finite("azimuth", azimuth);
        Checks.finite("distance", distance);
        return lines.direct(lon1, lat1, azimuth, distance);
    }

    /** Returns the shortest rhumb line between two points. Between opposite meridians it runs east if lon2 is the greater. */
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        Checks.ends(lon1, lat1, lon2, lat2);
        return lines.inverse(lon1, lat1, lon2, lat2);
    }

    /**
     * Returns the {@code segments + 1} waypoints that cut a line into equal lengths.
     *
     * @param line a rhumb line that was solved on this spheroid
     * @param segments from 1 to 10 million
     */
    public Waypoints trace(Geodesic line, int segments) {
        if (segments < 1 || segments > MAX_SEGMENTS) {
            throw new IllegalArgumentException(
                    "the number of segments must be from 1 to " + MAX_SEGMENTS + ", but is " + segments);
        }
        return trace(line, Stations.even(line.distance(), segments));
    }

    /**
     * Returns one waypoint for each of the given distances.
     *
     * @param line a rhumb line that was solved on this spheroid
     * @param distances metres from the start, in order from 0 to the line's distance; the ends need not be among them
     */
    public Waypoints trace(Geodesic line, double[] distances) {
        if (distances.length > MAX_SEGMENTS + 1) {
            throw new IllegalArgumentException(
                    "the number of distances must be at most " + (MAX_SEGMENTS + 1) + ", but is " + distances.length);
        }
        return trace(line, Stations.listed(line.distance(), distances));
    }

    private Waypoints trace(Geodesic line, Stations stations) {
        Checks.ends(line.lon1(), line.lat1(), line.lon2(), line.lat2());
        Checks.finite("distance", line.distance());
        Checks.finite("azimuth1", line.azimuth1());
        tracer.check(line);
        return new Waypoints(tracer.trace(line, stations));
    }

    /**
     * Returns the square metres between the line from one point to another, their two meridians and the equator. They
     * are positive for a line that runs east in the northern hemisphere, or west in the southern.
     */
    public double areaToEquator(double lon1, double lat1, double lon2, double lat2) {
        Checks.ends(lon1, lat1, lon2, lat2);
        return areas.toEquator(lon1, lat1, lon2, lat2);
    }

    /**
     * Returns the square metres on the smaller side of a ring of rhumb lines, with the signs and rules of {@link
     * GeodesicArea#ofRing}.
     */
    public double areaOfRing(double[] lon, double[] lat) {
        Checks.sameLength("lat", lat, "lon", lon.length);
        Checks.allFinite("lon", lon, 0, lon.length);
        Checks.allLatitudes("lat", lat, 0, lat.length);
        return areas.ofRing(lon, lat);
    }

    private Object readResolve() {
        return of(spheroid);
    }
}
