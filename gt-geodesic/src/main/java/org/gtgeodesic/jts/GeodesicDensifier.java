package org.gtgeodesic.jts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.draw.CircleBuilder;
import org.gtgeodesic.jts.internal.draw.CurveDensifier;
import org.gtgeodesic.jts.internal.draw.GeometryDensifier;
import org.gtgeodesic.jts.internal.draw.PlainDensifier;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.EdgeDivision;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.gtgeodesic.jts.internal.spacing.VertexEstimate;
import org.gtgeodesic.jts.internal.straight.StraightDensifier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Adds vertices to a geometry so that its edges follow geodesics or rhumb lines, or keep their straight course in any other CRS, by the
 * {@linkplain org.gtgeodesic.jts rules of this package}. Immutable, thread-safe and serializable.
 *
 * <pre>{@code
 * Geometry route = GeodesicDensifier.densify(line, 100_000);
 * Geometry border = GeodesicDensifier.of(crs).withMaxDeviation(1).densify(polygon);
 * }</pre>
 *
 * <h2>Spacing</h2>
 *
 * <p>Set the longest segment, the greatest deviation or the number of segments; all that are set hold. With none set,
 * segments are at most 50 km long on Earth, and in proportion on other bodies.
 *
 * <h2>Results</h2>
 *
 * <ul>
 *   <li>A result is a new geometry with the input's CRS, factory, SRID and user data. Cutting it at the antimeridian
 *       can turn a line or a polygon into its multi form. Points pass through.
 *   <li>Input vertices come out bit for bit, unless the {@link Antimeridian} rule moves them by 360 degrees. An edge
 *       gets the same vertices in either direction. Z and M are interpolated by distance: on the map, if it is straight.
 *   <li>Polygons are valid. Where curved edges cross, or the input was invalid, a polygon covers all that its shell
 *       winds round and no hole does, and parts that overlap are merged.
 * </ul>
 */
