package org.gtgeodesic.wps;

import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.locationtech.jts.geom.Point;

/** Finds the point at a given azimuth and distance from the start. */
final class DirectOperation implements Operation {
    private final Fields fields;
    private final Geodesy geodesy;
    private final Function<SimpleFeature, Geodesic> lines;
    private final GeodesicSolver solver;
    private final boolean draws;

    DirectOperation(Arguments arguments, Layer layer, Fields fields) {
        this.fields = fields;
        geodesy = new Geodesy(arguments, Layer.horizontal(layer.crs()), Inputs.DIRECT_METHOD);
        lines = Lines.alongAzimuth(fields, GeodesicSolver.of(geodesy.spheroid()));
        solver = geodesy.solver();
        draws = geodesy.wantsOptionalGeometry();
    }

    @Override
    public Output output() {
        return new Output(Point.class, geodesy.resultCrs(), LineAttributes.COLUMNS, fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geodesic precise = lines.apply(row);
        return Task.ofOne(1, geodesy.steps(precise.distance()), checkpoint -> {
            Geodesic line = solver.method() == GeodesicMethod.PRECISE ? precise : Lines.again(precise, solver);
            Point end = draws ? geodesy.point(line.lon2(), line.lat2()) : null;
            return new Result(end, LineAttributes.ofDirect(line, geodesy.unit()));
        });
    }
}
