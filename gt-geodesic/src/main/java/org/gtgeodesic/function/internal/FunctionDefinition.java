package org.gtgeodesic.function.internal;

import java.util.List;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.parameter.Parameter;
import org.geotools.filter.capability.FunctionNameImpl;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The functions: their signatures, and what they compute. */
public enum FunctionDefinition {
    DENSIFY("geodesicDensify"),
    CIRCLE("geodesicCircle"),
    LENGTH("geodesicLength"),
    AREA("geodesicArea"),
    DISTANCE("geodesicDistance"),
    AZIMUTH("geodesicAzimuth");

    private final String functionName;

    FunctionDefinition(String functionName) {
        this.functionName = functionName;
    }

    public String functionName() {
        return functionName;
    }

    /** Points are declared as geometries and lengths as objects, so that no host converts them with a loss. */
    public FunctionName signature() {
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
            case LENGTH -> call.calculators(0).measure().length(call.geometry(0));
            case AREA -> call.calculators(0).measure().area(call.geometry(0));
            case DISTANCE, AZIMUTH -> of(call.line());
        };
    }

    private static GeodesicDensifier densifier(Call call) {
        return call.calculators(0).densifier().withMaxVertices(Limit.GEOMETRY_VERTICES.intValue());
    }

    private @Nullable Double of(@Nullable Geodesic line) {
        if (line == null) {
            return null;
        }
        return this == DISTANCE ? line.distance() : Azimuths.compass(line.azimuth1());
    }
}
