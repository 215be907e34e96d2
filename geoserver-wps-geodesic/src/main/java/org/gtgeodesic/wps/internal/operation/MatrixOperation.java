package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.internal.index.NearestPoints;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.operation.Targets.Target;
import org.gtgeodesic.wps.internal.run.ComputedList;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Measures from each point to every target, or to the nearest few. */
public final class MatrixOperation implements RowOperation {
    private final GeodesicOptions options;
    private final Function<SimpleFeature, Coordinate> position;
    private final Targets targets;
    private final double[] lon2;
    private final double[] lat2;
    private final int resultsPerRow;
    private final @Nullable NearestPoints index;
    private final GeodesicSolver solver;
    private final GeodesicBatch batch;
    private final @Nullable GeodesicDensifier densifier;

    public MatrixOperation(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor) {
        options = new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), null);
        position = fields.position();
        int nearest = arguments.count(Inputs.NEAREST).orElse(0);
        targets = new Targets(arguments, layer.crs(), monitor);
        lon2 = targets.usable().stream().mapToDouble(Target::lon).toArray();
        lat2 = targets.usable().stream().mapToDouble(Target::lat).toArray();
        resultsPerRow = nearest == 0 ? lon2.length : Math.min(nearest, lon2.length);
        index = nearest == 0 ? null : new NearestPoints(options.spheroid(), lon2, lat2);
        solver = GeodesicSolver.of(options.spheroid());
        batch = GeodesicBatch.of(options.spheroid());
        densifier = options.wantsOptionalGeometry() ? options.densifier().withSegments(1) : null;
    }

    @Override
    public Output output() {
        List<Column> columns = new ArrayList<>(targets.columns());
        if (index != null) {
            columns.add(new Column("rank", Integer.class));
        }
        columns.addAll(LineAttributes.COLUMNS);
        return new Output(Geometry.class, options.resultCrs(), columns, null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Coordinate from = position.apply(row);
        if (resultsPerRow == 0) {
            throw new IllegalArgumentException("there is no usable target to measure to");
        }
        return new Task(
                resultsPerRow,
                2L * resultsPerRow,
                0,
                checkpoint -> index == null ? toAll(from) : toNearest(from, index));
    }

    @Override
    public List<Result> leftovers() {
        List<Targets.BadTarget> bad = targets.bad();
        return IntStream.range(0, bad.size())
                .mapToObj(i -> new Result(
                        null,
                        bad.get(i).values(),
                        "bad_target." + (i + 1),
                        bad.get(i).error()))
                .toList();
    }

    private List<Result> toAll(Coordinate from) {
        double[] distance = new double[lon2.length];
        double[] azimuth1 = new double[lon2.length];
        double[] azimuth2 = new double[lon2.length];
        batch.inverse(from.x, from.y, lon2, lat2, distance, azimuth1, azimuth2);
        return new ComputedList<>(
                lon2.length,
                i -> result(
                        i,
                        i + 1,
                        new Geodesic(from.x, from.y, lon2[i], lat2[i], distance[i], azimuth1[i], azimuth2[i])));
    }

    private List<Result> toNearest(Coordinate from, NearestPoints points) {
        int[] found = points.nearest(from.x, from.y, resultsPerRow);
        return new ComputedList<>(
                found.length,
                i -> result(found[i], i + 1, solver.inverse(from.x, from.y, lon2[found[i]], lat2[found[i]])));
    }

    private Result result(int target, int place, Geodesic line) {
        List<@Nullable Object> values = new ArrayList<>(targets.columns().size() + 1 + LineAttributes.COLUMNS.size());
        values.addAll(targets.usable().get(target).values());
        if (index != null) {
            values.add(place);
        }
        values.addAll(LineAttributes.ofInverse(line, options.unit()));
        return new Result(drawn(line), values, Integer.toString(place), null);
    }

    /** A target that the CRS cannot show, such as the far side of the world in UTM, still has its distance. */
    private @Nullable Geometry drawn(Geodesic line) {
        try {
            return densifier == null ? null : densifier.line(line);
        } catch (IllegalArgumentException outsideTheProjection) {
            return null;
        }
    }
}
