package org.gtgeodesic.wps.internal.operation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.gtgeodesic.wps.internal.run.ComputedList;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;

/** Follows a geodesic or a rhumb line, and gives it as one line or as its waypoints. */
public final class TraceOperation implements Drawable {
    private static final List<Column> WAYPOINT_COLUMNS = List.of(
            new Column("waypoint", Integer.class),
            new Column("lon", Double.class),
            new Column("lat", Double.class),
            new Column("distance", Double.class),
            new Column("azimuth", Double.class));

    private final InputLayer layer;
    private final Fields fields;
    private final GeodesicOptions options;
    private final boolean hasEnds;
    private final boolean asPoints;
    private final Function<SimpleFeature, Geodesic> lines;
    private final @Nullable Function<SimpleFeature, LineSegment> ends;
    private final GeodesicSolver solver;
    private final GeodesicDensifier densifier;
    private final Antimeridian antimeridian;

    public TraceOperation(Arguments arguments, InputLayer layer, Fields fields) {
        this.layer = layer;
        this.fields = fields;
        options = GeodesicOptions.ofSolvedLines(arguments, layer, Inputs.TRACE_METHOD);
        hasEnds = fields.hasEnds();
        asPoints = arguments.choice(Inputs.SHAPE).equals("points");
        lines = hasEnds
                ? LineReaders.betweenEnds(fields, options.inverse())
                : LineReaders.alongAzimuth(fields, options.exactDirect());
        ends = hasEnds ? LineReaders.ends(fields) : null;
        solver = options.solver();
        densifier = options.densifier();
        antimeridian = options.antimeridian();
    }

    @Override
    public Output output() {
        return asPoints
                ? new Output(Point.class, options.resultCrs(), WAYPOINT_COLUMNS, null)
                : new Output(Geometry.class, options.resultCrs(), LineAttributes.COLUMNS, fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        return task(lines.apply(row));
    }

    @Override
    public Optional<MapPainter> painter(MapWindow window) {
        return MapPainter.of(window, layer, options, densifier);
    }

    @Override
    public Task prepare(SimpleFeature row, MapPainter painter) {
        // Where the ends are given, a line that is skipped need not even be solved.
        if (ends != null && painter.skips(ends.apply(row))) {
            return Task.NONE;
        }
        Geodesic planned = lines.apply(row);
        if (ends == null && painter.skips(planned)) {
            return Task.NONE;
        }
        return asPoints || !painter.draws()
                ? task(planned)
                : Task.ofOne(2, 0, checkpoint -> {
                    Geodesic line = asTheMethodHasIt(planned);
                    return result(painter.line(line), line);
                });
    }

    private Task task(Geodesic planned) {
        long vertices = densifier.estimateVertices(planned);
        return new Task(asPoints ? vertices : 1, vertices, options.steps(planned.distance()), checkpoint -> {
            Geodesic line = asTheMethodHasIt(planned);
            checkpoint.run();
            return asPoints
                    ? points(densifier.waypoints(line))
                    : List.of(result(densifier.line(line, checkpoint), line));
        });
    }

    /** The published methods are chosen to see their own answer; the default ends on the exact point. */
    private Geodesic asTheMethodHasIt(Geodesic planned) {
        boolean isExact = hasEnds || solver.method() == GeodesicMethod.RK4 || solver.method() == GeodesicMethod.PRECISE;
        return isExact ? planned : LineReaders.again(planned, solver);
    }

    private Result result(Geometry drawn, Geodesic line) {
        return new Result(
                drawn,
                hasEnds
                        ? LineAttributes.ofInverse(line, options.unit())
                        : LineAttributes.ofDirect(line, options.unit()));
    }

    private List<Result> points(Waypoints waypoints) {
        double[] lon = longitudes(waypoints);
        // A point that the CRS cannot show must fail its row now, and not after the row's first points have gone out.
        for (int i = 0; i < lon.length; i++) {
            options.point(lon[i], waypoints.lat(i));
        }
        return new ComputedList<>(
                lon.length,
                i -> new Result(
                        options.point(lon[i], waypoints.lat(i)),
                        List.of(
                                i,
                                lon[i],
                                waypoints.lat(i),
                                waypoints.distance(i) / options.unit().metres(),
                                Azimuths.compass(waypoints.azimuth(i))),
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
            lon[i] = Longitudes.near(waypoints.lon(i), centre);
        }
        return lon;
    }
}
