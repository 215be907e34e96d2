package org.gtgeodesic.wps.internal.operation;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;

/** Keeps the part of each line that lies between two distances along it. */
public final class SubstringOperation implements RowOperation {
    private final GeodesicOptions options;
    private final RowOutlines rows;
    private final LineParts parts;
    private final double start;
    private final double end;

    public SubstringOperation(Arguments arguments, InputLayer layer, Fields fields) {
        Optional<Double> from = DistanceInputs.length(arguments, DistanceInputs.START_DISTANCE);
        Optional<Double> to = DistanceInputs.length(arguments, DistanceInputs.END_DISTANCE);
        if (from.isEmpty() && to.isEmpty()) {
            throw new IllegalArgumentException("give start_distance, end_distance or both");
        }
        start = from.orElse(0.0);
        end = to.orElse(Double.POSITIVE_INFINITY);
        if (start > end && (start < 0) == (end < 0)) {
            throw new IllegalArgumentException("start_distance: the start must not be past the end");
        }
        options = new GeodesicOptions(arguments, layer.crs(), null);
        rows = RowOutlines.ofLines(arguments, layer, fields, options.spheroid());
        parts = new LineParts(arguments, options);
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), Column.numbers("along", "length"), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry line = rows.geometry(row);
        return new Task(1, parts.estimateVertices(line), 0, checkpoint -> {
            RowOutlines.Read read = rows.read(line, checkpoint);
            Chainage chainage = new Chainage(read.outline(), rows.surface(), checkpoint);
            // The last 100 km of a shorter line are all of it, as are its first.
            double from = chainage.fromStart("start_distance", Math.max(start, -chainage.length()));
            double to = chainage.fromStart("end_distance", Math.min(end, chainage.length()));
            if (from > to) {
                throw new IllegalArgumentException("the line is too short, at " + chainage.length()
                        + " m, to have a part between these distances");
            }
            Geometry part = parts.between(new LineExtractor(chainage, line), from, to, checkpoint);
            return read.warning(List.of(new Result(
                    part,
                    List.of(
                            LineAttributes.asTyped(from, options.unit()),
                            LineAttributes.asTyped(to - from, options.unit())))));
        });
    }
}
