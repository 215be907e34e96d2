package org.gtgeodesic.jts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.jts.internal.buffer.Bufferer;
import org.gtgeodesic.jts.internal.buffer.VertexForecast;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws all that is within a distance of a geometry on the ellipsoid, which is read by the {@linkplain org.gtgeodesic.jts
 * rules of this package}. Immutable, thread-safe and serializable.
 *
 * <pre>{@code
 * Geometry zone = GeodesicBuffer.of(crs).buffer(coast, 200 * 1852);
 * Geometry beam = GeodesicBuffer.of(null).sector(mast, new Sector(0, 40_000, 350, 50));
 * }</pre>
 *
 * <p>A result is a valid polygon or multipolygon, perhaps empty, with the input's CRS, factory, SRID and user data. Its
 * shells are counter-clockwise on the ground. Every point of its boundary is at the distance from the source, give or
 * take the {@linkplain #withMaxDeviation deviation}, whether its segments are drawn straight in the CRS or read as
 * geodesics.
 */
public final class GeodesicBuffer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final BufferOptions options;

    private GeodesicBuffer(BufferOptions options) {
        this.options = options;
    }

    /** Returns a buffer for geometries in a CRS, on its ellipsoid. Null means longitude and latitude on WGS 84. */
    public static GeodesicBuffer of(@Nullable CoordinateReferenceSystem crs) {
        return new GeodesicBuffer(BufferOptions.of(LonLatFrame.of(crs)));
    }

    /** Returns a buffer that takes the same longitudes and latitudes to be on another spheroid. */
    public GeodesicBuffer withSpheroid(Spheroid spheroid) {
        return new GeodesicBuffer(options.on(SpheroidMetric.of(spheroid)));
    }

    /** Returns a buffer that takes the edges of a source to be of another type. The default is {@link LineType#GEODESIC}. */
    public GeodesicBuffer withLineType(LineType type) {
        return new GeodesicBuffer(options.reading(Objects.requireNonNull(type, "type"), options.interior()));
    }

    /** Returns a buffer with another rule for the inside of a ring. The default is {@link Interior#SMALLER}. */
    public GeodesicBuffer withInterior(Interior rule) {
        return new GeodesicBuffer(options.reading(options.lineType(), Objects.requireNonNull(rule, "rule")));
    }

    /** Returns a buffer with another rule for the antimeridian. The default is {@link Antimeridian#SPLIT}. */
    public GeodesicBuffer withAntimeridian(Antimeridian rule) {
        return new GeodesicBuffer(options.drawing(Objects.requireNonNull(rule, "rule"), options.cap()));
    }

    /** Returns a buffer that ends lines in another way. The default is {@link EndCap#ROUND}. */
    public GeodesicBuffer withCap(EndCap cap) {
        return new GeodesicBuffer(options.drawing(options.antimeridian(), Objects.requireNonNull(cap, "cap")));
    }

    /**
     * Returns a buffer whose boundary is right to so many metres. The default is 0.01% of the distance, and never less than
     * 1 mm. It must be at least 1e-11 of the equatorial radius: 0.064 mm on Earth.
     */
    public GeodesicBuffer withMaxDeviation(double deviation) {
        return new GeodesicBuffer(options.spaced(
                Checks.positive("the maximum deviation", deviation), options.maxLength(), options.maxVertices()));
    }

    /** Returns a buffer whose boundary has segments of at most so many metres, apart from its cuts at the map's edge. */
    public GeodesicBuffer withMaxSegmentLength(double length) {
        return new GeodesicBuffer(options.spaced(
                options.maxDeviation(), Checks.positive("the maximum segment length", length), options.maxVertices()));
    }

    /** Returns a buffer with another limit on the vertices of one result. The default is 2 million. */
    public GeodesicBuffer withMaxVertices(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit on vertices must be 1 or more, but is " + limit);
        }
        return new GeodesicBuffer(options.spaced(options.maxDeviation(), options.maxLength(), limit));
    }

    /**
     * Returns the area within a distance of a geometry.
     *
     * @param distance in metres. A negative one shrinks polygons from their true boundary, which a cut at the antimeridian
     *     or a pole is not. Zero gives the polygons themselves, as they wind. Neither leaves anything of points and lines.
     * @throws VertexLimitException if it would have too many vertices
     * @throws IllegalArgumentException if a coordinate is not a position in the CRS, or the CRS cannot show the result
     */
    public Geometry buffer(Geometry geometry, double distance) {
        return draw(List.of(geometry), new double[] {distance}, () -> {}, Warnings.ignored());
    }

    /**
     * Like {@link #buffer(Geometry, double)}, but can be cancelled, and tells what was guessed or repaired.
     *
     * @param checkpoint is run often, and can cancel the work by throwing
     * @param warnings receives one sentence for each kind of guess or repair, meant for the user; none for ordinary data
     */
    public Geometry buffer(Geometry geometry, double distance, Runnable checkpoint, Consumer<String> warnings) {
        return dissolve(List.of(geometry), new double[] {distance}, checkpoint, warnings);
    }

    /**
     * Returns the union of the buffers of one or more geometries, each with its own distance. It is labelled like the
     * first, and the limit on vertices holds for all together.
     *
     * @see #buffer(Geometry, double, Runnable, Consumer)
     */
    public Geometry dissolve(
            List<? extends Geometry> geometries, double[] distances, Runnable checkpoint, Consumer<String> warnings) {
        if (geometries.isEmpty() || geometries.size() != distances.length) {
            throw new IllegalArgumentException(
                    "there must be one or more geometries and as many distances, but there are " + geometries.size()
                            + " and " + distances.length);
        }
        Warnings found = Warnings.wanted();
        Geometry result = draw(geometries, distances, checkpoint, found);
        found.texts(options.frame(), result).forEach(warnings);
        return result;
    }

    /** Gives a rough count of the vertices of a buffer, without drawing it. It refuses a bad coordinate or distance. */
    public long estimateVertices(Geometry geometry, double distance) {
        return VertexForecast.ofBuffer(geometry, Checks.finite("the distance", distance), options);
    }

    /** Gives a rough count of the vertices of a sector, without drawing it. */
    public long estimateVertices(Geometry centres, Sector sector) {
        return VertexForecast.ofSector(centres, sector, options);
    }

    private Geometry draw(
            List<? extends Geometry> geometries, double[] distances, Runnable checkpoint, Warnings warnings) {
        return Geometries.labelled(
                new Bufferer(options, checkpoint).buffer(geometries, distances, warnings), geometries.get(0));
    }

    /**
     * Returns a ring or a sector round a point, or round each point of a multipoint, with the Z and M of its centre. The
     * default deviation is that for its outer radius.
     */
    public Geometry sector(Geometry centres, Sector sector) {
        return sector(centres, sector, () -> {});
    }

    /** Like {@link #sector(Geometry, Sector)}, but runs a checkpoint often, which can cancel the work by throwing. */
    public Geometry sector(Geometry centres, Sector sector, Runnable checkpoint) {
        return Geometries.labelled(new Bufferer(options, checkpoint).sector(centres, sector), centres);
    }
}
