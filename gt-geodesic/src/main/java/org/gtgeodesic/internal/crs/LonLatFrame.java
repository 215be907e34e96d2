package org.gtgeodesic.internal.crs;

import java.io.Serializable;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Converts between the coordinates of a CRS and longitude and latitude: degrees on the CRS's own datum, counted east
 * from its own prime meridian. No datum shift is involved. Immutable and thread-safe.
 */
public final class LonLatFrame implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final LonLatFrame WGS84 = new LonLatFrame(null, Spheroid.WGS84, GeographicAxes.LON_LAT, null);

    /** Room for longitudes from 0 to 360 that run on past the edge of the map. Metres seldom stay below it. */
    private static final double MAX_LONGITUDE = 720;

    /** Rounding in other software, or in a change of unit, leaves latitudes such as 90.00000000000001. */
    private static final double POLE_ROUNDING = 1e-12;

    /** Published data overshoots a pole by up to this, 111 m: Natural Earth has 90.0002. */
    static final double POLE_OVERSHOOT = 0.001;

    @SuppressWarnings("serial") // GeoTools' implementations of the interface are serializable.
    private final @Nullable CoordinateReferenceSystem crs;

    private final transient Spheroid spheroid;
    private final transient GeographicAxes axes;
    private final transient @Nullable ProjectedMap map;

    private LonLatFrame(
            @Nullable CoordinateReferenceSystem crs,
            Spheroid spheroid,
            GeographicAxes axes,
            @Nullable ProjectedMap map) {
        this.crs = crs;
        this.spheroid = spheroid;
        this.axes = axes;
        this.map = map;
    }

    /** Returns the frame of the horizontal part of a CRS. Null means longitude and latitude on WGS 84. */
    public static LonLatFrame of(@Nullable CoordinateReferenceSystem crs) {
        if (crs == null || crs == DefaultGeographicCRS.WGS84) {
            return WGS84;
        }
        GeographicCRS geographic = geographicBase(crs);
        Spheroid spheroid = spheroidOf(geographic.getDatum().getEllipsoid());
        GeographicAxes axes = GeographicAxes.of(geographic.getCoordinateSystem());
        ProjectedMap map = CRS.getHorizontalCRS(crs) instanceof GeneralDerivedCRS derived
                ? new ProjectedMap(new Projector(derived, axes, spheroid), spheroid)
                : null;
        return new LonLatFrame(crs, spheroid, axes, map);
    }

    /** Returns the geographic CRS that the horizontal part of a CRS is, or is projected from. */
    static GeographicCRS geographicBase(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem base = CRS.getHorizontalCRS(crs);
        while (base instanceof GeneralDerivedCRS derived) {
            base = derived.getBaseCRS();
        }
        if (base instanceof GeographicCRS geographic) {
            return geographic;
        }
        throw new IllegalArgumentException("the CRS must be geographic or projected, but "
                + crs.getName().getCode() + " is a "
                + (crs instanceof GeocentricCRS ? "geocentric one" : "CRS of another kind"));
    }

    /** Returns the shape of an ellipsoid, in metres whatever the unit of its axes. */
    public static Spheroid spheroidOf(Ellipsoid ellipsoid) {
        double metres =
                GeographicAxes.ratio(ellipsoid.getAxisUnit(), DefaultCoordinateSystemAxis.ELLIPSOIDAL_HEIGHT.getUnit());
        double a = ellipsoid.getSemiMajorAxis();
        double flattening = ellipsoid.isIvfDefinitive() && !ellipsoid.isSphere()
                ? 1 / ellipsoid.getInverseFlattening()
                : (a - ellipsoid.getSemiMinorAxis()) / a;
        return Spheroid.of(a * metres, flattening);
    }

    /** Returns the ellipsoid of the CRS, in metres. */
    public Spheroid spheroid() {
        return spheroid;
    }

    /** Tells whether coordinates are angles, in any order and unit, and not positions on a projection. */
    public boolean isGeographic() {
        return map == null;
    }

    /** Tells whether coordinates are already longitude, then latitude, in degrees. */
    public boolean isLonLat() {
        return map == null && axes.isLonLat();
    }

    /**
     * Returns a sentence that says by how much the host's projection disagrees with PROJ, if it does. The first call
     * tries control points, and later ones cost nothing.
     */
    public Optional<String> warning() {
        return map == null ? Optional.empty() : map.warning();
    }

    /** The same for a projection that is sound in its zone, where a geometry in this CRS lies too far outside that. */
    public Optional<String> warningAt(Geometry geometry) {
        return map == null || spheroid.flattening() == 0 ? Optional.empty() : map.warningAt(geometry);
    }

    /** Returns where the map of this CRS ends, and how it shows the poles. */
    public MapOutline outline() {
        return map == null ? MapOutline.GEOGRAPHIC : map.outline();
    }

    /**
     * Returns a new coordinate with the longitude in x and the latitude in y. A geographic longitude is not wrapped;
     * that of a projected position is in [-180, 180]. A latitude up to 0.001 degrees past a pole is the pole.
     *
     * @throws IllegalArgumentException if the coordinate cannot be a position in this CRS
     */
    public Coordinate toLonLat(Coordinate position) {
        Coordinate lonLat = toUnwrapped(position);
        if (map != null) {
            lonLat.x = Math.IEEEremainder(lonLat.x, 360);
        }
        return lonLat;
    }

    /**
     * Returns the position in this CRS. A geographic longitude is not wrapped.
     *
     * @throws IllegalArgumentException if the projection cannot show the point
     */
    public Coordinate fromLonLat(double lon, double lat) {
        if (map == null) {
            return axes.fromLonLat(lon, lat);
        }
        return map.project(Longitudes.near(lon, map.outline().west() + 180), lat);
    }

    /** Like {@link #toLonLat}, but counts longitude on from the map's west edge, so that its two edges differ. */
    public Coordinate toUnwrapped(Coordinate position) {
        if (!Double.isFinite(position.x) || !Double.isFinite(position.y)) {
            throw new IllegalArgumentException(describe(position) + " must have finite ordinates");
        }
        Coordinate lonLat = map == null ? axes.toLonLat(position.x, position.y) : map.unproject(position);
        if (Math.abs(lonLat.x) > MAX_LONGITUDE || Math.abs(lonLat.y) > 90 + POLE_OVERSHOOT) {
            throw new IllegalArgumentException(describe(position) + whyNotAngles(position, lonLat));
        }
        if (Math.abs(lonLat.y) > 90 - POLE_ROUNDING) {
            lonLat.y = Math.copySign(90, lonLat.y);
        }
        return lonLat;
    }

    /** The reverse of {@link #toUnwrapped}. Only a map that repeats takes longitudes beyond its edges. */
    public Coordinate fromUnwrapped(double lon, double lat) {
        return map == null ? axes.fromLonLat(lon, lat) : map.project(lon, lat);
    }

    private String whyNotAngles(Coordinate position, Coordinate lonLat) {
        if (map != null) {
            return map.outside(position);
        }
        String order = axes.latitudeFirst() ? "latitude and longitude" : "longitude and latitude";
        if (Math.abs(lonLat.x) > MAX_LONGITUDE || Math.abs(lonLat.y) > 360) {
            return " cannot be " + order
                    + "; it looks like projected coordinates labelled as degrees, so give the projected CRS";
        }
        String ifCells = Math.abs(lonLat.y) <= 91 ? "clip the bounds of a grid at 90, or else " : "";
        return " cannot be " + order + ", as the latitude is beyond a pole; " + ifCells
                + (Math.abs(lonLat.x) <= 90 ? "the axes may be swapped, or " : "") + "the CRS may be a projected one";
    }

    static String describe(Coordinate position) {
        return "the coordinate (" + position.x + ", " + position.y + ")";
    }

    private Object readResolve() {
        return of(crs);
    }
}
