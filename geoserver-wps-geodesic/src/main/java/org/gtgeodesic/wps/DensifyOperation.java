package org.gtgeodesic.wps;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.locationtech.jts.geom.Geometry;

/** Makes every edge of a geometry follow its geodesic. A null geometry stays null. */
final class DensifyOperation implements Operation {
    private final Layer layer;
    private final Geodesy geodesy;
    private final GeodesicDensifier densifier;
    private final GeodesicMeasure measure;

    DensifyOperation(Arguments arguments, Layer layer) {
        layer.requireGeometries();
        this.layer = layer;
        geodesy = new Geodesy(arguments, layer.crs(), Inputs.TRACE_METHOD);
        densifier = geodesy.densifier().withInterior(arguments.choice(Inputs.INTERIOR, Interior.class));
        measure = GeodesicMeasure.of(layer.crs()).withSpheroid(geodesy.spheroid());
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, geodesy.resultCrs(), List.of(), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry geometry = layer.geometry(row);
        if (geometry == null) {
            return Task.ofOne(0, 0, checkpoint -> new Result(null, List.of()));
        }
        // The steps of rk4 are few beside the edges, each being at most half a circuit, so vertices bound its work.
        boolean hasFixedStep =
                geodesy.method() == GeodesicMethod.KIVIOJA || geodesy.method() == GeodesicMethod.KIVIOJA_1971;
        return Task.ofOne(
                densifier.estimateVertices(geometry),
                hasFixedStep ? geodesy.steps(measure.length(geometry)) : 0,
                checkpoint -> new Result(densifier.densify(geometry, checkpoint), List.of()));
    }
}
