package org.gtgeodesic.wps.internal.input;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.RhumbSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.LineType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import si.uom.SI;

/** The ellipsoid, CRS, unit, type of line and method of one request, and the library objects that they call for. */
public final class GeodesicOptions {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    /** What one step of rk4 is charged as, in equatorial radii. It chooses its own, which on Earth is longer. */
    private static final double RK4_STEP = 0.01;

    private final Arguments arguments;
    private final @Nullable CoordinateReferenceSystem crs;
    private final LonLatFrame frame;
    private final Spheroid spheroid;
    private final LengthUnit unit;
    private final LineType lineType;
    private final GeodesicMethod method;
    private final double step;

    /** The direct problem, from an azimuth and a distance, or the inverse, from the end's longitude and latitude. */
    public interface Problem {
        Geodesic solve(double lon1, double lat1, double third, double fourth);
    }

    /** Reads the shared inputs; {@code methods} is the process's method input, if it has one. */
    public GeodesicOptions(Arguments arguments, @Nullable CoordinateReferenceSystem crs, @Nullable Input methods) {
        this(arguments, crs, methods, Inputs.LINE_TYPE);
    }

    /** Reads them for a process that solves lines, and so has no straight ones. */
    public static GeodesicOptions ofSolvedLines(Arguments arguments, InputLayer layer, Input methods) {
        return new GeodesicOptions(arguments, InputLayer.horizontal(layer.crs()), methods, Inputs.SOLVED_LINE_TYPE);
    }

    private GeodesicOptions(
            Arguments arguments, @Nullable CoordinateReferenceSystem crs, @Nullable Input methods, Input lineTypes) {
        this.arguments = arguments;
        this.crs = crs;
        frame = LonLatFrame.of(crs);
        spheroid = arguments.optional(Inputs.ELLIPSOID, EllipsoidParser::parse).orElseGet(frame::spheroid);
        unit = arguments.unit();
        lineType = arguments.choice(lineTypes, LineType.class);
        GeodesicMethod chosen =
                methods == null ? GeodesicMethod.PRECISE : arguments.choice(methods, GeodesicMethod.class);
        if (lineType == LineType.RHUMB && methods != null) {
            refuseForRhumbLines(arguments, methods, chosen);
        }
        method = lineType == LineType.RHUMB ? GeodesicMethod.PRECISE : chosen;
        step = arguments.positiveLength(Inputs.STEP).orElseThrow();
    }

    /** A default that a host has filled in is not given, and so is not refused. */
    private static void refuseForRhumbLines(Arguments arguments, Input methods, GeodesicMethod chosen) {
        if (chosen != GeodesicMethod.PRECISE && arguments.given(methods).isPresent()) {
            throw new IllegalArgumentException("the method " + chosen
                    + " follows geodesics, and has no meaning for rhumb lines; leave it out, or give precise");
        }
        if (arguments.given(Inputs.STEP).isPresent()) {
            throw new IllegalArgumentException(
                    "step: rhumb lines are not integrated, so a step has no meaning for them; leave it out");
        }
    }

    public LineType lineType() {
        return lineType;
    }

    public Spheroid spheroid() {
        return spheroid;
    }

    public LengthUnit unit() {
        return unit;
    }

    public GeodesicMethod method() {
        return method;
    }

    /**
     * Coordinates with no CRS are labelled WGS 84 only if they are on that ellipsoid. On another they get a CRS that
     * tells the next program so, or none if the caller cannot take one.
     */
    @Nullable
    public CoordinateReferenceSystem resultCrs() {
        if (crs != null || spheroid.equals(Spheroid.WGS84)) {
            return crs == null ? DefaultGeographicCRS.WGS84 : crs;
        }
        if (!arguments.caller().acceptsUnknownDatum()) {
            return null;
        }
        Ellipsoid ellipsoid = DefaultEllipsoid.createFlattenedSphere(
                "unnamed", spheroid.equatorialRadius(), 1 / spheroid.flattening(), SI.METRE);
        return new DefaultGeographicCRS(
                "unnamed",
                new DefaultGeodeticDatum("unknown", ellipsoid, DefaultPrimeMeridian.GREENWICH),
                DefaultEllipsoidalCS.GEODETIC_2D);
    }

