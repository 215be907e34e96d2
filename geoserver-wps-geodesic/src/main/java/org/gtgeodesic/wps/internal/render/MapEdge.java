package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.crs.MapOutline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryTransformer;

/**
 * Keeps results within the edges of a map's projection: cut at the meridian where it ends, and off a pole that it
 * cannot show.
 *
 * <p>A renderer projects vertex by vertex, so a segment over that meridian jumps across the map. GeoTools' {@code
 * WrappingProjectionHandler} undoes such jumps only in a geometry less than half a world wide, which one that holds a pole
 * or is cut at 180 degrees seldom is. It clips at the poles to draw, but GetFeatureInfo projects a result whole.
 */
final class MapEdge {
    /** In degrees, about 1 cm: pieces end this far from the meridian, or rounding would choose their side. */
    private static final double CLEARANCE = 1e-7;

    /** In degrees: a change of datum moves a meridian by less than this, up to the highest latitude. */
    private static final double DATUM_SHIFT = 1;

    private static final double HIGHEST_LATITUDE = 85;
    private static final int LATITUDE_STEPS = 8;

    private final LonLatFrame layer;
    private final MapOutline outline;
    private final LonLatFrame mapAngles;
    private final LonLatFrame layerAngles;
    private final MathTransform toLayerDatum;
    private final UnaryOperator<Geometry> straightEdges;

    /** The longitude of the edge on the equator, by the layer's datum and prime meridian. */
    private final double meridian;

    private MapEdge(
            CoordinateReferenceSystem mapCrs,
            MapOutline outline,
            CoordinateReferenceSystem layerCrs,
            UnaryOperator<Geometry> straightEdges)
            throws FactoryException {
        this.outline = outline;
        this.straightEdges = straightEdges;
        layer = LonLatFrame.of(layerCrs);
        CoordinateReferenceSystem mapBase = MapWindow.unprojected(mapCrs);
        CoordinateReferenceSystem layerBase = MapWindow.unprojected(layerCrs);
        mapAngles = LonLatFrame.of(mapBase);
        layerAngles = LonLatFrame.of(layerBase);
        toLayerDatum = CRS.findMathTransform(mapBase, layerBase, true);
        meridian = longitudeAt(0);
    }

    /**
     * Returns nothing if the map has no edge, or if meridians are not parallel lines in the layer's CRS.
     *
     * @param straightEdges adds the vertices that a line which is straight in the layer's CRS needs on the map
     */
    static Optional<MapEdge> of(
            CoordinateReferenceSystem mapCrs, CoordinateReferenceSystem layerCrs, UnaryOperator<Geometry> straightEdges)
            throws FactoryException {
        try {
            LonLatFrame map = LonLatFrame.of(mapCrs);
            return map.isGeographic()
                            || map.outline().kind() == MapOutline.Kind.SEAMLESS
                            || LonLatFrame.of(layerCrs).outline().kind() != MapOutline.Kind.REPEATING
                    ? Optional.empty()
                    : Optional.of(new MapEdge(mapCrs, map.outline(), layerCrs, straightEdges));
        } catch (IllegalArgumentException notAMapOfTheGlobe) {
            return Optional.empty();
        }
    }

    /** Takes and returns a geometry in the layer's CRS. Most come back untouched. */
    Geometry fit(Geometry geometry) {
        if (geometry.isEmpty()) {
            return geometry;
        }
        Envelope box = geometry.getEnvelopeInternal();
        Envelope degrees = new Envelope(
                layer.toUnwrapped(new Coordinate(box.getMinX(), box.getMinY())),
                layer.toUnwrapped(new Coordinate(box.getMaxX(), box.getMaxY())));
        List<Envelope> gaps = isConformalConic() ? List.of() : gapsIn(degrees);
        if (gaps.isEmpty()
                && shown(degrees.getMinY()) == degrees.getMinY()
                && shown(degrees.getMaxY()) == degrees.getMaxY()) {
            return geometry;
        }
        Geometry pieces = moved(geometry, layer::toUnwrapped);
        for (Envelope gap : gaps) {
            pieces = new MeridianCut(gap, this::withVerticesForTheMap).apply(pieces);
        }
        return moved(pieces, lonLat -> layer.fromUnwrapped(lonLat.x, shown(lonLat.y)));
    }

    /** The renderer cuts for such a map itself, and may lose a piece of what is cut already. */
    private boolean isConformalConic() {
        return outline.north().isPoint() != outline.south().isPoint();
    }

    /** Returns the narrow boxes that hold the edge where it meets a box in degrees, from west to east. */
    private List<Envelope> gapsIn(Envelope degrees) {
        // What only touches an edge that the layer shares has been cut there already.
        boolean isShared = Math.abs(Longitudes.reduce(meridian - layer.outline().west())) < DATUM_SHIFT;
        List<Envelope> gaps = new ArrayList<>();
        double first = Longitudes.near(meridian, degrees.getMinX() - DATUM_SHIFT + 180);
        for (double lon = first; lon < degrees.getMaxX() + DATUM_SHIFT; lon += 360) {
            Envelope gap = gapNear(lon, degrees);
            if (isShared
                    ? degrees.getMinX() < gap.getMinX() && gap.getMaxX() < degrees.getMaxX()
                    : degrees.intersects(gap)) {
                gaps.add(gap);
            }
        }
        return gaps;
    }

    /** On another datum the edge is not quite a meridian, so the gap is as wide as it wanders. */
    private Envelope gapNear(double lon, Envelope degrees) {
        Envelope gap = new Envelope();
        int steps = toLayerDatum.isIdentity() ? 1 : LATITUDE_STEPS;
        for (int i = 0; i <= steps; i++) {
            double lat = i == steps ? degrees.getMaxY() : degrees.getMinY() + degrees.getHeight() * i / steps;
            gap.expandToInclude(Longitudes.near(longitudeAt(lat), lon), lat);
        }
        gap.expandBy(CLEARANCE + gap.getWidth() / LATITUDE_STEPS, 0);
        return gap;
    }

    private double longitudeAt(double lat) {
        Coordinate onMap = mapAngles.fromLonLat(
                Longitudes.reduce(outline.west()), Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, lat)));
        Coordinate onLayer = MapWindow.apply(toLayerDatum, onMap.x, onMap.y);
        return onLayer == null ? outline.west() : layerAngles.toLonLat(onLayer).x;
    }

    private double shown(double lat) {
        return Math.max(outline.south().limit(), Math.min(outline.north().limit(), lat));
    }

    /** The side of a map may be curved. */
    private Geometry withVerticesForTheMap(Geometry side) {
        Geometry inLayer = moved(side, lonLat -> layer.fromUnwrapped(lonLat.x, lonLat.y));
        return moved(straightEdges.apply(inLayer), layer::toUnwrapped);
    }

    private static Geometry moved(Geometry geometry, UnaryOperator<Coordinate> move) {
        return new GeometryTransformer() {
            @Override
            protected CoordinateSequence transformCoordinates(CoordinateSequence positions, Geometry parent) {
                return createCoordinateSequence(
                        Stream.of(positions.toCoordinateArray()).map(move).toArray(Coordinate[]::new));
            }
        }.transform(geometry);
    }
}
