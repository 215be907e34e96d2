package org.gtgeodesic.referencing;

import java.awt.geom.Point2D;
import java.util.List;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.LonLatFrame;
import org.locationtech.jts.geom.LineString;
import si.uom.SI;

/** The computing behind a calculator. Every length is in metres. */
abstract class Engine {
    final double metresPerUnit;

    Engine(double metresPerUnit) {
        this.metresPerUnit = metresPerUnit;
    }

    static Engine of(Ellipsoid ellipsoid) {
        double metresPerUnit = ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(1.0);
        Spheroid spheroid;
        try {
            spheroid = LonLatFrame.spheroidOf(ellipsoid);
        } catch (IllegalArgumentException unsupported) {
            return new InheritedEngine(ellipsoid, metresPerUnit, unsupported);
        }
        return new SolverEngine(spheroid, GeodesicMethod.PRECISE, metresPerUnit);
    }

    final double toMetres(double length) {
        return length * metresPerUnit;
    }

    final double toAxisUnit(double metres) {
        return metresPerUnit == 1 ? metres : metres / metresPerUnit;
    }

    abstract GeodesicMethod method();

    abstract Engine withMethod(GeodesicMethod method);

    abstract Geodesic direct(double lon1, double lat1, double azimuth, double distance);

    abstract Geodesic inverse(double lon1, double lat1, double lon2, double lat2);

    abstract double finalAzimuth(Geodesic line);

    /** Returns the ends and equally spaced points between them, with continuous longitudes. */
    abstract List<Point2D> path(Geodesic line, int innerPoints);

    abstract LineString line(Geodesic line, double maxSegmentLength);

    /** Returns the longitude that differs from {@code lon} by whole turns and is nearest to {@code near}. */
    static double unrolled(double lon, double near) {
        double turns = Math.rint((near - lon) / 360);
        return turns == 0 ? lon : lon + 360 * turns;
    }
}
