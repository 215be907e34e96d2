package org.gtgeodesic.wps.internal.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.RenderingProcess;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.wps.internal.host.GeoServer;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.ColumnFields;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeometryInput;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.LiteralFields;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapHandover;
import org.gtgeodesic.wps.internal.render.MapQuery;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.GeometryResult;
import org.gtgeodesic.wps.internal.run.LayerSnapshot;
import org.gtgeodesic.wps.internal.run.Pipeline;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One process: its description, and how to set up its operation. It holds no state, so one instance serves all.
 *
 * @param result the description of the one output
 * @param geometryIsOptional whether the result's attributes say all that its geometry does
 */
public record GeodesicProcess(
        String name,
        String title,
        String description,
        List<Input> inputs,
        String result,
        boolean geometryIsOptional,
        Setup setup,
        MapQuery.Reach reach)
        implements RenderingProcess {

    public static final String RESULT = "result";

    /** Makes the operation for one request. */
    interface Setup {
        RowOperation create(Arguments arguments, InputLayer layer, Fields fields, ExecutionMonitor monitor);
    }

    /** A process of one geometry gives one geometry. */
    public Class<?> resultType() {
        return takes(Geometry.class) ? Geometry.class : SimpleFeatureCollection.class;
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> values, @Nullable ProgressListener listener) {
        Optional<MapWindow> map = MapHandover.take(name, values, listener);
        try {
            Arguments arguments = new Arguments(inputs, values, map.isPresent() ? MapHandover.RENDERER : Caller.HOST);
            arguments.checkNames();
            ExecutionMonitor monitor = new ExecutionMonitor(
                    listener, arguments.choice(Inputs.BAD_ROWS).equals("keep"));
            return Map.of(RESULT, monitor.run(() -> run(arguments, monitor, map.orElse(null))));
        } catch (IllegalArgumentException e) {
            throw ExecutionMonitor.refusal(String.valueOf(e.getMessage()));
        }
    }

    private Object run(Arguments arguments, ExecutionMonitor monitor, @Nullable MapWindow map) {
        InputLayer layer = layer(arguments, monitor);
        Fields fields = takes(SimpleFeatureCollection.class)
                ? new ColumnFields(layer, arguments)
                : new LiteralFields(arguments);
        RowOperation operation = setup.create(arguments, layer, fields, monitor);
        if (map != null) {
            GeoServer.renderingSeconds().ifPresent(monitor::stopAfter);
            return new Pipeline(layer, operation instanceof Drawable drawable ? drawable.on(map) : operation, monitor)
                    .forMap();
        }
        fields.warning().ifPresent(monitor::warn);
        LonLatFrame.of(layer.crs()).warning().ifPresent(monitor::warn);
        Pipeline pipeline = new Pipeline(layer, operation, monitor);
        if (takes(Geometry.class)) {
            return GeometryResult.of(pipeline.checked(), layer, arguments, monitor);
        }
        return arguments.caller().holdsBackOutput() ? pipeline.unchecked(arguments.caller()) : pipeline.checked();
    }

    private InputLayer layer(Arguments arguments, ExecutionMonitor monitor) {
        if (takes(SimpleFeatureCollection.class)) {
            return LayerSnapshot.of(inputs.get(0), arguments, monitor);
        }
        return takes(Geometry.class) ? GeometryInput.read(name, arguments) : InputLayer.oneRow(name);
    }

    private boolean takes(Class<?> type) {
        return inputs.get(0).type() == type;
    }

    @Override
    public Query invertQuery(Map<String, Object> values, Query mapQuery, GridGeometry grid) {
        try {
            Query query = MapQuery.invert(mapQuery, reach, new Arguments(inputs, values));
            MapHandover.put(name, values, mapQuery, grid);
            return query;
        } catch (IllegalArgumentException e) {
            throw ExecutionMonitor.refusal(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> values, Query mapQuery, GridGeometry grid) {
        return grid;
    }
}
