package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;

/** Draws all that is within a distance of each geometry. A null geometry stays null. */
public final class BufferOperation implements RowOperation {
    private final Fields fields;
    private final GeodesicOptions options;
    private final RowGeometry geometry;
    private final ToDoubleFunction<SimpleFeature> distance;
    private final GeodesicBuffer buffer;

    public BufferOperation(Arguments arguments, InputLayer layer, Fields fields) {
        this.fields = fields;
        options = new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), null);
        geometry = new RowGeometry(layer, fields, options);
        distance = BufferInputs.typedOrInColumn(Quantity.BUFFER_DISTANCE, arguments, fields);
        buffer = BufferInputs.buffer(arguments, InputLayer.horizontal(layer.crs()), options);
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), Column.numbers("distance"), fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry source = geometry.of(row);
        double metres = distance.applyAsDouble(row);
        List<Double> values = List.of(LineAttributes.asTyped(metres, options.unit()));
        if (source == null) {
            return Task.ofOne(0, 0, checkpoint -> new Result(null, values));
        }
        return Task.ofOne(buffer.estimateVertices(source, metres), 0, checkpoint -> {
            List<String> warnings = new ArrayList<>();
            return new Result(buffer.buffer(source, metres, checkpoint, warnings::add), values).withWarnings(warnings);
        });
    }
}
