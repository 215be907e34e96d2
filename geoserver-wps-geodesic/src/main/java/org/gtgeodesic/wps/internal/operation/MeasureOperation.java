package org.gtgeodesic.wps.internal.operation;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.Measurement;
import org.gtgeodesic.wps.internal.input.AreaUnit;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;

/** Adds the length and area of each geometry, which are null for a null one. */
public final class MeasureOperation implements RowOperation {
    private final InputLayer layer;
    private final GeodesicOptions options;
    private final GeodesicMeasure measure;
    private final double squareMetres;

    public MeasureOperation(Arguments arguments, InputLayer layer) {
        layer.requireGeometries();
        this.layer = layer;
        options = new GeodesicOptions(arguments, layer.crs(), null);
        measure = GeodesicMeasure.of(layer.crs())
                .withSpheroid(options.spheroid())
                .withInterior(arguments.choice(Inputs.INTERIOR, Interior.class))
                .withLineType(options.lineType());
        squareMetres = arguments.choice(Inputs.AREA_UNIT, AreaUnit.class).squareMetres(options.unit());
    }

    @Override
    public Output output() {
        Class<?> binding = layer.schema().getGeometryDescriptor().getType().getBinding();
        return new Output(
                binding.asSubclass(Geometry.class), options.resultCrs(), Column.numbers("length", "area"), null);
    }

    @Override
    public boolean leavesGeometries() {
        return true;
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry geometry = layer.geometry(row);
        if (geometry == null) {
            return Task.ofOne(0, 0, checkpoint -> new Result(null, Arrays.asList(new Object[2])));
        }
        double metres = options.unit().metres();
        return Task.ofOne(geometry.getNumPoints(), 0, checkpoint -> {
            Measurement measured = measure.measure(geometry, checkpoint);
            return new Result(geometry, List.of(measured.length() / metres, measured.area() / squareMetres))
                    .withWarnings(measured.warnings());
        });
    }
}
