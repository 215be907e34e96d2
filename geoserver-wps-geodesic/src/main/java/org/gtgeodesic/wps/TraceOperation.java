package org.gtgeodesic.wps;

import java.util.List;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Follows a geodesic, and gives it as one line or as its waypoints. */
final class TraceOperation implements Operation {
    private static final List<Column> WAYPOINT_COLUMNS = List.of(
            new Column("waypoint", Integer.class),
            new Column("lon", Double.class),
            new Column("lat", Double.class),
            new Column("distance", Double.class),
            new Column("azimuth", Double.class));

    private final Fields fields;
    private final Geodesy geodesy;
    private final boolean hasEnds;
    private final boolean asPoints;
    private final Function<SimpleFeature, Geodesic> lines;
    private final GeodesicSolver solver;
    private final GeodesicDensifier densifier;
    private final Antimeridian antimeridian;

    TraceOperation(Arguments arguments, Layer layer, Fields fields) {
        this.fields = fields;
        geodesy = new Geodesy(arguments, Layer.horizontal(layer.crs()), Inputs.TRACE_METHOD);
        hasEnds = fields.hasEnds();
        asPoints = arguments.choice(Inputs.SHAPE).equals("points");
        lines = hasEnds
                ? Lines.betweenEnds(fields, geodesy.inverseSolver())
                : Lines.alongAzimuth(fields, GeodesicSolver.of(geodesy.spheroid()));
        solver = geodesy.solver();
        densifier = geodesy.densifier();
        antimeridian = geodesy.antimeridian();
    }

    @Override
    public Output output() {
        return asPoints
                ? new Output(Point.class, geodesy.resultCrs(), WAYPOINT_COLUMNS, null)
                : new Output(Geometry.class, geodesy.resultCrs(), LineAttributes.COLUMNS, fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geodesic planned = lines.apply(row);
        long vertices = densifier.estimateVertices(planned);
        return new Task(asPoints ? vertices : 1, vertices, geodesy.steps(planned.distance()), checkpoint -> {
            Geodesic line = endsWhereTheMethodDoes() ? Lines.again(planned, solver) : planned;
            checkpoint.run();
            return asPoints ? points(densifier.waypoints(line)) : List.of(line(line, checkpoint));
        });
    }

    /** The published methods are chosen to see their own answer; the default ends on the exact point. */
    private boolean endsWhereTheMethodDoes() {
        return !hasEnds && solver.method() != GeodesicMethod.RK4 && solver.method() != GeodesicMethod.PRECISE;
    }

    private Result line(Geodesic line, Runnable checkpoint) {
        return new Result(
                densifier.line(line, checkpoint),
                hasEnds
                        ? LineAttributes.ofInverse(line, geodesy.unit())
                        : LineAttributes.ofDirect(line, geodesy.unit()));
    }

    private List<Result> points(Waypoints waypoints) {
        double[] lon = longitudes(waypoints);
        // A point that the CRS cannot show must fail its row now, and not after the row's first points have gone out.
        for (int i = 0; i < lon.length; i++) {
            geodesy.point(lon[i], waypoints.lat(i));
        }
        return new ComputedList<>(
                lon.length,
                i -> new Result(
                        geodesy.point(lon[i], waypoints.lat(i)),
                        List.of(
                                i,
                                lon[i],
                                waypoints.lat(i),
                                waypoints.distance(i) / geodesy.unit().metres(),
                                LineAttributes.compass(waypoints.azimuth(i))),
                        Integer.toString(i),
                        null));
    }

    private double[] longitudes(Waypoints waypoints) {
        double[] lon = new double[waypoints.size()];
        for (int i = 0; i < lon.length; i++) {
            double centre =
                    switch (antimeridian) {
                        case SPLIT -> 0;
                        case WRAP360 -> 180;
                        case CONTINUOUS -> i == 0 ? waypoints.lon(0) : lon[i - 1];
                    };
            lon[i] = waypoints.lon(i) - 360 * Math.rint((waypoints.lon(i) - centre) / 360);
        }
        return lon;
    }
}
