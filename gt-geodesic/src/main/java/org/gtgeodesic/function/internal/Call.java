package org.gtgeodesic.function.internal;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.util.Converters;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.Lengths;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;

/** The values of a function's arguments for one feature. None is null. */
final class Call {
    private final List<Argument> arguments;
    private final List<Object> values;
    private final @Nullable Object feature;

    private Call(List<Argument> arguments, List<Object> values, @Nullable Object feature) {
        this.arguments = arguments;
        this.values = values;
        this.feature = feature;
    }

    /** Evaluates the arguments, and returns null if one of them is. */
    static @Nullable Call of(List<Argument> arguments, @Nullable Object feature) {
        List<Object> values = new ArrayList<>(arguments.size());
        for (Argument argument : arguments) {
            Object value = argument.evaluate(feature);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return new Call(arguments, values, feature);
    }

    int size() {
        return values.size();
    }

    Geometry geometry(int i) {
        Object value = values.get(i);
        Geometry geometry = value instanceof Geometry given ? given : Converters.convert(value, Geometry.class);
        if (geometry == null) {
            throw new IllegalArgumentException(arguments.get(i).name() + " must be a geometry, but is " + value);
        }
        return geometry;
    }

    /** Returns a length in metres. */
    double length(int i) {
        if (values.get(i) instanceof Number number) {
            return number.doubleValue();
        }
        try {
            return Lengths.parse(values.get(i).toString(), LengthUnit.METRE);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(arguments.get(i).name() + ": " + e.getMessage(), e);
        }
    }

    CrsCalculators calculators(int i) {
        return arguments.get(i).calculators(crs(i));
    }

    /** Solves the line between two points, or returns null if one is empty. A point with no CRS takes the other's. */
    @Nullable
    Geodesic line() {
        Coordinate from = point(0);
        Coordinate to = point(1);
        if (from == null || to == null) {
            return null;
        }
        CoordinateReferenceSystem fromCrs = crs(0);
        CoordinateReferenceSystem toCrs = crs(1);
        CrsCalculators start = arguments.get(0).calculators(fromCrs == null ? toCrs : fromCrs);
        Coordinate p = start.frame().toLonLat(from);
        Coordinate q = fromCrs == null || toCrs == null
                ? start.frame().toLonLat(to)
                : arguments
                        .get(1)
                        .datumShift(toCrs, fromCrs)
                        .apply(calculators(1).frame().toLonLat(to));
        return start.solver().inverse(p.x, p.y, q.x, q.y);
    }

    private @Nullable CoordinateReferenceSystem crs(int i) {
        return arguments.get(i).crs(feature, geometry(i));
    }

    private @Nullable Coordinate point(int i) {
        Geometry geometry = geometry(i);
        if (!(geometry instanceof Puntal) || geometry.getNumPoints() > 1) {
            throw new IllegalArgumentException(arguments.get(i).name() + " must be one point, but is a "
                    + geometry.getGeometryType() + "; pass its centroid if that is meant");
        }
        return geometry.isEmpty() ? null : geometry.getCoordinates()[0];
    }
}
