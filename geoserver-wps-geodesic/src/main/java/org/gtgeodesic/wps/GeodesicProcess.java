package org.gtgeodesic.wps;

import java.util.List;
import java.util.Map;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.RenderingProcess;
import org.gtgeodesic.internal.CallerHints;
import org.jspecify.annotations.Nullable;

/**
 * One process: its description, and how to set up its operation. It holds no state, so one instance serves all.
 *
 * @param result the description of the one output
 * @param geometryIsOptional whether the result's attributes say all that its geometry does
 */
record GeodesicProcess(
        String name,
        String title,
        String description,
        List<Input> inputs,
        String result,
        boolean geometryIsOptional,
        Setup setup,
        MapQuery.Reach reach)
        implements RenderingProcess {

    static final String RESULT = "result";

    /** Makes the operation for one request. */
    interface Setup {
        Operation create(Arguments arguments, Layer layer, Fields fields, Job job);
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> values, @Nullable ProgressListener listener) {
        try {
            return Map.of(RESULT, run(new Arguments(inputs, values), listener));
        } catch (IllegalArgumentException e) {
            throw Job.refusal(String.valueOf(e.getMessage()));
        }
    }

    private SimpleFeatureCollection run(Arguments arguments, @Nullable ProgressListener listener) {
        arguments.checkNames();
        Job job = new Job(listener, arguments.choice(Inputs.BAD_ROWS).equals("keep"));
        boolean takesLayer = inputs.get(0).type() == SimpleFeatureCollection.class;
        Layer layer = takesLayer ? Layer.of(inputs.get(0), arguments) : Layer.oneRow(name);
        Fields fields = takesLayer ? new ColumnFields(layer, arguments) : new LiteralFields(arguments);
        Operation operation = setup.create(arguments, layer, fields, job);
        fields.warning().ifPresent(job::warn);
        Pipeline pipeline = new Pipeline(layer, operation, job);
        return arguments.hint(CallerHints.ONE_PASS) ? pipeline.unchecked() : pipeline.checked();
    }

    @Override
    public Query invertQuery(Map<String, Object> values, Query mapQuery, GridGeometry grid) {
        try {
            return MapQuery.invert(mapQuery, reach, new Arguments(inputs, values));
        } catch (IllegalArgumentException e) {
            throw Job.refusal(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> values, Query mapQuery, GridGeometry grid) {
        return grid;
    }
}
