package org.gtgeodesic.wps;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Draws the region within a radius of each point. A null geometry stays null. */
final class CircleOperation implements Operation {
    private final Layer layer;
    private final Fields fields;
    private final Geodesy geodesy;
    private final GeodesicDensifier densifier;
    private final Function<SimpleFeature, Coordinate> position;
    private final ToDoubleFunction<SimpleFeature> radius;

    CircleOperation(Arguments arguments, Layer layer, Fields fields) {
        boolean isFixed = arguments.given(Quantity.RADIUS.literal()).isPresent();
        if (isFixed && arguments.given(Quantity.RADIUS.column()).isPresent()) {
            throw new IllegalArgumentException("give either radius or radius_column, but not both");
        }
        this.layer = layer;
        this.fields = fields;
        position = fields.position();
        radius = (isFixed ? new LiteralFields(arguments) : fields).number(Quantity.RADIUS);
        geodesy = new Geodesy(arguments, Layer.horizontal(layer.crs()), null);
        densifier = geodesy.densifier();
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, geodesy.resultCrs(), Column.numbers("radius"), fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry centres = centres(row);
        double metres = radius.applyAsDouble(row);
        return Task.ofOne(
                centres == null ? 0 : densifier.estimateCircleVertices(centres, metres),
                0,
                checkpoint -> new Result(
                        centres == null ? null : densifier.circle(centres, metres, checkpoint),
                        List.of(LineAttributes.asTyped(metres, geodesy.unit()))));
    }

    private @Nullable Geometry centres(SimpleFeature row) {
        if (layer.hasGeometries()) {
            return layer.geometry(row);
        }
        Coordinate centre = position.apply(row);
        return geodesy.point(Math.IEEEremainder(centre.x, 360), centre.y);
    }
}