public final class GeodesicDensifier implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int DEFAULT_MAX_VERTICES = 2_000_000;

    /** In radii (0.06 mm on Earth): the tracer's own error must be small beside the deviation allowed. */
    private static final double FINEST_DEVIATION = 1e-11;

    private static final GeodesicDensifier LON_LAT = create(LonLatFrame.of(null));

    private final LonLatFrame frame;
    private final Tracing tracing;
    private final Spacing spacing;
    private final Rules rules;
    private final int maxVertices;

    /** The solvers, which are shared between densifiers that differ in other options. A step of NaN is the default. */
    private record Tracing(SpheroidMetric metric, GeodesicTracer tracer, double step) implements Serializable {
        static Tracing of(Spheroid spheroid, GeodesicMethod method, double step) {
            GeodesicTracer tracer = Double.isNaN(step)
                    ? GeodesicTracer.of(spheroid, method)
                    : GeodesicTracer.of(spheroid, method, step);
            return new Tracing(SpheroidMetric.tracedBy(tracer), tracer, step);
        }
    }

    private record Rules(LineType lineType, Antimeridian antimeridian, Interior interior) implements Serializable {}

    private GeodesicDensifier(LonLatFrame frame, Tracing tracing, Spacing spacing, Rules rules, int maxVertices) {
        this.frame = frame;
        this.tracing = tracing;
        this.spacing = spacing;
        this.rules = rules;
        this.maxVertices = maxVertices;
    }

    /** Densifies a geometry in longitude and latitude on WGS 84, so that no segment is longer than so many metres. */
    public static Geometry densify(Geometry geometry, double maxSegmentLength) {
        return LON_LAT.withMaxSegmentLength(maxSegmentLength).densify(geometry);
    }

    /** Returns a densifier for geometries in a CRS, on its ellipsoid. Null means longitude and latitude on WGS 84. */
    public static GeodesicDensifier of(@Nullable CoordinateReferenceSystem crs) {
        return crs == null ? LON_LAT : create(LonLatFrame.of(crs));
    }

    private static GeodesicDensifier create(LonLatFrame frame) {
        Tracing tracing = Tracing.of(frame.spheroid(), GeodesicMethod.RK4, Double.NaN);
        return new GeodesicDensifier(
                frame,
                tracing,
                Spacing.UNSET,
                new Rules(LineType.GEODESIC, Antimeridian.SPLIT, Interior.SMALLER),
                DEFAULT_MAX_VERTICES);
    }

    /** Returns a densifier that takes the same longitudes and latitudes to be on another spheroid. */
    public GeodesicDensifier withSpheroid(Spheroid spheroid) {
        return with(Tracing.of(spheroid, tracing.tracer().method(), tracing.step()));
    }

    /** Returns a densifier that traces geodesics by another method. The default is {@link GeodesicMethod#RK4}. Rhumb lines are always solved to round-off, and refuse Vincenty's and Kivioja's methods. */
    public GeodesicDensifier withMethod(GeodesicMethod method) {
        return with(Tracing.of(tracing.metric().spheroid(), method, tracing.step()));
    }

    /** Returns a densifier with another integration step, in metres, for the two Kivioja methods. */
    public GeodesicDensifier withStep(double step) {
        return with(Tracing.of(tracing.metric().spheroid(), tracing.tracer().method(), positive("the step", step)));
    }

    /** Returns a densifier whose segments are at most so many metres long. */
    public GeodesicDensifier withMaxSegmentLength(double length) {
        return with(spacing.withMaxLength(positive("the maximum segment length", length)));
    }

    /**
     * Returns a densifier whose segments, drawn straight in the CRS, stay within so many metres on the ground of the
     * true curve; for straight edges, of the geodesic between their ends. It must be at least 1e-11 of the equatorial radius: 0.064 mm on Earth.
     */
    public GeodesicDensifier withMaxDeviation(double deviation) {
        return with(spacing.withMaxDeviation(positive("the maximum deviation", deviation)));
    }

    /** Returns a densifier that divides each edge, or each circle, into at least so many equal segments. */
    public GeodesicDensifier withSegments(int segments) {
        return with(spacing.withSegments(positive("the number of segments", segments)));
    }

    /** Returns a densifier with another rule for the antimeridian. The default is {@link Antimeridian#SPLIT}. */
    public GeodesicDensifier withAntimeridian(Antimeridian rule) {
        return with(new Rules(rules.lineType(), Objects.requireNonNull(rule, "rule"), rules.interior()));
    }

    /** Returns a densifier with another rule for the inside of a ring. The default is {@link Interior#SMALLER}. */
    public GeodesicDensifier withInterior(Interior rule) {
        return with(new Rules(rules.lineType(), rules.antimeridian(), Objects.requireNonNull(rule, "rule")));
    }

    /**
     * Returns a densifier that takes the edges of a geometry to be of another type. The default is {@link
     * LineType#GEODESIC}. With {@link LineType#RHUMB}, solved lines are rhumb lines too; with any other type they are
     * geodesics. Circles are the same whatever the type.
     */
    public GeodesicDensifier withLineType(LineType type) {
        return with(new Rules(Objects.requireNonNull(type, "type"), rules.antimeridian(), rules.interior()));
    }

    /** Returns a densifier with another limit on the vertices of one result. The default is 2 million. */
    public GeodesicDensifier withMaxVertices(int limit) {
        return new GeodesicDensifier(frame, tracing, spacing, rules, positive("the limit on vertices", limit));
    }

    /**
     * Returns the geometry with vertices along its edges.
     *
     * @throws VertexLimitException if it would have too many vertices
     * @throws IllegalArgumentException if a coordinate is not a position in the CRS, or the CRS cannot show the result
     */
    public Geometry densify(Geometry geometry) {
        return densify(geometry, () -> {});
    }

    /** Like {@link #densify(Geometry)}, but runs a checkpoint often, which can cancel the work by throwing. */
    public Geometry densify(Geometry geometry, Runnable checkpoint) {
        return densify(geometry, context(checkpoint));
    }

    /**
     * Like {@link #densify(Geometry, Runnable)}, but also tells what was guessed or repaired.
     *
     * @param warnings receives one sentence for each kind of guess or repair, meant for the user; none for ordinary data
     */
    public Geometry densify(Geometry geometry, Runnable checkpoint, Consumer<String> warnings) {
        Warnings found = Warnings.wanted();
        Geometry result = densify(geometry, context(checkpoint, found));
        found.texts(frame, geometry).forEach(warnings);
        return result;
    }

    private Geometry densify(Geometry geometry, DensifyContext context) {
        boolean curved = rules.lineType() != LineType.STRAIGHT;
        Geometry plain = curved ? PlainDensifier.of(geometry, context) : null;
        if (plain != null) {
            return plain;
        }
        GeometryDensifier densifier = densifier(context);
        if (!curved || !VertexEstimate.isSurelyAllowed(geometry, context)) {
            context.allow(densifier.estimateVertices(geometry));
        }
        return densifier.of(geometry);
    }

    private GeometryDensifier densifier(DensifyContext context) {
        return switch (rules.lineType()) {
            case GEODESIC, RHUMB -> new CurveDensifier(context);
            case STRAIGHT -> new StraightDensifier(context);
        };
    }

    /**
     * Draws a solved line in the CRS. It may be of any length, also negative or past the antipode; no segment is then
     * longer than half way round, whatever the spacing.
     *
     * @param line a geodesic on this densifier's spheroid or, if that is its type of line, a rhumb line; in degrees on
     *     the CRS's datum
     * @return a line string, or a multi line string if it was cut
     */
    public Geometry line(Geodesic line) {
        return line(line, () -> {});
    }

    /** Like {@link #line(Geodesic)}, but runs a checkpoint often, which can cancel the work by throwing. */
    public Geometry line(Geodesic line, Runnable checkpoint) {
        DensifyContext context = context(checkpoint);
        Edge.check(line);
        LineString plain = PlainDensifier.of(line, context);
        return plain != null ? plain : new CurveDensifier(context).of(edge(line, context));
    }

    /** Returns the waypoints of a solved line, in longitude and latitude, at this densifier's spacing. */
    public Waypoints waypoints(Geodesic line) {
        DensifyContext context = context();
        return EdgeDivision.waypoints(edge(line, context), context);
    }

    /**
     * Returns the area within a distance of a point, or of any point of a multipoint. Unless a count or a deviation is
     * set, a circle has at least 72 segments.
     *
     * @param radius in metres; zero gives an empty polygon, and half a meridian or more the whole globe
     * @return a valid polygon or multipolygon, counter-clockwise on the ground, with the Z and M of its centre
     */
    public Geometry circle(Geometry centres, double radius) {
        return circle(centres, radius, () -> {});
    }

    /** Like {@link #circle(Geometry, double)}, but runs a checkpoint often, which can cancel the work by throwing. */
    public Geometry circle(Geometry centres, double radius, Runnable checkpoint) {
        return new CircleBuilder(centres, radius, context(tracing.metric(), checkpoint, Warnings.ignored())).draw();
    }

    /**
     * Estimates, with no tracing, the vertices that {@link #densify(Geometry)} gives. It errs on the high side,
     * but does not foresee the repair of edges that cross.
     *
     * @throws VertexLimitException if they are over the limit
     */
    public long estimateVertices(Geometry geometry) {
        DensifyContext context = context();
        return context.allow(densifier(context).estimateVertices(geometry));
    }

    /** Estimates the vertices that {@link #line} gives, as {@link #estimateVertices(Geometry)} does. */
    public long estimateVertices(Geodesic line) {
        DensifyContext context = context();
        return context.allow(VertexEstimate.of(List.of(Edge.along(line, context.metric(), context.domain())), context));
    }

    /** Estimates the vertices that {@link #circle} gives, as {@link #estimateVertices(Geometry)} does. */
    public long estimateCircleVertices(Geometry centres, double radius) {
        return new CircleBuilder(centres, radius, context(tracing.metric(), () -> {}, Warnings.ignored()))
                .estimateVertices();
    }

    private Edge edge(Geodesic line, DensifyContext context) {
        if (spacing.boundsDeviation()) {
            estimateVertices(line);
        }
        return Edge.along(line, context.metric(), context.domain());
    }

    private DensifyContext context() {
        return context(() -> {});
    }

    private DensifyContext context(Runnable checkpoint) {
        return context(checkpoint, Warnings.ignored());
    }

    private DensifyContext context(Runnable checkpoint, Warnings warnings) {
        GeodesicMethod method = tracing.tracer().method();
        if (rules.lineType() == LineType.RHUMB && method != GeodesicMethod.RK4 && method != GeodesicMethod.PRECISE) {
            throw new MethodFailureException(method, "follows geodesics, and has no meaning for rhumb lines");
        }
        return context(tracing.metric().along(rules.lineType()), checkpoint, warnings);
    }

    private DensifyContext context(SpheroidMetric metric, Runnable checkpoint, Warnings warnings) {
        double finest = FINEST_DEVIATION * metric.radius();
        if (spacing.maxDeviation() < finest) {
            throw new IllegalArgumentException("the maximum deviation must be at least " + (float) finest
                    + " m on this spheroid, but is " + spacing.maxDeviation());
        }
        return DensifyContext.of(
                metric,
                MapDomain.of(frame, rules.antimeridian()),
                spacing,
                rules.interior(),
                maxVertices,
                checkpoint,
                warnings);
    }

    private GeodesicDensifier with(Tracing other) {
        return new GeodesicDensifier(frame, other, spacing, rules, maxVertices);
    }

    private GeodesicDensifier with(Rules other) {
        return new GeodesicDensifier(frame, tracing, spacing, other, maxVertices);
    }

    private GeodesicDensifier with(Spacing other) {
        return new GeodesicDensifier(frame, tracing, other, rules, maxVertices);
    }

    private static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be a finite length above zero, but is " + value);
        }
        return value;
    }

    private static int positive(String name, int value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be 1 or more, but is " + value);
        }
        return value;
    }
}
