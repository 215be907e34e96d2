package org.gtgeodesic.function;

import java.util.List;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.parameter.Parameter;
import org.geotools.filter.capability.FunctionNameImpl;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.internal.Limit;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The functions: their signatures, and what they compute. */
enum Operation {
    DENSIFY("geodesicDensify"),
    CIRCLE("geodesicCircle"),
    LENGTH("geodesicLength"),
    AREA("geodesicArea"),
    DISTANCE("geodesicDistance"),
    AZIMUTH("geodesicAzimuth");

    private final String functionName;

    Operation(String functionName) {
        this.functionName = functionName;
    }

    String functionName() {
        return functionName;
    }

    /** Points are declared as geometries and lengths as objects, so that no host converts them with a loss. */
    FunctionName signature() {
        Class<?> result = this == DENSIFY || this == CIRCLE ? Geometry.class : Double.class;
        List<Parameter<?>> arguments =
                switch (this) {
                    case DENSIFY -> List.of(geometry("geometry"), length("maxSegmentLength", 0));
                    case CIRCLE -> List.of(geometry("point"), length("radius", 1));
                    case LENGTH, AREA -> List.of(geometry("geometry"));
                    case DISTANCE, AZIMUTH -> List.of(geometry("from"), geometry("to"));
                };
        return new FunctionNameImpl(functionName, FunctionNameImpl.parameter("result", result), arguments);
    }

    private static Parameter<?> geometry(String name) {
        return FunctionNameImpl.parameter(name, Geometry.class);
    }

    private static Parameter<?> length(String name, int fewest) {
        return FunctionNameImpl.parameter(name, Object.class, fewest, 1);
    }

    @Nullable
    Object apply(Call call) {
        return switch (this) {
            case DENSIFY ->
                (call.size() == 1 ? densifier(call) : densifier(call).withMaxSegmentLength(call.length(1)))
                        .densify(call.geometry(0));
            case CIRCLE -> densifier(call).circle(call.geometry(0), call.length(1));
            case LENGTH -> call.tools(0).measure().length(call.geometry(0));
            case AREA -> call.tools(0).measure().area(call.geometry(0));
            case DISTANCE, AZIMUTH -> of(call.line());
        };
    }

    private static GeodesicDensifier densifier(Call call) {
        return call.tools(0).densifier().withMaxVertices(Limit.GEOMETRY_VERTICES.intValue());
    }

    private @Nullable Double of(@Nullable Geodesic line) {
        if (line == null) {
            return null;
        }
        if (this == DISTANCE) {
            return line.distance();
        }
        // A tiny negative azimuth rounds to 360, and minus zero prints with its sign.
        return line.azimuth1() < 0 ? (line.azimuth1() + 360) % 360 : line.azimuth1() + 0.0;
    }
}
