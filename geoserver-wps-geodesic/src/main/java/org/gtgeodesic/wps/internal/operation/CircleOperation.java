package org.gtgeodesic.wps.internal.operation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Draws the region within a radius of each point. A null geometry stays null. */
public final class CircleOperation implements Drawable {
    private final InputLayer layer;
    private final Fields fields;
    private final GeodesicOptions options;
    private final GeodesicDensifier densifier;
    private final RowGeometry geometry;
    private final ToDoubleFunction<SimpleFeature> radius;

    public CircleOperation(Arguments arguments, InputLayer layer, Fields fields) {
        this.layer = layer;
        this.fields = fields;
        options = new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), null);
        geometry = new RowGeometry(layer, fields, false, options);
        radius = BufferInputs.typedOrInColumn(Quantity.RADIUS, arguments, fields);
        densifier = options.densifier();
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), Column.numbers("radius"), fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry centres = geometry.of(row);
        double metres = radius.applyAsDouble(row);
        return Task.ofOne(
                centres == null ? 0 : densifier.estimateCircleVertices(centres, metres),
                0,
                checkpoint -> result(centres == null ? null : densifier.circle(centres, metres, checkpoint), metres));
    }

    @Override
    public Optional<MapPainter> painter(MapWindow window) {
        return MapPainter.of(window, layer, options, densifier);
    }

    @Override
    public Task prepare(SimpleFeature row, MapPainter painter) {
        Geometry centres = geometry.of(row);
        double metres = radius.applyAsDouble(row);
        if (centres != null && painter.skipsCircles(centres, metres)) {
            return Task.NONE;
        }
        return centres != null && painter.draws()
                ? Task.ofOne(centres.getNumPoints(), 0, checkpoint -> result(painter.circles(centres, metres), metres))
                : prepare(row);
    }

    private Result result(@Nullable Geometry circle, double metres) {
        return new Result(circle, List.of(LineAttributes.asTyped(metres, options.unit())));
    }
}
