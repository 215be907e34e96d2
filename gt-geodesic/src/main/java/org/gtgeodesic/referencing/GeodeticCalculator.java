package org.gtgeodesic.referencing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import org.geotools.api.geometry.Position;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.TransformException;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.internal.crs.WarningLog;
import org.gtgeodesic.referencing.internal.Engine;
import org.gtgeodesic.referencing.internal.UserPositions;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/**
 * GeoTools' calculator on this project's solver: change the import, and nothing else.
 *
 * <h2>What stays</h2>
 *
 * Computed azimuths are in [-180, 180]. Distances are in the unit of the ellipsoid's axes, which is feet for
 * EPSG:4302. Longitudes count from the CRS's prime meridian. Setting the start clears the destination. A calculator
 * made without a CRS ignores the CRS of a position. The same mistakes throw the same types of exception.
 *
 * <h2>What is mended</h2>
 *
 * {@link #getGeodeticCurve(int)} keeps double precision, a path ends exactly on the destination, and positions can be
 * read back in three-dimensional, compound and geocentric CRSs. There a position that was set in the calculator's own
 * CRS comes back with its height, and any other has height zero.
 *
 * <h2>Limitations</h2>
 *
 * An ellipsoid that is prolate, or flatter than 0.7, is accepted with a logged warning and solved by GeoTools, with
 * GeoTools' accuracy; the methods that this class adds then refuse it. Like its parent, a calculator is not
 * thread-safe: to share one object between threads use {@link org.gtgeodesic.core.GeodesicSolver}.
 */
@SuppressWarnings("this-escape") // Constructors call only getters of the parent, which is complete by then.
public class GeodeticCalculator extends org.geotools.referencing.GeodeticCalculator {
    private final UserPositions positions;
    private Engine engine;

    private double lon1;
    private double lat1;
    private double lon2;
    private double lat2;
    private double azimuth;
    private double distance;
    private Given given = Given.START_ONLY;
    private @Nullable Geodesic solution;
    private @Nullable Position startWithHeight;
    private @Nullable Position destinationWithHeight;

    private enum Given {
        START_ONLY,
        DESTINATION,
        DIRECTION
    }

    /** Creates a calculator on WGS 84. */
    public GeodeticCalculator() {
        positions = UserPositions.withoutCrs();
        engine = Engine.of(super.getEllipsoid());
    }

    /** Creates a calculator on an ellipsoid. */
    public GeodeticCalculator(Ellipsoid ellipsoid) {
        super(ellipsoid);
        positions = UserPositions.withoutCrs();
        engine = Engine.of(ellipsoid);
    }

    /** Creates a calculator whose positions are in a CRS, on that CRS's ellipsoid. */
    public GeodeticCalculator(CoordinateReferenceSystem crs) {
        super(crs);
        WarningLog.compareWithProj(crs);
        positions = new UserPositions(crs, super.getGeographicCRS());
        engine = Engine.of(super.getEllipsoid());
    }

    /** Returns the method in use, which is at first {@link GeodesicMethod#PRECISE}. */
    public GeodesicMethod getMethod() {
        return engine.method();
    }

    /**
     * Chooses how destinations, directions and paths are computed. The integrating methods have no inverse solution,
     * so with them a direction still comes from the precise method.
     */
    public void setMethod(GeodesicMethod method) {
        engine = engine.withMethod(Objects.requireNonNull(method, "method"));
        solution = null;
    }

    @Override
    public void setStartingGeographicPoint(double longitude, double latitude) {
        checkPoint(longitude, latitude);
        lon1 = longitude;
        lat1 = latitude;
        startWithHeight = null;
        restart(Given.START_ONLY);
    }

    @Override
    public void setStartingPosition(Position position) throws TransformException {
        super.setStartingPosition(positions.withoutGeocentric(position));
        startWithHeight = positions.copyIfItHasHeight(position);
    }

    @Override
    public Point2D getStartingGeographicPoint() {
        return new Point2D.Double(lon1, lat1);
    }

    @Override
    public Position getStartingPosition() throws TransformException {
        return positions.of(lon1, lat1, startWithHeight);
    }

    @Override
    public void setDestinationGeographicPoint(double longitude, double latitude) {
        checkPoint(longitude, latitude);
        lon2 = longitude;
        lat2 = latitude;
        restart(Given.DESTINATION);
    }

