package org.gtgeodesic.function.internal;

import java.util.List;
import java.util.function.Function;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.parameter.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.capability.FunctionNameImpl;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The functions: their signatures, and what they compute. */
public enum FunctionDefinition {
    DENSIFY("geodesicDensify"),
    CIRCLE("geodesicCircle"),
    LENGTH("geodesicLength"),
    AREA("geodesicArea"),
    DISTANCE("geodesicDistance"),
    DWITHIN("geodesicDWithin"),
    AZIMUTH("geodesicAzimuth"),
    CLOSEST_POINT("geodesicClosestPoint"),
    POINT_ALONG("geodesicPointAlong"),
    BUFFER("geodesicBuffer");

    private final String functionName;

    FunctionDefinition(String functionName) {
        this.functionName = functionName;
    }

    public String functionName() {
        return functionName;
    }

    boolean makesGeometry() {
        return switch (this) {
            case DENSIFY, CIRCLE, BUFFER, CLOSEST_POINT, POINT_ALONG -> true;
            case LENGTH, AREA, DISTANCE, DWITHIN, AZIMUTH -> false;
        };
    }

    /** Points are declared as geometries and lengths as objects, so that no host converts them with a loss. */
    public FunctionName signature() {
        Class<?> result = makesGeometry() ? Geometry.class : this == DWITHIN ? Boolean.class : Double.class;
        List<Parameter<?>> arguments =
                switch (this) {
                    case DENSIFY -> List.of(geometry("geometry"), length("maxSegmentLength", 0), lineType());
                    case CIRCLE -> List.of(geometry("point"), length("radius", 1));
                    case BUFFER -> List.of(geometry("geometry"), length("distance", 1), lineType());
                    case LENGTH, AREA -> List.of(geometry("geometry"), lineType());
                    case AZIMUTH -> List.of(geometry("from"), geometry("to"));
                    case DISTANCE -> List.of(geometry("from"), geometry("to"), lineType());
                    case CLOSEST_POINT -> List.of(geometry("geometry"), geometry("to"), lineType());
                    case POINT_ALONG -> List.of(geometry("line"), length("distance", 1), lineType());
                    case DWITHIN -> List.of(geometry("from"), geometry("to"), length("distance", 1), lineType());
                };
        return new FunctionNameImpl(functionName, FunctionNameImpl.parameter("result", result), arguments);
    }

    private static Parameter<?> geometry(String name) {
        return FunctionNameImpl.parameter(name, Geometry.class);
    }

    private static Parameter<?> length(String name, int fewest) {
        return FunctionNameImpl.parameter(name, Object.class, fewest, 1);
    }

    private static Parameter<?> lineType() {
        return FunctionNameImpl.parameter("lineType", String.class, 0, 1);
    }

    /** Computes the result. A geometry is in the target CRS if there is one, and else in that of the first argument. */
    @Nullable
    Object apply(Call call, @Nullable CoordinateReferenceSystem target) {
        return switch (this) {
            case DENSIFY -> densify(call, target);
            case CIRCLE -> circle(call, target);
            case BUFFER -> buffer(call, target);
            case LENGTH -> measure(call).length(call.geometry(0));
            case AREA -> measure(call).area(call.geometry(0));
            case AZIMUTH -> azimuth(call.line());
            case DISTANCE -> Distances.between(call);
            case DWITHIN -> Distances.areWithin(call, distance("distance", call.length(2)));
            case CLOSEST_POINT -> inCrs(target, call, Distances.closestPoint(call));
            case POINT_ALONG -> inCrs(target, call, Distances.pointAlong(call));
        };
    }

    private static Geometry densify(Call call, @Nullable CoordinateReferenceSystem target) {
        boolean hasLength = call.size() == 3 || (call.size() == 2 && !call.isWord(1));
        Function<CrsCalculators, GeodesicDensifier> spaced =
                crs -> hasLength ? densifier(crs).withMaxSegmentLength(call.length(1)) : densifier(crs);
        CrsCalculators own = call.calculators(0);
        Geometry dense =
                spaced.apply(own).withLineType(call.lineType(hasLength ? 2 : 1)).densify(call.geometry(0));
        return call.move(own, target)
                .map(move -> labelled(move.thenDraw(dense, spaced.apply(move.to())::densify), move.to()))
                .orElseGet(() -> labelled(dense, own));
    }

    private static Geometry circle(Call call, @Nullable CoordinateReferenceSystem target) {
        double radius = distance("radius", call.length(1));
        CrsCalculators own = call.calculators(0);
        return call.move(own, target)
                .map(move -> labelled(
                        move.thenDraw(
                                call.geometry(0), centre -> densifier(move.to()).circle(centre, radius)),
                        move.to()))
                .orElseGet(() -> labelled(densifier(own).circle(call.geometry(0), radius), own));
    }

    private static Geometry buffer(Call call, @Nullable CoordinateReferenceSystem target) {
        CrsCalculators own = call.calculators(0);
        Geometry zone = own.buffer()
                .withMaxVertices(Limit.GEOMETRY_VERTICES.intValue())
                .withLineType(call.lineType(2))
                .buffer(call.geometry(0), call.length(1));
        return call.move(own, target)
                .map(move -> labelled(move.thenDraw(zone, densifier(move.to())::densify), move.to()))
                .orElseGet(() -> labelled(zone, own));
    }

    private static Geometry labelled(Geometry result, CrsCalculators calculators) {
        if (calculators.crs() != null) {
            result.setUserData(calculators.crs());
        }
        return result;
    }

    private static GeodesicDensifier densifier(CrsCalculators calculators) {
        return calculators.densifier().withMaxVertices(Limit.GEOMETRY_VERTICES.intValue());
    }

    private static GeodesicMeasure measure(Call call) {
        GeodesicMeasure measure = call.calculators(0).measure();
        return call.size() == 1 ? measure : measure.withLineType(call.lineType(1));
    }

    private static @Nullable Double azimuth(@Nullable Geodesic line) {
        return line == null ? null : Azimuths.compass(line.azimuth1());
    }

    /** Takes a point in the CRS of the first argument. */
    private static @Nullable Geometry inCrs(
            @Nullable CoordinateReferenceSystem target, Call call, @Nullable Geometry point) {
        if (point == null) {
            return null;
        }
        CrsCalculators own = call.calculators(0);
        return call.move(own, target)
                .map(move -> labelled(move.thenDraw(point, moved -> moved), move.to()))
                .orElseGet(() -> labelled(point, own));
    }

    private static double distance(String name, double metres) {
        if (!(metres >= 0)) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + metres);
        }
        return metres;
    }
}
