package org.gtgeodesic.internal.crs;

import javax.measure.IncommensurableException;
import javax.measure.Unit;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.locationtech.jts.geom.Coordinate;

/**
 * The order, direction and unit of the axes of a geographic CRS.
 *
 * @param latitudeFirst whether x is the latitude
 * @param degreesEast the degrees east in one unit of the longitude axis
 * @param degreesNorth the degrees north in one unit of the latitude axis
 */
record GeographicAxes(boolean latitudeFirst, double degreesEast, double degreesNorth) {
    static final GeographicAxes LON_LAT = new GeographicAxes(false, 1, 1);

    private static final double DEGREES_IN_GRAD = 0.9;

    /** WKT defines a unit by its size in radians, often to no more than ten digits. */
    private static final double UNIT_ROUNDING = 1e-9;

    static GeographicAxes of(CoordinateSystem system) {
        boolean latitudeFirst = system.getAxis(0).getDirection().absolute().equals(AxisDirection.NORTH);
        return new GeographicAxes(
                latitudeFirst,
                degrees(system.getAxis(latitudeFirst ? 1 : 0)),
                degrees(system.getAxis(latitudeFirst ? 0 : 1)));
    }

    /** Returns the size of one unit in terms of another. */
    static double ratio(Unit<?> unit, Unit<?> other) {
        try {
            return unit.getConverterToAny(other).convert(1.0);
        } catch (IncommensurableException e) {
            throw new IllegalArgumentException("the CRS has the unit " + unit + " where " + other + " is needed", e);
        }
    }

    private static double degrees(CoordinateSystemAxis axis) {
        double size = ratio(axis.getUnit(), DefaultCoordinateSystemAxis.GEODETIC_LONGITUDE.getUnit());
        if (Math.abs(size - 1) < UNIT_ROUNDING) {
            size = 1;
        } else if (Math.abs(size - DEGREES_IN_GRAD) < UNIT_ROUNDING) {
            size = DEGREES_IN_GRAD;
        }
        AxisDirection direction = axis.getDirection();
        return direction.equals(AxisDirection.WEST) || direction.equals(AxisDirection.SOUTH) ? -size : size;
    }

    boolean isLonLat() {
        return !latitudeFirst && degreesEast == 1 && degreesNorth == 1;
    }

    Coordinate toLonLat(double x, double y) {
        return new Coordinate((latitudeFirst ? y : x) * degreesEast, (latitudeFirst ? x : y) * degreesNorth);
    }

    Coordinate fromLonLat(double lon, double lat) {
        double east = lon / degreesEast;
        double north = lat / degreesNorth;
        return latitudeFirst ? new Coordinate(north, east) : new Coordinate(east, north);
    }
}
