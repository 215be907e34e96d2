package org.gtgeodesic.core;

import java.io.Serializable;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.method.IntegratingSolver;
import org.gtgeodesic.core.internal.method.Solver;
import org.gtgeodesic.core.internal.method.Tracer;
import org.gtgeodesic.core.internal.precise.PreciseSolver;
import org.gtgeodesic.core.internal.vincenty.VincentySolver;

/**
 * Solves the direct and the inverse problem on one spheroid. Immutable, thread-safe and cheap to create.
 *
 * <p>Longitudes and azimuths may be any finite number. At a pole, an azimuth is that of a point just beside the pole
 * on the given meridian. Where several lines are equally short, the precise method chooses as GeographicLib does.
 *
 * <p>Any other method throws {@link MethodFailureException} where it cannot give a right answer. Those that integrate
 * along the line do so for every inverse problem.
 */
public final class GeodesicSolver implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Spheroid spheroid;
    private final GeodesicMethod method;
    private final double step;
    private final transient Solver solver;

    private GeodesicSolver(Spheroid spheroid, GeodesicMethod method, double step) {
        this.spheroid = spheroid;
        this.method = method;
        this.step = Checks.positive("the step", step);
        this.solver = switch (method) {
            case PRECISE -> new PreciseSolver(spheroid);
            case VINCENTY -> new VincentySolver(spheroid);
            case RK4, KIVIOJA, KIVIOJA_1971 ->
                new IntegratingSolver(method, GeodesicTracer.implementation(spheroid, method, step));
        };
    }

    /** Returns the precise solver, which is accurate to round-off for every line. */
    public static GeodesicSolver of(Spheroid spheroid) {
        return of(spheroid, GeodesicMethod.PRECISE);
    }

    /**
     * Returns a solver that uses the given method, with a step of 100 m if the method takes one.
     *
     * @throws MethodFailureException if the method does not suit the spheroid
     */
    public static GeodesicSolver of(Spheroid spheroid, GeodesicMethod method) {
        return of(spheroid, method, Tracer.DEFAULT_STEP);
    }

    /**
     * Returns a solver that uses the given method and step.
     *
     * @param step the longest step of the two Kivioja methods, in metres; the other methods do not use it
     * @throws MethodFailureException if the method does not suit the spheroid
     */
    public static GeodesicSolver of(Spheroid spheroid, GeodesicMethod method, double step) {
        return new GeodesicSolver(spheroid, method, step);
    }

    /** Returns the spheroid on which lines are solved. */
    public Spheroid spheroid() {
        return spheroid;
    }

    /** Returns the method by which lines are solved. */
    public GeodesicMethod method() {
        return method;
    }

    /** Returns the line that leaves a point at an azimuth. The distance may be negative, or many circuits long. */
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        Checks.finite("lon1", lon1);
        Checks.latitude("lat1", lat1);
        Checks.finite("azimuth", azimuth);
        Checks.finite("distance", distance);
        return solver.direct(lon1, lat1, azimuth, distance);
    }

    /** Returns the shortest line between two points. */
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        Checks.ends(lon1, lat1, lon2, lat2);
        return solver.inverse(lon1, lat1, lon2, lat2);
    }

    /** Returns the length of the shortest line between two points: that of {@link #inverse}, but sooner. */
    public double distance(double lon1, double lat1, double lon2, double lat2) {
        Checks.ends(lon1, lat1, lon2, lat2);
        return solver.distance(lon1, lat1, lon2, lat2);
    }

    private Object readResolve() {
        return of(spheroid, method, step);
    }
}
