package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Intersection;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Finds each point and stretch that a line shares with a target, in order along the line. */
public final class CrossingsOperation implements RowOperation {
    private final GeodesicOptions options;
    private final RowOutlines rows;
    private final LineParts parts;
    private final Targets targets;
    private final OutlineIndex index;
    private final int limit = Limit.GEOMETRY_VERTICES.intValue();

    private record Crossing(int target, Intersection shared) {}

    public CrossingsOperation(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor) {
        options = new GeodesicOptions(arguments, layer.crs(), null);
        rows = RowOutlines.ofLines(arguments, layer, fields, options.spheroid());
        parts = new LineParts(arguments, options);
        targets = new Targets(
                DistanceInputs.TARGET_LINES, RowOutlines::ofLines, arguments, layer, options.spheroid(), monitor);
        index = targets.index(monitor::checkpoint);
    }

    @Override
    public Output output() {
        List<Column> columns = Column.numbers("lon", "lat", "along", "other_along", "length");
        return new Output(Geometry.class, options.resultCrs(), targets.columnsAnd(columns), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry line = rows.geometry(row);
        targets.requireAny();
        return new Task(1, line.getNumPoints(), 0, checkpoint -> {
            RowOutlines.Read read = rows.read(line, checkpoint);
            Chainage along = new Chainage(read.outline(), rows.surface(), checkpoint);
            LineExtractor extractor = new LineExtractor(along, line);
            List<Result> results = new ArrayList<>();
            for (Crossing crossing : crossings(along, checkpoint)) {
                checkpoint.run();
                results.add(result(crossing, results.size() + 1, extractor, checkpoint));
            }
            return read.warning(results);
        });
    }

    @Override
    public List<Result> leftovers() {
        return targets.bad();
    }

    private List<Crossing> crossings(Chainage along, Runnable checkpoint) {
        OutlineIndex query = OutlineIndex.of(along.outline(), rows.surface(), checkpoint);
        List<Crossing> crossings = new ArrayList<>();
        index.intersections(query, along, target -> targets.chainage(target, checkpoint), limit, checkpoint)
                .forEach((target, all) -> all.forEach(shared -> crossings.add(new Crossing(target, shared))));
        crossings.sort(
                Comparator.comparingDouble(crossing -> crossing.shared.start().along()));
        return crossings;
    }

    private Result result(Crossing crossing, int number, LineExtractor line, Runnable checkpoint) {
        Intersection.Point start = crossing.shared.start();
        Intersection.Point end = crossing.shared.end();
        double unit = options.unit().metres();
        List<@Nullable Object> values = targets.valuesOf(crossing.target);
        values.addAll(List.of(
                start.lon(),
                start.lat(),
                start.along() / unit,
                start.alongOther() / unit,
                (end.along() - start.along()) / unit));
        Geometry shared = crossing.shared.isPoint()
                ? options.point(start.lon(), start.lat())
                : parts.between(line, start.along(), end.along(), checkpoint);
        return new Result(shared, values, Integer.toString(number), null);
    }
}
