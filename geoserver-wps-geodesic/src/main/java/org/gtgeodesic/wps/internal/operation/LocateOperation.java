package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.ClosestPoint;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.Match;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.ComputedList;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Finds for each point the closest point of the nearest line, how far along that is, and on which side. */
public final class LocateOperation implements RowOperation {
    private final GeodesicOptions options;
    private final Function<SimpleFeature, Coordinate> position;
    private final Targets targets;
    private final Surface surface;
    private final OutlineIndex index;
    private final boolean isRanked;
    private final int mostResults;
    private final double maxDistance;

    public LocateOperation(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor) {
        options = new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), null);
        position = fields.position();
        Optional<Integer> nearest = arguments.count(DistanceInputs.NEAREST_LINES);
        isRanked = nearest.isPresent();
        maxDistance = DistanceInputs.maxDistance(arguments);
        targets = new Targets(
                DistanceInputs.TARGET_LINES, RowOutlines::ofLines, arguments, layer, options.spheroid(), monitor);
        mostResults = Math.min(nearest.orElse(1), targets.outlines().size());
        surface = new Surface(options.spheroid());
        index = targets.index(monitor::checkpoint);
    }

    @Override
    public Output output() {
        List<Column> columns = new ArrayList<>(isRanked ? List.of(new Column("rank", Integer.class)) : List.of());
        columns.addAll(Column.numbers("lon2", "lat2", "distance", "along", "fraction", "offset", "azimuth"));
        return new Output(Point.class, options.resultCrs(), targets.columnsAnd(columns), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Coordinate place = position.apply(row);
        targets.requireAny();
        long results = Double.isFinite(maxDistance) ? 1 : mostResults;
        return new Task(results, results, 0, checkpoint -> {
            OutlineIndex query = OutlineIndex.of(Outline.ofPoint(place, surface), surface, checkpoint);
            List<Match> found = index.nearestBoundaries(query, mostResults, maxDistance, checkpoint);
            if (found.isEmpty() && Double.isInfinite(maxDistance)) {
                throw new IllegalArgumentException("no target has a line or boundary to locate it on");
            }
            return new ComputedList<>(found.size(), i -> result(found.get(i), i + 1, checkpoint));
        });
    }

    @Override
    public List<Result> leftovers() {
        return targets.bad();
    }

    private Result result(Match match, int rank, Runnable checkpoint) {
        Chainage chainage = targets.chainage(match.target(), checkpoint);
        ClosestPoint closest = chainage.locate(match);
        double unit = options.unit().metres();
        List<@Nullable Object> values = targets.valuesOf(match.target());
        if (isRanked) {
            values.add(rank);
        }
        values.addAll(List.of(
                closest.lon(),
                closest.lat(),
                closest.distance() / unit,
                closest.along() / unit,
                closest.along() == 0 ? 0 : closest.along() / chainage.length(),
                closest.offset() / unit,
                Azimuths.compass(chainage.heading(match).azimuth())));
        return new Result(drawn(closest), values, isRanked ? Integer.toString(rank) : null, null);
    }

    /** A line that the CRS of the points cannot show still has its distance. */
    private @Nullable Geometry drawn(ClosestPoint closest) {
        try {
            return options.wantsOptionalGeometry() ? options.point(closest.lon(), closest.lat()) : null;
        } catch (IllegalArgumentException outsideTheProjection) {
            return null;
        }
    }
}
