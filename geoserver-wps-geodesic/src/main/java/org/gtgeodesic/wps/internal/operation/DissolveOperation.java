package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;

/** Gathers the geometries of a layer, and after the last row gives the union of their buffers as one feature. */
public final class DissolveOperation implements RowOperation {
    private final GeodesicOptions options;
    private final RowGeometry geometry;
    private final ToDoubleFunction<SimpleFeature> distance;
    private final GeodesicBuffer buffer;
    private final ExecutionMonitor monitor;
    private final long mostVertices = Limit.GEOMETRY_VERTICES.value() / 2;
    private final List<Geometry> sources = new ArrayList<>();
    private final List<Double> distances = new ArrayList<>();
    private long vertices;

    public DissolveOperation(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor) {
        this.monitor = monitor;
        options = new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), null);
        geometry = new RowGeometry(layer, fields, options);
        distance = BufferInputs.typedOrInColumn(Quantity.BUFFER_DISTANCE, arguments, fields);
        buffer = BufferInputs.buffer(arguments, InputLayer.horizontal(layer.crs()), options);
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), List.of(new Column("count", Integer.class)), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry source = geometry.of(row);
        double metres = distance.applyAsDouble(row);
        if (source == null || source.isEmpty()) {
            return Task.NONE;
        }
        // This finds a bad coordinate or distance while the row can still be named.
        buffer.estimateVertices(source, metres);
        return new Task(0, source.getNumPoints(), 0, checkpoint -> gather(source, metres));
    }

    private List<Result> gather(Geometry source, double metres) {
        vertices += source.getNumPoints();
        if (vertices > mostVertices) {
            throw ExecutionMonitor.refusal("dissolve holds the layer in memory, and takes at most " + mostVertices
                    + " vertices, half the limit for one geometry; " + Limit.GEOMETRY_VERTICES.advice());
        }
        sources.add(source);
        distances.add(metres);
        return List.of();
    }

    @Override
    public List<Result> leftovers() {
        if (sources.isEmpty()) {
            return List.of();
        }
        try {
            List<String> warnings = new ArrayList<>();
            double[] metres =
                    distances.stream().mapToDouble(Double::doubleValue).toArray();
            Geometry union = buffer.dissolve(sources, metres, monitor::checkpoint, warnings::add);
            return List.of(new Result(union, List.of(sources.size()), "dissolved", null, warnings));
        } catch (IllegalArgumentException e) {
            throw ExecutionMonitor.refusal("the layer cannot be dissolved: " + e.getMessage()
                    + (e instanceof VertexLimitException ? "; " + Limit.GEOMETRY_VERTICES.advice() : ""));
        } finally {
            sources.clear();
            distances.clear();
            vertices = 0;
        }
    }
}
