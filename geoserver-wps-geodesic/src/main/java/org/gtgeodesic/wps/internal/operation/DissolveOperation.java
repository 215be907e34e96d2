package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.locationtech.jts.geom.Geometry;

/** Gathers the geometries of a layer, and after the last row gives the union of their buffers as one feature. */
public final class DissolveOperation implements Drawable {
    private final BufferSources input;
    private final ToDoubleFunction<SimpleFeature> distance;
    private final ExecutionMonitor monitor;
    private final long mostVertices = Limit.GEOMETRY_VERTICES.value() / 2;
    private final List<Geometry> sources = new ArrayList<>();
    private final List<Double> distances = new ArrayList<>();
    private long vertices;

    public DissolveOperation(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor) {
        this.monitor = monitor;
        input = new BufferSources(arguments, layer, fields, true);
        distance = BufferInputs.typedOrInColumn(Quantity.BUFFER_DISTANCE, arguments, fields);
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, input.options.resultCrs(), List.of(new Column("count", Integer.class)), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry source = input.geometry.of(row);
        double metres = distance.applyAsDouble(row);
        if (source == null || source.isEmpty()) {
            return Task.NONE;
        }
        // This finds a bad coordinate or distance while the row can still be named.
        input.buffer.estimateVertices(source, metres);
        return new Task(0, source.getNumPoints(), 0, checkpoint -> gather(source, metres));
    }

    @Override
    public Optional<MapPainter> painter(MapWindow window) {
        return input.painter(window);
    }

    @Override
    public Task prepare(SimpleFeature row, MapPainter painter) {
        Geometry source = input.geometry.of(row);
        return source != null && input.skips(source, distance.applyAsDouble(row), painter) ? Task.NONE : prepare(row);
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
        return dissolved((metres, warnings) -> input.buffer.dissolve(sources, metres, monitor::checkpoint, warnings));
    }

    @Override
    public List<Result> leftovers(MapPainter painter) {
        return painter.draws()
                ? dissolved((metres, warnings) -> input.on(painter).buffer(sources, metres, monitor::checkpoint))
                : leftovers();
    }

    private List<Result> dissolved(BiFunction<double[], Consumer<String>, Geometry> draw) {
        if (sources.isEmpty()) {
            return List.of();
        }
        try {
            List<String> warnings = new ArrayList<>();
            double[] metres =
                    distances.stream().mapToDouble(Double::doubleValue).toArray();
            Geometry union = draw.apply(metres, warnings::add);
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
