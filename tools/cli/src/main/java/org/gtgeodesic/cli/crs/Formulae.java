package org.gtgeodesic.cli.crs;

import java.awt.geom.Point2D;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.CylindricalEqualAreaProjection;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.RobinsonProjection;

/**
 * A library's projection of an ellipsoid whose equatorial radius is 1.
 *
 * @param forward takes a longitude from the central meridian and a latitude, in radians
 * @param inverse gives them back
 */
record Formulae(Mapping forward, Mapping inverse) {
    /** A share of the height of an equal-area map: under a micrometre, within which latitude cannot be read. */
    private static final double POLE_ROUNDING = 1e-13;

    /** One direction of a projection. */
    interface Mapping {
        Point2D apply(double x, double y) throws TransformException;
    }

    /** One direction of a projection of Proj4J's. */
    private interface Proj4jMapping {
        ProjCoordinate apply(double x, double y, ProjCoordinate result);
    }

    static Formulae cylindricalEqualArea(double eccentricitySquared, double standardParallel) {
        var projection = new CylindricalEqualAreaProjection();
        projection.setTrueScaleLatitudeDegrees(standardParallel);
        initialize(projection, eccentricitySquared);
        Formulae library = of(projection::project, projection::projectInverse);
        // Rounding can put the top edge of the map past the pole, where the library's inverse has no answer.
        double pole = projection.project(0, Math.PI / 2, new ProjCoordinate()).y;
        return new Formulae(
                library.forward,
                (x, y) -> Math.abs(y) < pole * (1 - POLE_ROUNDING)
                        ? library.inverse.apply(x, y)
                        : new Point2D.Double(library.inverse.apply(x, 0).getX(), Math.copySign(Math.PI / 2, y)));
    }

    static Formulae robinson() {
        var projection = new RobinsonProjection();
        initialize(projection, 0);
        return of(projection::project, projection::projectInverse);
    }

    /** Only the half of the globe round the central meridian is shown, so that the map has sides. */
    static Formulae transverseMercator(double eccentricitySquared, double latitudeOfOrigin) {
        var projection = new ExtendedTransverseMercatorProjection();
        projection.setProjectionLatitudeDegrees(latitudeOfOrigin);
        initialize(projection, eccentricitySquared);
        Formulae library = of(projection::project, projection::projectInverse);
        return new Formulae(
                (lon, lat) -> {
                    if (Math.abs(lon) > Math.PI / 2 && Math.abs(lat) < Math.PI / 2) {
                        throw new ProjectionException("the point is more than 90 degrees from the central meridian");
                    }
                    return library.forward.apply(lon, lat);
                },
                library.inverse);
    }

    /** Returns the formulae of a projection that GeoTools has for the unit sphere, centred on the origin. */
    static Formulae of(MapProjection unitSphere) {
        return new Formulae(
                (lon, lat) -> unitSphere.transform(new Point2D.Double(Math.toDegrees(lon), Math.toDegrees(lat)), null),
                (x, y) -> {
                    Point2D degrees = unitSphere.inverse().transform(new Point2D.Double(x, y), null);
                    return new Point2D.Double(Math.toRadians(degrees.getX()), Math.toRadians(degrees.getY()));
                });
    }

    /** Returns this projection of a sphere, for the sphere that has the area of an ellipsoid. */
    Formulae onSphereOfEqualArea(double eccentricitySquared) throws TransformException {
        // The equal-area map of that sphere, true at the equator, is as high as the square of its radius.
        double radius = Math.sqrt(cylindricalEqualArea(eccentricitySquared, 0)
                .forward
                .apply(0, Math.PI / 2)
                .getY());
        return new Formulae(
                (lon, lat) -> {
                    Point2D unit = forward.apply(lon, lat);
                    return new Point2D.Double(radius * unit.getX(), radius * unit.getY());
                },
                (x, y) -> inverse.apply(x / radius, y / radius));
    }

    /** Returns this projection of a sphere, for an ellipsoid that is first mapped onto it with its areas in proportion. */
    Formulae ofAuthalicLatitude(double eccentricitySquared) throws TransformException {
        Formulae cylinder = cylindricalEqualArea(eccentricitySquared, 0);
        double pole = cylinder.forward.apply(0, Math.PI / 2).getY();
        return new Formulae(
                (lon, lat) -> {
                    double sine = cylinder.forward.apply(0, lat).getY() / pole;
                    return forward.apply(lon, Math.asin(Math.max(-1, Math.min(1, sine))));
                },
                (x, y) -> {
                    Point2D authalic = inverse.apply(x, y);
                    return cylinder.inverse.apply(authalic.getX(), pole * Math.sin(authalic.getY()));
                });
    }

    private static void initialize(Projection projection, double eccentricitySquared) {
        projection.setEllipsoid(new Ellipsoid("unit", 1, eccentricitySquared, "unit"));
        projection.initialize();
    }

    private static Formulae of(Proj4jMapping forward, Proj4jMapping inverse) {
        return new Formulae(mapping(forward), mapping(inverse));
    }

    private static Mapping mapping(Proj4jMapping library) {
        return (x, y) -> {
            try {
                ProjCoordinate result = library.apply(x, y, new ProjCoordinate());
                return new Point2D.Double(result.x, result.y);
            } catch (Proj4jException e) {
                throw new ProjectionException("the point is outside the projection", e);
            }
        };
    }
}
