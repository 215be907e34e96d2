package org.gtgeodesic.jts.internal.straight;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.internal.measure.GeometryMeasurer;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Measures on the ellipsoid what was drawn with straight edges in a CRS. */
public final class StraightMeasurer extends GeometryMeasurer {
    private static final CoordinateFormat FLAT = new CoordinateFormat(new GeometryFactory(), false, false);

    public StraightMeasurer(SpheroidMetric metric, LonLatFrame frame, Runnable checkpoint) {
        super(metric, MapDomain.of(frame, Antimeridian.CONTINUOUS), checkpoint);
    }

    @Override
    protected double length(CoordinateSequence sequence) {
        return new StraightIntegral(sequence, metric, domain, checkpoint).length();
    }

    @Override
    protected double areaOfPolygons(Geometry polygonal, Warnings warnings) {
        DoubleStream.Builder areas = DoubleStream.builder();
        for (Polygon part : StraightPolygons.of(polygonal, domain, FLAT, checkpoint, warnings)) {
            List<CoordinateSequence> rings = Geometries.rings(part);
            for (int i = 0; i < rings.size(); i++) {
                double area = new StraightIntegral(rings.get(i), metric, domain, checkpoint)
                        .area(Orientation.isCCW(rings.get(i)));
                areas.add(i == 0 ? area : -area);
            }
        }
        return areas.build().sum();
    }
}
