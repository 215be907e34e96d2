package org.gtgeodesic.wps.internal.operation;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions.Problem;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The two ways in which a row gives a line. */
final class LineReaders {
    private LineReaders() {}

    /** Returns the reader of a line's two ends, in longitude and latitude. */
    static Function<SimpleFeature, LineSegment> ends(Fields fields) {
        Function<SimpleFeature, Coordinate> start = fields.start();
        ToDoubleFunction<SimpleFeature> lon2 = fields.number(Quantity.LON2);
        ToDoubleFunction<SimpleFeature> lat2 = fields.number(Quantity.LAT2);
        return row ->
                new LineSegment(start.apply(row), new Coordinate(lon2.applyAsDouble(row), lat2.applyAsDouble(row)));
    }

    static Function<SimpleFeature, Geodesic> betweenEnds(Fields fields, Problem inverse) {
        return ends(fields).andThen(ends -> inverse.solve(ends.p0.x, ends.p0.y, ends.p1.x, ends.p1.y));
    }

    static Function<SimpleFeature, Geodesic> alongAzimuth(Fields fields, Problem direct) {
        Function<SimpleFeature, Coordinate> start = fields.start();
        ToDoubleFunction<SimpleFeature> azimuth = fields.number(Quantity.AZIMUTH);
        ToDoubleFunction<SimpleFeature> distance = fields.number(Quantity.DISTANCE);
        return row -> {
            Coordinate from = start.apply(row);
            return direct.solve(from.x, from.y, azimuth.applyAsDouble(row), distance.applyAsDouble(row));
        };
    }

    /** Solves a line again, from its start, azimuth and distance. */
    static Geodesic again(Geodesic line, GeodesicSolver solver) {
        return solver.direct(line.lon1(), line.lat1(), line.azimuth1(), line.distance());
    }
}
