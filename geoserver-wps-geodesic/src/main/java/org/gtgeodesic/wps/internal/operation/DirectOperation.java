package org.gtgeodesic.wps.internal.operation;

import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Point;

/** Finds the point at a given azimuth and distance from the start. */
public final class DirectOperation implements RowOperation {
    private final Fields fields;
    private final GeodesicOptions options;
    private final Function<SimpleFeature, Geodesic> lines;
    private final GeodesicSolver solver;
    private final boolean draws;

    public DirectOperation(Arguments arguments, InputLayer layer, Fields fields) {
        this.fields = fields;
        options = GeodesicOptions.ofSolvedLines(arguments, layer, Inputs.DIRECT_METHOD);
        lines = LineReaders.alongAzimuth(fields, options.exactDirect());
        solver = options.solver();
        draws = options.wantsOptionalGeometry();
    }

    @Override
    public Output output() {
        return new Output(Point.class, options.resultCrs(), LineAttributes.COLUMNS, fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geodesic precise = lines.apply(row);
        return Task.ofOne(1, options.steps(precise.distance()), checkpoint -> {
            Geodesic line = solver.method() == GeodesicMethod.PRECISE ? precise : LineReaders.again(precise, solver);
            Point end = draws ? options.point(line.lon2(), line.lat2()) : null;
            return new Result(end, LineAttributes.ofDirect(line, options.unit()));
        });
    }
}
