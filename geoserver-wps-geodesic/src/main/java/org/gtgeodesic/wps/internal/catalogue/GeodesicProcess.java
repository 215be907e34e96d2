package org.gtgeodesic.wps.internal.catalogue;

import java.util.List;
import java.util.Map;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.RenderingProcess;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.ColumnFields;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.LiteralFields;
import org.gtgeodesic.wps.internal.render.MapQuery;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.LayerSnapshot;
import org.gtgeodesic.wps.internal.run.Pipeline;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.jspecify.annotations.Nullable;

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

    @Override
    public Map<String, Object> execute(Map<String, Object> values, @Nullable ProgressListener listener) {
        try {
            return Map.of(RESULT, run(new Arguments(inputs, values), listener));
        } catch (IllegalArgumentException e) {
            throw ExecutionMonitor.refusal(String.valueOf(e.getMessage()));
        }
    }

    private SimpleFeatureCollection run(Arguments arguments, @Nullable ProgressListener listener) {
        arguments.checkNames();
        ExecutionMonitor monitor =
                new ExecutionMonitor(listener, arguments.choice(Inputs.BAD_ROWS).equals("keep"));
        return monitor.run(() -> run(arguments, monitor));
    }

    private SimpleFeatureCollection run(Arguments arguments, ExecutionMonitor monitor) {
        boolean takesLayer = inputs.get(0).type() == SimpleFeatureCollection.class;
        InputLayer layer = takesLayer ? LayerSnapshot.of(inputs.get(0), arguments, monitor) : InputLayer.oneRow(name);
        Fields fields = takesLayer ? new ColumnFields(layer, arguments) : new LiteralFields(arguments);
        RowOperation operation = setup.create(arguments, layer, fields, monitor);
        fields.warning().ifPresent(monitor::warn);
        LonLatFrame.of(layer.crs()).warning().ifPresent(monitor::warn);
        Pipeline pipeline = new Pipeline(layer, operation, monitor);
        return arguments.caller().holdsBackOutput() ? pipeline.unchecked(arguments.caller()) : pipeline.checked();
    }

    @Override
    public Query invertQuery(Map<String, Object> values, Query mapQuery, GridGeometry grid) {
        try {
            return MapQuery.invert(mapQuery, reach, new Arguments(inputs, values));
        } catch (IllegalArgumentException e) {
            throw ExecutionMonitor.refusal(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> values, Query mapQuery, GridGeometry grid) {
        return grid;
    }
}
