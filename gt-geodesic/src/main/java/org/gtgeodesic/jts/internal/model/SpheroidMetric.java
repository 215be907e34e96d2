package org.gtgeodesic.jts.internal.model;

import java.io.Serializable;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.RhumbSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.precise.PathMeasurer;
import org.gtgeodesic.jts.LineType;
import org.locationtech.jts.geom.Coordinate;

/** A spheroid with its precise solver, and the type of line that edges follow on it. Coordinates here hold longitude and latitude. */
public record SpheroidMetric(Spheroid spheroid, GeodesicSolver solver, EdgeSolver edges) implements Serializable {
    private static final SpheroidMetric WGS84 = create(Spheroid.WGS84);
    private static final RhumbSolver WGS84_RHUMBS = RhumbSolver.of(Spheroid.WGS84);

    public static SpheroidMetric of(Spheroid spheroid) {
        return spheroid.equals(Spheroid.WGS84) ? WGS84 : create(spheroid);
    }

    private static SpheroidMetric create(Spheroid spheroid) {
        return tracedBy(GeodesicTracer.of(spheroid));
    }

    /** Returns the metric of a tracer's spheroid, with geodesic edges that the tracer follows. */
    public static SpheroidMetric tracedBy(GeodesicTracer tracer) {
        GeodesicSolver solver = GeodesicSolver.of(tracer.spheroid());
        return new SpheroidMetric(
                tracer.spheroid(), solver, new GeodesicEdgeSolver(solver, tracer, new PathMeasurer(tracer.spheroid())));
    }

    /** Returns the metric for edges of a type. Straight edges are compared with geodesics. */
    public SpheroidMetric along(LineType type) {
        SpheroidMetric geodesics = edges instanceof RhumbEdgeSolver rhumbs ? rhumbs.geodesics() : this;
        return switch (type) {
            case GEODESIC, STRAIGHT -> geodesics;
            case RHUMB -> edges.isGeodesic() ? rhumbLines() : this;
        };
    }

    private SpheroidMetric rhumbLines() {
        RhumbSolver rhumbs = spheroid.equals(Spheroid.WGS84) ? WGS84_RHUMBS : RhumbSolver.of(spheroid);
        return new SpheroidMetric(spheroid, solver, new RhumbEdgeSolver(rhumbs, of(spheroid)));
    }

    public double radius() {
        return spheroid.equatorialRadius();
    }

    /** Returns the most metres in a degree, in any direction. No radius of curvature is above a^2 / b. */
    public double longestDegree() {
        return Math.toRadians(radius()) / (1 - spheroid.flattening());
    }

    /** Returns the length of a meridian from pole to pole: the greatest distance between two points. */
    public double halfMeridian() {
        return solver.distance(0, -90, 0, 90);
    }

    public double distance(Coordinate from, Coordinate to) {
        return solver.distance(from.x, from.y, to.x, to.y);
    }

    /** Returns the line that an edge between two points follows. */
    public Geodesic line(Coordinate from, Coordinate to) {
        return edges.between(from.x, from.y, to.x, to.y);
    }

    /** Returns the distance of a parallel from the axis. */
    public double parallelRadius(double lat) {
        double sin = Math.sin(Math.toRadians(lat));
        double cos = Math.sin(Math.toRadians(90 - Math.abs(lat)));
        return radius() * cos / Math.sqrt(1 - eccentricitySquared() * sin * sin);
    }

    /** Returns the area of the whole zone between the equator and a parallel, negative in the south. */
    public double zoneArea(double lat) {
        if (Math.abs(lat) == 90) {
            return Math.copySign(spheroid.surfaceArea() / 2, lat);
        }
        double sin = Math.sin(Math.toRadians(lat));
        double eSin = Math.sqrt(eccentricitySquared()) * Math.abs(sin);
        double atanhRatio = eSin == 0 ? 1 : Math.log1p(2 * eSin / (1 - eSin)) / (2 * eSin);
        double b = spheroid.polarRadius();
        return Math.PI * b * b * sin * (1 / (1 - eSin * eSin) + atanhRatio);
    }

    private double eccentricitySquared() {
        return spheroid.flattening() * (2 - spheroid.flattening());
    }
}
