package org.gtgeodesic.wps.internal.input;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.LengthUnit;
import org.locationtech.jts.geom.Coordinate;

/** Numbers typed as inputs, the same for every row. */
public final class LiteralFields implements Fields {
    private final Arguments arguments;

    public LiteralFields(Arguments arguments) {
        this.arguments = arguments;
    }

    @Override
    public ToDoubleFunction<SimpleFeature> number(Quantity quantity) {
        double value = read(quantity);
        return row -> value;
    }

    @Override
    public Function<SimpleFeature, Coordinate> start() {
        Coordinate start = new Coordinate(read(Quantity.LON1), read(Quantity.LAT1));
        return row -> start;
    }

    @Override
    public boolean hasEnds() {
        Fields.checkOneKindOfLine(arguments, Quantity::literal);
        boolean hasEnds = Fields.anyGiven(arguments, Quantity::literal, Quantity.LON2, Quantity.LAT2);
        if (!hasEnds && !Fields.anyGiven(arguments, Quantity::literal, Quantity.AZIMUTH, Quantity.DISTANCE)) {
            throw new IllegalArgumentException("give either lon2 and lat2, or azimuth and distance");
        }
        return hasEnds;
    }

    private double read(Quantity quantity) {
        LengthUnit unit = arguments.unit();
        return arguments.required(quantity.literal(), text -> quantity.read(text, unit));
    }
}