    public boolean wantsOptionalGeometry() {
        return arguments.caller().wantsOptionalGeometry();
    }

    /** Returns the solver of geodesics by the chosen method. */
    public GeodesicSolver solver() {
        return GeodesicSolver.of(spheroid, method, step);
    }

    /** Returns the solver of direct problems to round-off, whatever the method. */
    public Problem exactDirect() {
        return lineType == LineType.RHUMB ? RhumbSolver.of(spheroid)::direct : GeodesicSolver.of(spheroid)::direct;
    }

    /** Returns the solver of inverse problems: the integrating methods have none of their own. */
    public Problem inverse() {
        if (lineType == LineType.RHUMB) {
            return RhumbSolver.of(spheroid)::inverse;
        }
        return (method == GeodesicMethod.VINCENTY ? solver() : GeodesicSolver.of(spheroid))::inverse;
    }

    public Antimeridian antimeridian() {
        return arguments.choice(Inputs.ANTIMERIDIAN, Antimeridian.class);
    }

    public boolean hasSpacing() {
        return arguments.given(Inputs.MAX_SEGMENT_LENGTH).isPresent()
                || arguments.given(Inputs.MAX_DEVIATION).isPresent()
                || arguments.given(Inputs.SEGMENTS).isPresent();
    }

    /** Tells whether a map may choose the vertices. A method with a fixed step is chosen to see its own. */
    public boolean leavesSpacingOpen() {
        return !hasSpacing() && !hasFixedStep();
    }

    public boolean hasFixedStep() {
        return method == GeodesicMethod.KIVIOJA || method == GeodesicMethod.KIVIOJA_1971;
    }

    /** Returns how many metres from its curve a map may draw a segment, beyond a pixel; infinity if there is no bound. */
    public double stray() {
        if (leavesSpacingOpen()) {
            return 0;
        }
        double unbounded = Double.POSITIVE_INFINITY;
        return hasFixedStep()
                ? unbounded
                : Math.min(
                        arguments.positiveLength(Inputs.MAX_SEGMENT_LENGTH).orElse(unbounded),
                        arguments.positiveLength(Inputs.MAX_DEVIATION).orElse(unbounded));
    }

    public GeodesicDensifier densifier() {
        GeodesicDensifier densifier = GeodesicDensifier.of(crs)
                .withSpheroid(spheroid)
                .withLineType(lineType)
                .withMethod(method)
                .withStep(step)
                .withAntimeridian(antimeridian())
                .withMaxVertices(Limit.GEOMETRY_VERTICES.intValue());
        densifier = arguments
                .positiveLength(Inputs.MAX_SEGMENT_LENGTH)
                .map(densifier::withMaxSegmentLength)
                .orElse(densifier);
        densifier = arguments
                .positiveLength(Inputs.MAX_DEVIATION)
                .map(densifier::withMaxDeviation)
                .orElse(densifier);
        return arguments.count(Inputs.SEGMENTS).map(densifier::withSegments).orElse(densifier);
    }

    /** Returns how many integration steps a line of this length is charged. */
    public double steps(double metres) {
        return switch (method) {
            case PRECISE, VINCENTY -> 0;
            case RK4 -> Math.ceil(Math.abs(metres) / (RK4_STEP * spheroid.equatorialRadius()));
            case KIVIOJA, KIVIOJA_1971 -> Math.ceil(Math.abs(metres) / step);
        };
    }

    public Point point(double lon, double lat) {
        return GEOMETRIES.createPoint(frame.fromLonLat(lon, lat));
    }
}
