package org.gtgeodesic.wps;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.locationtech.jts.geom.Geometry;

/** Adds the length and area of each geometry, which are null for a null one. */
final class MeasureOperation implements Operation {
    private final Layer layer;
    private final Geodesy geodesy;
    private final GeodesicMeasure measure;

    MeasureOperation(Arguments arguments, Layer layer) {
        layer.requireGeometries();
        this.layer = layer;
        geodesy = new Geodesy(arguments, layer.crs(), null);
        measure = GeodesicMeasure.of(layer.crs())
                .withSpheroid(geodesy.spheroid())
                .withInterior(arguments.choice(Inputs.INTERIOR, Interior.class));
    }

    @Override
    public Output output() {
        Class<?> binding = layer.schema().getGeometryDescriptor().getType().getBinding();
        return new Output(
                binding.asSubclass(Geometry.class), geodesy.resultCrs(), Column.numbers("length", "area"), null);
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
        double metres = geodesy.unit().metres();
        return Task.ofOne(
                geometry.getNumPoints(),
                0,
                checkpoint -> new Result(
                        geometry,
                        List.of(measure.length(geometry) / metres, measure.area(geometry) / (metres * metres))));
    }
}
