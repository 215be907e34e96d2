package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.distance.Match;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.ComputedList;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Measures from each geometry to every target, or to the nearest few, or to those within a distance. */
public final class MatrixOperation implements RowOperation {
    private static final List<String> RHUMB_BETWEEN_POINTS = List.of("line_type=rhumb is the course of edges, which "
            + "points do not have: this distance is the shortest. InverseFeatures measures along a rhumb line");

    private final GeodesicOptions options;
    private final RowOutlines rows;
    private final Targets targets;
    private final boolean isRanked;
    private final boolean isRhumb;
    private final int mostResults;
    private final double maxDistance;
    private final @Nullable GeodesicDensifier densifier;

    /** Where every pair is wanted there is nothing to search for, and each target is measured to by itself. */
    private final @Nullable OutlineIndex index;

    private final IdentityHashMap<Outline, OutlineIndex> singles = new IdentityHashMap<>();
    private final @Nullable PointBatch points;

    public MatrixOperation(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor) {
        options = new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), null);
        rows = RowOutlines.ofPlaces(arguments, layer, fields, options.spheroid());
        rows.warning().ifPresent(monitor::warn);
        Optional<Integer> nearest = arguments.count(DistanceInputs.NEAREST);
        isRanked = nearest.isPresent();
        isRhumb = arguments.choice(Inputs.LINE_TYPE).equals("rhumb");
        maxDistance = DistanceInputs.maxDistance(arguments);
        targets = new Targets(
                DistanceInputs.TARGETS, RowOutlines::ofPlaces, arguments, layer, options.spheroid(), monitor);
        mostResults =
                Math.min(nearest.orElse(Integer.MAX_VALUE), targets.outlines().size());
        index = isRanked || Double.isFinite(maxDistance) ? targets.index(monitor::checkpoint) : null;
        points = index == null
                ? PointBatch.of(targets.outlines(), options.spheroid()).orElse(null)
                : null;
        densifier = options.wantsOptionalGeometry()
                ? options.densifier().withLineType(LineType.GEODESIC).withSegments(1)
                : null;
    }

    @Override
    public Output output() {
        List<Column> columns = new ArrayList<>(isRanked ? List.of(new Column("rank", Integer.class)) : List.of());
        columns.addAll(LineAttributes.COLUMNS);
        return new Output(Geometry.class, options.resultCrs(), targets.columnsAnd(columns), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry geometry = rows.geometry(row);
        targets.requireAny();
        long results = Double.isFinite(maxDistance) ? 1 : mostResults;
        return new Task(results, 2 * results + geometry.getNumPoints() - 1, 0, checkpoint -> {
            RowOutlines.Read read = rows.read(geometry, checkpoint);
            return read.warning(measure(read.outline(), checkpoint));
        });
    }

    @Override
    public List<Result> leftovers() {
        return targets.bad();
    }

    private List<Result> measure(Outline from, Runnable checkpoint) {
        if (points != null && from.isPoint()) {
            List<Geodesic> lines = points.linesFrom(from.arcs().get(0).at(0));
            return new ComputedList<>(lines.size(), i -> result(from, i, i + 1, lines.get(i)));
        }
        OutlineIndex query = OutlineIndex.of(from, rows.surface(), checkpoint);
        if (index == null) {
            return new ComputedList<>(mostResults, i -> result(from, i, i + 1, lineTo(i, query, checkpoint)));
        }
        List<Match> found = new ArrayList<>(index.nearest(query, mostResults, maxDistance, checkpoint));
        if (!isRanked) {
            found.sort(Comparator.comparingInt(Match::target));
        }
        return new ComputedList<>(
                found.size(),
                i -> result(from, found.get(i).target(), i + 1, found.get(i).line()));
    }

    private Geodesic lineTo(int target, OutlineIndex query, Runnable checkpoint) {
        return singles.computeIfAbsent(
                        targets.outlines().get(target), outline -> OutlineIndex.of(outline, rows.surface(), checkpoint))
                .nearest(query, checkpoint)
                .orElseThrow()
                .line();
    }

    private Result result(Outline from, int target, int place, Geodesic line) {
        List<@Nullable Object> values = targets.valuesOf(target);
        if (isRanked) {
            values.add(place);
        }
        values.addAll(LineAttributes.ofInverse(line, options.unit()));
        boolean mayMislead =
                isRhumb && from.isPoint() && targets.outlines().get(target).isPoint();
        return new Result(
                drawn(line), values, Integer.toString(place), null, mayMislead ? RHUMB_BETWEEN_POINTS : List.of());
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
