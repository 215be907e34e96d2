package org.gtgeodesic.wps;

import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.locationtech.jts.geom.Geometry;

/** Finds the shortest line between two points. */
final class InverseOperation implements Operation {
    private final Fields fields;
    private final Geodesy geodesy;
    private final Function<SimpleFeature, Geodesic> lines;
    private final GeodesicDensifier densifier;
    private final boolean draws;

    /** A layer's lines are one segment each unless a spacing is given, so that a large table stays a small result. */
    InverseOperation(Arguments arguments, Layer layer, Fields fields) {
        this.fields = fields;
        geodesy = new Geodesy(arguments, Layer.horizontal(layer.crs()), Inputs.INVERSE_METHOD);
        lines = Lines.betweenEnds(fields, geodesy.inverseSolver());
        boolean followsCurve = fields instanceof LiteralFields || geodesy.hasSpacing();
        densifier = followsCurve ? geodesy.densifier() : geodesy.densifier().withSegments(1);
        draws = geodesy.wantsOptionalGeometry();
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, geodesy.resultCrs(), LineAttributes.COLUMNS, fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geodesic line = lines.apply(row);
        return Task.ofOne(
                draws ? densifier.estimateVertices(line) : 0,
                0,
                checkpoint -> new Result(
                        draws ? densifier.line(line, checkpoint) : null,
                        LineAttributes.ofInverse(line, geodesy.unit())));
    }
}
