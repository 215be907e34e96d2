package org.gtgeodesic.referencing.internal;

import java.awt.geom.Point2D;
import java.util.List;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.util.logging.Logging;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.locationtech.jts.geom.LineString;

/** Leaves an ellipsoid outside our range to GeoTools, so that swapping the import never breaks a program. */
final class InheritedEngine extends Engine {
    private final org.geotools.referencing.GeodeticCalculator geoTools;
    private final IllegalArgumentException unsupported;

    InheritedEngine(Ellipsoid ellipsoid, double metresPerUnit, IllegalArgumentException unsupported) {
        super(metresPerUnit);
        geoTools = new org.geotools.referencing.GeodeticCalculator(ellipsoid);
        this.unsupported = unsupported;
        Logging.getLogger("org.gtgeodesic.referencing")
                .warning("GeoTools will solve geodesics on " + ellipsoid.getName() + ", and may be inaccurate: "
                        + unsupported.getMessage());
    }

    @Override
    public GeodesicMethod method() {
        return GeodesicMethod.PRECISE;
    }

    @Override
    public Engine withMethod(GeodesicMethod method) {
        if (method != method()) {
            throw refusal();
        }
        return this;
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        geoTools.setStartingGeographicPoint(lon1, lat1);
        geoTools.setDirection(azimuth, toAxisUnit(distance));
        Point2D end = geoTools.getDestinationGeographicPoint();
        return new Geodesic(lon1, lat1, end.getX(), end.getY(), distance, azimuth, Double.NaN);
    }

    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        geoTools.setStartingGeographicPoint(lon1, lat1);
        geoTools.setDestinationGeographicPoint(lon2, lat2);
        double distance = toMetres(geoTools.getOrthodromicDistance());
        return new Geodesic(lon1, lat1, lon2, lat2, distance, geoTools.getAzimuth(), Double.NaN);
    }

    @Override
    public double finalAzimuth(Geodesic line) {
        throw refusal();
    }

    @Override
    public List<Point2D> path(Geodesic line, int innerPoints) {
        geoTools.setStartingGeographicPoint(line.lon1(), line.lat1());
        geoTools.setDirection(line.azimuth1(), toAxisUnit(line.distance()));
        List<Point2D> points = geoTools.getGeodeticPath(innerPoints);
        Point2D last = points.get(innerPoints + 1);
        last.setLocation(Longitudes.near(line.lon2(), last.getX()), line.lat2());
        return points;
    }

    @Override
    public LineString line(Geodesic line, double maxSegmentLength) {
        throw refusal();
    }

    private IllegalArgumentException refusal() {
        return new IllegalArgumentException(unsupported.getMessage(), unsupported);
    }
}
