package org.gtgeodesic.cli.crs;

import java.util.List;
import java.util.Optional;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.referencing.CRS;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A grid such as Krovak's, whose axes are southing and westing. GDAL writes them in that order, while GeoTools and many
 * surveyors put the westing first. The area of use tells which a file has.
 */
public final class SouthWestGrid {
    private final ProjectedCRS southingFirst;
    private final GeographicBoundingBox areaOfUse;

    private SouthWestGrid(ProjectedCRS southingFirst, GeographicBoundingBox areaOfUse) {
        this.southingFirst = southingFirst;
        this.areaOfUse = areaOfUse;
    }

    /** Returns the grid, if a CRS that was named by its code is one. */
    public static Optional<SouthWestGrid> of(CoordinateReferenceSystem crs) {
        return crs instanceof ProjectedCRS map && hasAxes(map, AxisDirection.SOUTH, AxisDirection.WEST)
                ? Optional.ofNullable(CRS.getGeographicBoundingBox(crs)).map(area -> new SouthWestGrid(map, area))
                : Optional.empty();
    }

    /** Tells whether a CRS whose axes GeoTools has put in its own order may be such a grid. */
    static boolean mayBeOne(CoordinateReferenceSystem crs) {
        return hasAxes(crs, AxisDirection.WEST, AxisDirection.SOUTH);
    }

    private static boolean hasAxes(CoordinateReferenceSystem crs, AxisDirection first, AxisDirection second) {
        CoordinateSystem axes = crs.getCoordinateSystem();
        return axes.getDimension() > 1
                && axes.getAxis(0).getDirection().equals(first)
                && axes.getAxis(1).getDirection().equals(second);
    }

    /** Returns a positive number if positions fit better westing first, a negative one if worse, and else zero. */
    public int compareOrders(List<Coordinate> positions) {
        LonLatFrame frame = LonLatFrame.of(southingFirst);
        return positions.stream()
                .mapToInt(position -> Double.compare(
                        degreesOutside(frame, position), degreesOutside(frame, new Coordinate(position.y, position.x))))
                .sum();
    }

    private double degreesOutside(LonLatFrame frame, Coordinate position) {
        try {
            Coordinate lonLat = frame.toLonLat(position);
            lonLat.x += southingFirst.getDatum().getPrimeMeridian().getGreenwichLongitude();
            return new Envelope(
                            areaOfUse.getWestBoundLongitude(),
                            areaOfUse.getEastBoundLongitude(),
                            areaOfUse.getSouthBoundLatitude(),
                            areaOfUse.getNorthBoundLatitude())
                    .distance(new Envelope(lonLat));
        } catch (IllegalArgumentException offTheMap) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Returns the CRS with its axes swapped. It has no code, so that a result is not labelled with the other order. */
    public CoordinateReferenceSystem westingFirst() {
        try {
            String code = southingFirst.getIdentifiers().iterator().next().getCode();
            return Replacements.withoutCode((ProjectedCRS) CRS.decode("EPSG:" + code, true));
        } catch (FactoryException e) {
            throw new IllegalStateException("a code that was known is not", e);
        }
    }
}
