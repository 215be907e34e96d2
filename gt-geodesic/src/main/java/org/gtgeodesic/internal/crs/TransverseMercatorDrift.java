package org.gtgeodesic.internal.crs;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.locationtech.jts.geom.Geometry;

/**
 * GeoTools' transverse Mercator is a series for the width of a zone, and drifts from PROJ's beyond that. The CRS is sound
 * for most data, so each geometry is judged by where it lies, on a grid of control points.
 */
final class TransverseMercatorDrift {
    static final String METHOD = "Transverse_Mercator";

    /** In degrees: the grid's rows are this far apart, or less. */
    private static final double ROW_SPACING = 15;

    private static final Optional<TransverseMercatorDrift> OF_HOST = tryHost();

    private final Class<?> implementation;

    /** For each distance from the central meridian, the miss in metres at each latitude. */
    private final NavigableMap<Double, NavigableMap<Double, Double>> misses = new TreeMap<>();

    /** In degrees: up to this far from the central meridian, no control point is missed. */
    private final double soundWidth;

    private TransverseMercatorDrift(ControlPoints grid, Projector map) {
        implementation = map.implementation();
        for (ControlPoints.Point point : grid.points()) {
            misses.computeIfAbsent(point.lon(), unused -> new TreeMap<>()).put(point.lat(), point.miss(map));
        }
        soundWidth = misses.entrySet().stream()
                .takeWhile(column ->
                        column.getValue().values().stream().allMatch(miss -> miss <= ProjComparison.AGREEMENT))
                .mapToDouble(Map.Entry::getKey)
                .max()
                .orElse(0);
    }

    private static Optional<TransverseMercatorDrift> tryHost() {
        ControlPoints grid = ControlPoints.ALL.stream()
                .filter(control -> control.subject().equals(METHOD))
                .findFirst()
                .orElseThrow();
        try {
            return Optional.of(new TransverseMercatorDrift(grid, grid.hostsMap()));
        } catch (FactoryException notTheHosts) {
            return Optional.empty();
        }
    }

    /** Returns the warning for a geometry on a transverse Mercator map, if it reaches where the host has drifted. */
    static Optional<String> warning(Projector map, double centralMeridian, Geometry geometry) {
        return OF_HOST.filter(host -> host.implementation == map.implementation())
                .map(host -> host.worstMiss(map, centralMeridian, geometry))
                .filter(metres -> metres > ProjComparison.AGREEMENT)
                .map(metres -> "the geometry lies so far from the central meridian that GeoTools reads the CRS "
                        + Reasons.plain(map.name()) + " differently from PROJ, " + ProjComparison.amount(metres)
                        + " nearby; reproject it with GDAL, QGIS or PostGIS first");
    }

    private double worstMiss(Projector map, double centralMeridian, Geometry geometry) {
        // Longitude is furthest from the central meridian at a corner of the envelope, which spares most vertices.
        boolean isSound = Arrays.stream(geometry.getEnvelope().getCoordinates())
                .map(corner -> map.inverse(corner.x, corner.y))
                .allMatch(
                        place -> place != null && Math.abs(Longitudes.reduce(place.x - centralMeridian)) <= soundWidth);
        return isSound
                ? 0
                : Arrays.stream(geometry.getCoordinates())
                        .map(vertex -> map.inverse(vertex.x, vertex.y))
                        .filter(Objects::nonNull)
                        .mapToDouble(place ->
                                missNear(Math.abs(Longitudes.reduce(place.x - centralMeridian)), Math.abs(place.y)))
                        .max()
                        .orElse(0);
    }

    /** Returns the worst miss on the next column outwards, in the rows on either side. */
    private double missNear(double fromCentre, double lat) {
        Map.Entry<Double, NavigableMap<Double, Double>> column =
                misses.ceilingEntry(Math.min(fromCentre, misses.lastKey()));
        return column.getValue().subMap(lat - ROW_SPACING, false, lat + ROW_SPACING, false).values().stream()
                .filter(miss -> !miss.isNaN())
                .max(Double::compare)
                .orElse(0.0);
    }
}