    @Override
    public void setDestinationPosition(Position position) throws TransformException {
        super.setDestinationPosition(positions.withoutGeocentric(position));
        destinationWithHeight = positions.copyIfItHasHeight(position);
    }

    @Override
    public Point2D getDestinationGeographicPoint() {
        if (given == Given.DESTINATION) {
            return new Point2D.Double(lon2, lat2);
        }
        Geodesic line = solve();
        return new Point2D.Double(line.lon2(), line.lat2());
    }

    @Override
    public Position getDestinationPosition() throws TransformException {
        Point2D point = getDestinationGeographicPoint();
        return positions.of(point.getX(), point.getY(), destinationWithHeight);
    }

    @Override
    public void setDirection(double azimuth, double distance) {
        checkFinite("azimuth", azimuth);
        checkFinite("distance", distance);
        this.azimuth = azimuth;
        this.distance = distance;
        restart(Given.DIRECTION);
    }

    @Override
    public double getAzimuth() {
        return given == Given.DIRECTION ? azimuth : solve().azimuth1();
    }

    /** Returns the forward azimuth at the destination, in [-180, 180]: the heading of someone who keeps going. */
    public double getDestinationAzimuth() {
        return engine.finalAzimuth(solve());
    }

    @Override
    public double getOrthodromicDistance() {
        return given == Given.DIRECTION ? distance : engine.toAxisUnit(solve().distance());
    }

    /** Returns the distance in metres, whatever the unit of the ellipsoid's axes. */
    public double getDistanceInMetres() {
        return given == Given.DIRECTION ? engine.toMetres(distance) : solve().distance();
    }

    @Override
    public double getMeridianArcLength(double latitude1, double latitude2) {
        checkPoint(0, latitude1);
        checkPoint(0, latitude2);
        return engine.toAxisUnit(engine.inverse(0, latitude1, 0, latitude2).distance());
    }

    @Override
    public Shape getGeodeticCurve(int numberOfPoints) {
        List<Point2D> points = getGeodeticPath(numberOfPoints);
        Path2D curve = new Path2D.Double(Path2D.WIND_EVEN_ODD, points.size());
        curve.moveTo(lon1, lat1);
        points.subList(1, points.size()).forEach(point -> curve.lineTo(point.getX(), point.getY()));
        return curve;
    }

    /**
     * Returns the start, equally spaced points, and the destination. Longitudes are continuous, so the last may differ
     * from the destination's by whole turns.
     *
     * @param numPoints how many points lie between the two ends
     */
    @Override
    public List<Point2D> getGeodeticPath(int numPoints) {
        if (numPoints < 0) {
            throw new IllegalArgumentException("numPoints must not be negative, but is " + numPoints);
        }
        return engine.path(solve(), numPoints);
    }

    /**
     * Returns the path as a JTS line in {@link #getGeographicCRS()}, with continuous longitudes. For a line in another
     * CRS, or one cut at the antimeridian, use {@link org.gtgeodesic.jts.GeodesicDensifier}.
     *
     * @param maxSegmentLength the longest segment allowed, in metres
     */
    public LineString getGeodeticLine(double maxSegmentLength) {
        return engine.line(solve(), maxSegmentLength);
    }

    @Override
    public String toString() {
        String goal =
                switch (given) {
                    case START_ONLY -> "";
                    case DESTINATION -> ", destination " + lon2 + " " + lat2;
                    case DIRECTION -> ", azimuth " + azimuth + ", distance " + distance;
                };
        return "GeodeticCalculator[" + getEllipsoid().getName().getCode() + ", " + getMethod() + ", start " + lon1 + " "
                + lat1 + goal + "]";
    }

    private void restart(Given nowGiven) {
        given = nowGiven;
        solution = null;
        destinationWithHeight = null;
    }

    private Geodesic solve() {
        Geodesic line = solution;
        if (line == null) {
            if (given == Given.START_ONLY) {
                throw new IllegalStateException("set a destination or a direction after setting the start");
            }
            line = given == Given.DESTINATION
                    ? engine.inverse(lon1, lat1, lon2, lat2)
                    : engine.direct(lon1, lat1, azimuth, engine.toMetres(distance));
            solution = line;
        }
        return line;
    }

    private static void checkPoint(double longitude, double latitude) {
        checkFinite("longitude", longitude);
        if (!(Math.abs(latitude) <= 90)) {
            throw new IllegalArgumentException("latitude must be between -90 and 90 degrees, but is " + latitude);
        }
    }

    private static void checkFinite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
        }
    }
}
