package org.gtgeodesic.referencing.internal;

import java.awt.geom.Point2D;
import java.util.List;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.locationtech.jts.geom.LineString;
import si.uom.SI;

/** The computing behind a calculator. Every length is in metres. */
public abstract class Engine {
    final double metresPerUnit;

    Engine(double metresPerUnit) {
        this.metresPerUnit = metresPerUnit;
    }

    public static Engine of(Ellipsoid ellipsoid) {
        double metresPerUnit = ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(1.0);
        Spheroid spheroid;
        try {
            spheroid = LonLatFrame.spheroidOf(ellipsoid);
        } catch (IllegalArgumentException unsupported) {
            return new InheritedEngine(ellipsoid, metresPerUnit, unsupported);
        }
        return new SolverEngine(spheroid, GeodesicMethod.PRECISE, metresPerUnit);
    }

    public final double toMetres(double length) {
        return length * metresPerUnit;
    }

    public final double toAxisUnit(double metres) {
        return metresPerUnit == 1 ? metres : metres / metresPerUnit;
    }

    public abstract GeodesicMethod method();

    public abstract Engine withMethod(GeodesicMethod method);

    public abstract Geodesic direct(double lon1, double lat1, double azimuth, double distance);

    public abstract Geodesic inverse(double lon1, double lat1, double lon2, double lat2);

    public abstract double finalAzimuth(Geodesic line);

    /** Returns the ends and equally spaced points between them, with continuous longitudes. */
    public abstract List<Point2D> path(Geodesic line, int innerPoints);

    public abstract LineString line(Geodesic line, double maxSegmentLength);
}
