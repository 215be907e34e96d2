package org.gtgeodesic.wps.internal.render;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.api.coverage.grid.GridEnvelope;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.geometry.BoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The image that a renderer is drawing: its pixels, and where a position in any CRS falls among them. */
public final class MapWindow {
    /** In pixels: what is allowed for a symbol's reach beyond what the renderer has asked for, and the most of that. */
    private static final double LEAST_MARGIN = 16;

    private static final double WIDEST_BUFFER = 512;

    private final GridGeometry2D grid;
    private final List<BBOX> boxes;

    private MapWindow(GridGeometry2D grid, List<BBOX> boxes) {
        this.grid = grid;
        this.boxes = boxes;
    }

    /** The boxes are those of the renderer's query. */
    static Optional<MapWindow> of(@Nullable GridGeometry grid, List<BBOX> boxes) {
        return grid instanceof GridGeometry2D flat && flat.isDefined(GridGeometry2D.CRS_BITMASK)
                ? Optional.of(new MapWindow(flat, boxes))
                : Optional.empty();
    }

    CoordinateReferenceSystem crs() {
        return grid.getCoordinateReferenceSystem();
    }

    Envelope pixels() {
        GridEnvelope range = grid.getGridRange();
        return new Envelope(range.getLow(0), range.getHigh(0) + 1, range.getLow(1), range.getHigh(1) + 1);
    }

    /** Returns the pixels, and those around them from which a wide line or a symbol may reach in. */
    Envelope pixelsWithMargin() throws FactoryException, TransformException {
        double buffer = boxes.isEmpty() ? 0 : WIDEST_BUFFER;
        for (BBOX box : boxes) {
            buffer = Math.min(buffer, buffer(box.getBounds()));
        }
        Envelope pixels = pixels();
        pixels.expandBy(LEAST_MARGIN + buffer);
        return pixels;
    }

    /** Goes the renderer's own way, with the same change of datum. */
    MathTransform toPixelsFrom(CoordinateReferenceSystem crs) throws FactoryException, TransformException {
        return ConcatenatedTransform.create(
                CRS.findMathTransform(crs, crs(), true), grid.getGridToCRS().inverse());
    }

    /** Returns the CRS that a CRS is projected from, or else itself. */
    static CoordinateReferenceSystem unprojected(CoordinateReferenceSystem crs) {
        return crs instanceof GeneralDerivedCRS derived ? unprojected(derived.getBaseCRS()) : crs;
    }

    /** Returns a position's image, or null if it has none. */
    static @Nullable Coordinate apply(MathTransform transform, double x, double y) {
        double[] point = {x, y};
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException | IllegalArgumentException | AssertionError outsideTheProjection) {
            return null;
        }
        return Double.isFinite(point[0] + point[1]) ? new Coordinate(point[0], point[1]) : null;
    }

    /**
     * The renderer tells the reach of a style's symbols only by widening the box of its query. The world's edge may cut
     * two sides of that box short and one may wrap round, so the side that is second furthest out is believed.
     */
    private double buffer(BoundingBox box) throws FactoryException, TransformException {
        CoordinateReferenceSystem crs = InputLayer.horizontal(box.getCoordinateReferenceSystem());
        if (crs == null) {
            return 0;
        }
        MathTransform toPixels = toPixelsFrom(crs);
        double x = (box.getMinX() + box.getMaxX()) / 2;
        double y = (box.getMinY() + box.getMaxY()) / 2;
        double[] distances = {
            beyond(apply(toPixels, box.getMinX(), y)),
            beyond(apply(toPixels, box.getMaxX(), y)),
            beyond(apply(toPixels, x, box.getMinY())),
            beyond(apply(toPixels, x, box.getMaxY()))
        };
        Arrays.sort(distances);
        return distances[2];
    }

    private double beyond(@Nullable Coordinate pixel) {
        return pixel == null ? 0 : pixels().distance(new Envelope(pixel));
    }
}
