package org.gtgeodesic.function.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.type.FeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.parameter.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.FilterAttributeExtractor;
import org.gtgeodesic.internal.crs.DatumShift;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One argument of a function, which knows where to find the CRS of its value. */
final class Argument {
    private final String name;
    private final Expression expression;
    private final List<PropertyName> properties;
    private volatile @Nullable CrsCalculators lastCalculators;
    private volatile @Nullable KnownShift lastShift;

    private record KnownShift(CoordinateReferenceSystem from, CoordinateReferenceSystem to, DatumShift shift) {}

    private Argument(String name, Expression expression) {
        this.name = name;
        this.expression = expression;
        FilterAttributeExtractor extractor = new FilterAttributeExtractor();
        expression.accept(extractor, null);
        properties = List.copyOf(extractor.getPropertyNameSet());
    }

    static List<Argument> of(List<Parameter<?>> parameters, List<Expression> expressions) {
        return IntStream.range(0, expressions.size())
                .mapToObj(i -> new Argument(parameters.get(i).getName(), expressions.get(i)))
                .toList();
    }

    String name() {
        return name;
    }

    @Nullable
    Object evaluate(@Nullable Object feature) {
        return expression.evaluate(feature);
    }

    /**
     * Returns the CRS of a value of this argument, if it is known. The schema is trusted over the geometry's user
     * data, which a GML reader leaves as it was when it swaps the axes.
     */
    @Nullable
    CoordinateReferenceSystem crs(@Nullable Object feature, Geometry value) {
        CoordinateReferenceSystem own = value.getUserData() instanceof CoordinateReferenceSystem crs ? crs : null;
        if (!(feature instanceof Feature typed) || properties.isEmpty() || (own != null && setsCrs(expression))) {
            return own;
        }
        CoordinateReferenceSystem declared = declaredCrs(typed.getType());
        return declared == null ? own : declared;
    }

    /** Returns the CRS of the geometry attribute that is read, or that of the layer for a geometry made otherwise. */
    private @Nullable CoordinateReferenceSystem declaredCrs(FeatureType type) {
        for (PropertyName property : properties) {
            if (property.evaluate(type) instanceof GeometryDescriptor descriptor) {
                return descriptor.getCoordinateReferenceSystem();
            }
        }
        return type.getCoordinateReferenceSystem();
    }

    private static boolean setsCrs(Expression expression) {
        return expression instanceof Function function
                && (function.getName().equalsIgnoreCase("setCRS")
                        || function.getName().equalsIgnoreCase("reproject")
                        || function.getParameters().stream().anyMatch(Argument::setsCrs));
    }

    @SuppressWarnings("ReferenceEquality") // A layer's features share one CRS object, and equals is slow.
    CrsCalculators calculators(@Nullable CoordinateReferenceSystem crs) {
        CrsCalculators calculators = lastCalculators;
        if (calculators == null || calculators.crs() != crs) {
            calculators = CrsCalculators.of(crs);
            lastCalculators = calculators;
        }
        return calculators;
    }

    @SuppressWarnings("ReferenceEquality") // As above.
    DatumShift datumShift(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        KnownShift known = lastShift;
        if (known == null || known.from() != from || known.to() != to) {
            DatumShift shift = DatumShift.between(from, to)
                    .orElseThrow(
                            () -> new IllegalArgumentException("the points must be in one CRS, as no way is known from "
                                    + from.getName().getCode() + " to "
                                    + to.getName().getCode()));
            known = new KnownShift(from, to, shift);
            lastShift = known;
        }
        return known.shift();
    }
}
