package org.gtgeodesic.wps.internal.operation;

import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.LiteralFields;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;

/** Finds the line between two points. */
public final class InverseOperation implements RowOperation {
    private final Fields fields;
    private final GeodesicOptions options;
    private final Function<SimpleFeature, Geodesic> lines;
    private final GeodesicDensifier densifier;
    private final boolean draws;

    /** A layer's lines are one segment each unless a spacing is given, so that a large table stays a small result. */
    public InverseOperation(Arguments arguments, InputLayer layer, Fields fields) {
        this.fields = fields;
        options = GeodesicOptions.ofSolvedLines(arguments, layer, Inputs.INVERSE_METHOD);
        lines = LineReaders.betweenEnds(fields, options.inverse());
        boolean followsCurve = fields instanceof LiteralFields || options.hasSpacing();
        densifier = followsCurve ? options.densifier() : options.densifier().withSegments(1);
        draws = options.wantsOptionalGeometry();
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), LineAttributes.COLUMNS, fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geodesic line = lines.apply(row);
        return Task.ofOne(
                draws ? densifier.estimateVertices(line) : 0,
                0,
                checkpoint -> new Result(
                        draws ? densifier.line(line, checkpoint) : null,
                        LineAttributes.ofInverse(line, options.unit())));
    }
}
