package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.locationtech.jts.geom.Geometry;

/** Draws all that is within a distance of each geometry. A null geometry stays null. */
public final class BufferOperation implements Drawable {
    private final Fields fields;
    private final BufferSources input;
    private final ToDoubleFunction<SimpleFeature> distance;

    public BufferOperation(Arguments arguments, InputLayer layer, Fields fields) {
        this.fields = fields;
        input = new BufferSources(arguments, layer, fields, true);
        distance = BufferInputs.typedOrInColumn(Quantity.BUFFER_DISTANCE, arguments, fields);
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, input.options.resultCrs(), Column.numbers("distance"), fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry source = input.geometry.of(row);
        double metres = distance.applyAsDouble(row);
        List<Double> values = List.of(LineAttributes.asTyped(metres, input.options.unit()));
        if (source == null) {
            return Task.ofOne(0, 0, checkpoint -> new Result(null, values));
        }
        return Task.ofOne(input.buffer.estimateVertices(source, metres), 0, checkpoint -> {
            List<String> warnings = new ArrayList<>();
            return new Result(input.buffer.buffer(source, metres, checkpoint, warnings::add), values)
                    .withWarnings(warnings);
        });
    }

    @Override
    public Optional<MapPainter> painter(MapWindow window) {
        return input.painter(window);
    }

    @Override
    public Task prepare(SimpleFeature row, MapPainter painter) {
        Geometry source = input.geometry.of(row);
        double metres = distance.applyAsDouble(row);
        if (source != null && input.skips(source, metres, painter)) {
            return Task.NONE;
        }
        if (source == null || !painter.draws()) {
            return prepare(row);
        }
        return Task.ofOne(
                source.getNumPoints(),
                0,
                checkpoint -> new Result(
                        input.on(painter).buffer(List.of(source), new double[] {metres}, checkpoint),
                        List.of(LineAttributes.asTyped(metres, input.options.unit()))));
    }
}
