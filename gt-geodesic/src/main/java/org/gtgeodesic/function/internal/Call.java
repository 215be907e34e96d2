package org.gtgeodesic.function.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.parameter.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.Lengths;
import org.gtgeodesic.internal.crs.DatumShift;
import org.gtgeodesic.internal.request.Fractions;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.jts.internal.outline.OutlineReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Puntal;

/** The values of a function's arguments for one feature. */
final class Call {
    static final String USE_DWITHIN = "to select by distance, write geodesicDWithin(geometry, point, distance) = true";

    private final List<Parameter<?>> parameters;
    private final List<Argument> arguments;
    private final List<Object> values = new ArrayList<>(3);
    private final @Nullable Object feature;
    private final LayerCrs layer;
    private final CrsCache cache;

    /** Evaluates the arguments, as far as the first that is null. */
    Call(
            List<Parameter<?>> parameters,
            List<Argument> arguments,
            @Nullable Object feature,
            LayerCrs layer,
            CrsCache cache) {
        this.parameters = parameters;
        this.arguments = arguments;
        this.feature = feature;
        this.layer = layer;
        this.cache = cache;
        for (Argument argument : arguments) {
            Object value = argument.evaluate(feature);
            if (value == null) {
                break;
            }
            values.add(value);
        }
    }

    boolean hasNull() {
        return values.size() < arguments.size();
    }

    int size() {
        return values.size();
    }

    Geometry geometry(int i) {
        return values.get(i) instanceof Geometry given
                ? given
                : arguments
                        .get(i)
                        .remembered(List.of(), Geometry.class, () -> GeometryText.parse(name(i), values.get(i)));
    }

    /** Returns a length in metres. */
    double length(int i) {
        if (values.get(i) instanceof Number number) {
            return number.doubleValue();
        }
        try {
            return Lengths.parse(values.get(i).toString(), LengthUnit.METRE);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name(i) + ": " + e.getMessage(), e);
        }
    }

    /** Returns the share, from 0 to 1, of an argument that is written in per cent. */
    Optional<Double> percentage(int i) {
        return values.get(i) instanceof String text && text.contains("%")
                ? Optional.of(Fractions.parse(text))
                : Optional.empty();
    }

    /** Tells whether an argument is a word, which no length is. */
    boolean isWord(int i) {
        return values.get(i) instanceof String text && text.strip().chars().allMatch(Character::isLetter);
    }

    /** Returns the line type that an argument names, or the default if there is no such argument. */
    LineType lineType(int i) {
        if (i >= values.size()) {
            return LineType.GEODESIC;
        }
        String text = values.get(i).toString().strip();
        return Arrays.stream(LineType.values())
                .filter(type -> type.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("lineType must be one of "
                        + Arrays.stream(LineType.values())
                                .map(LineType::toString)
                                .collect(Collectors.joining(", "))
                        + ", but is " + text));
    }

    CrsCalculators calculators(int i) {
        return cache.calculators(crs(i));
    }

    /** Returns the way to another CRS, unless there is none to go to or the geometry is as good as in it. */
    Optional<Move> move(CrsCalculators from, @Nullable CoordinateReferenceSystem target) {
        CoordinateReferenceSystem source = from.crs();
        if (target == null || cache.areEqual(source, target)) {
            return Optional.empty();
        }
        CrsCalculators to = cache.calculators(target);
        if (source == null) {
            return to.frame().isLonLat() ? Optional.empty() : Optional.of(new Move(from, DatumShift.NONE, to));
        }
        return Optional.of(new Move(from, cache.shift(source, target), to));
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
        CrsCalculators start = cache.calculators(fromCrs == null ? toCrs : fromCrs);
        Coordinate p = start.frame().toLonLat(from);
        Coordinate q = fromCrs == null || toCrs == null
                ? start.frame().toLonLat(to)
                : cache.shift(toCrs, fromCrs)
                        .apply(cache.calculators(toCrs).frame().toLonLat(to));
        return start.solver().inverse(p.x, p.y, q.x, q.y);
    }

    boolean hasTwoPoints() {
        return geometry(0) instanceof Point && geometry(1) instanceof Point;
    }

    /** Returns what serves the first geometry's CRS or, if it has none, the second's. */
    CrsCalculators common() {
        CoordinateReferenceSystem first = crs(0);
        return cache.calculators(first == null ? crs(1) : first);
    }

    /** Returns one of two geometries, read in its own CRS and indexed on the datum of the first. */
    OutlineIndex index(int i, LineType type) {
        CrsCalculators common = common();
        CoordinateReferenceSystem wanted = common.crs();
        CoordinateReferenceSystem own = crs(i);
        CrsCalculators read = own == null ? common : cache.calculators(own);
        return arguments.get(i).remembered(List.of(read.frame(), common.frame(), type), OutlineIndex.class, () -> {
            OutlineReader reader = new OutlineReader(
                    read.frame(), SpheroidMetric.of(common.frame().spheroid()), Interior.SMALLER, type);
            DatumShift shift = own == null || wanted == null ? DatumShift.NONE : cache.shift(own, wanted);
            Outline outline = reader.read(geometry(i), () -> {}).shifted(shift, reader.surface());
            return OutlineIndex.of(outline, reader.surface(), () -> {});
        });
    }

    private String name(int i) {
        return parameters.get(i).getName();
    }

    private @Nullable CoordinateReferenceSystem crs(int i) {
        Geometry geometry = geometry(i);
        CoordinateReferenceSystem written = values.get(i) instanceof String ? Argument.labelOf(geometry) : null;
        return written != null ? written : arguments.get(i).crs(feature, geometry, layer);
    }

    private @Nullable Coordinate point(int i) {
        Geometry geometry = geometry(i);
        if (!(geometry instanceof Puntal) || geometry.getNumPoints() > 1) {
            throw new IllegalArgumentException(name(i) + " must be one point, but is a " + geometry.getGeometryType()
                    + "; pass its centroid if that is meant");
        }
        return geometry.isEmpty() ? null : geometry.getCoordinates()[0];
    }
}
