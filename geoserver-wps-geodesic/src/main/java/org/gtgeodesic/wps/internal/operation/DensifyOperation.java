package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;

/** Adds vertices along every edge of a geometry. A null geometry stays null. */
public final class DensifyOperation implements RowOperation {
    private final InputLayer layer;
    private final GeodesicOptions options;
    private final GeodesicDensifier densifier;
    private final GeodesicMeasure measure;
    private final boolean hasFixedStep;

    public DensifyOperation(Arguments arguments, InputLayer layer) {
        layer.requireGeometries();
        this.layer = layer;
        options = new GeodesicOptions(arguments, layer.crs(), Inputs.TRACE_METHOD);
        LineType lineType = arguments.choice(Inputs.LINE_TYPE, LineType.class);
        hasFixedStep = lineType == LineType.GEODESIC
                && (options.method() == GeodesicMethod.KIVIOJA || options.method() == GeodesicMethod.KIVIOJA_1971);
        densifier = options.densifier()
                .withInterior(arguments.choice(Inputs.INTERIOR, Interior.class))
                .withLineType(lineType);
        measure = GeodesicMeasure.of(layer.crs()).withSpheroid(options.spheroid());
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), List.of(), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry geometry = layer.geometry(row);
        if (geometry == null) {
            return Task.ofOne(0, 0, checkpoint -> new Result(null, List.of()));
        }
        // The steps of rk4 are few beside the edges, each being at most half a circuit, so vertices bound its work.

        return Task.ofOne(
                densifier.estimateVertices(geometry),
                hasFixedStep ? options.steps(measure.length(geometry)) : 0,
                checkpoint -> {
                    List<String> warnings = new ArrayList<>();
                    return new Result(densifier.densify(geometry, checkpoint, warnings::add), List.of())
                            .withWarnings(warnings);
                });
    }
}
