package org.gtgeodesic.internal.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.referencing.CRS;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where PROJ puts a few points on one map: a row of {@code control-points.tsv}.
 *
 * @param subject the code of a CRS without its authority, or GeoTools' name for a projection
 * @param isSphere for a projection, whether the map is of a sphere
 * @param parameter for a projection, the latitude that shapes it, or a dash
 * @param latitude the value of that parameter
 */
record ControlPoints(String subject, boolean isSphere, String parameter, double latitude, List<Point> points) {
    static final List<ControlPoints> ALL = read();

    private static final String NONE = "-";

    /** A place, and its position with the axes in GDAL's order. */
    record Point(double lon, double lat, double x, double y) {
        /** Returns how far from this place, in metres on the Earth, a projection reads the position; NaN if not at all. */
        double miss(Projector projector) {
            Projector.Fit fit =
                    projector.unproject(projector.isNorthFirst() ? new Coordinate(y, x) : new Coordinate(x, y));
            return fit == null || Math.abs(fit.lonLat().y) > 90
                    ? Double.NaN
                    : GeodesicSolver.of(Spheroid.WGS84).distance(lon, lat, fit.lonLat().x, fit.lonLat().y);
        }
    }

    private static List<ControlPoints> read() {
        try (InputStream table = ControlPoints.class.getResourceAsStream("control-points.tsv")) {
            return new String(Objects.requireNonNull(table).readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> row(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ControlPoints row(String[] cells) {
        List<Point> points = Arrays.stream(cells, 4, cells.length)
                .map(cell -> Arrays.stream(cell.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(numbers -> new Point(numbers[0], numbers[1], numbers[2], numbers[3]))
                .toList();
        return new ControlPoints(cells[0], cells[1].equals("sphere"), cells[2], Double.parseDouble(cells[3]), points);
    }

    /**
     * Returns the host's version of the map on which the points of a projection were taken. Each has a false easting of
     * its own, since GeoTools shares one object between maps that it takes to be equal, and can overlook the latitude.
     */
    Projector hostsMap() throws FactoryException {
        String wkt = """
                PROJCS["control", GEOGCS["control", DATUM["control", SPHEROID["control", 6378137, %s]],
                  PRIMEM["Greenwich", 0], UNIT["degree", 0.017453292519943295]], PROJECTION["%s"], %s
                  PARAMETER["false_easting", %s], UNIT["m", 1]]
                """.formatted(
                        isSphere ? "0" : "298.257223563",
                        subject,
                        parameter.equals(NONE) ? "" : "PARAMETER[\"" + parameter + "\", " + latitude + "],",
                        1 + latitude);
        return new Projector((GeneralDerivedCRS) CRS.parseWKT(wkt), GeographicAxes.LON_LAT, Spheroid.WGS84);
    }

    /** Returns how far from its place, in metres on the Earth, a projection reads the worst point; NaN if not at all. */
    double worstMiss(Projector projector) {
        return points.stream()
                .mapToDouble(point -> point.miss(projector))
                .filter(miss -> !Double.isNaN(miss))
                .max()
                .orElse(Double.NaN);
    }
}
