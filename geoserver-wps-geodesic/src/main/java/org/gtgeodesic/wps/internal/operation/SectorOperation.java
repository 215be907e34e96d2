package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.Sector;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Draws a ring or a sector round each point. A null geometry stays null. */
public final class SectorOperation implements Drawable {
    private static final List<Quantity> SHAPING =
            List.of(Quantity.INNER_RADIUS, Quantity.START_AZIMUTH, Quantity.END_AZIMUTH);

    private final Fields fields;
    private final BufferSources input;
    private final double longest;
    private final int segments;

    /** The readers of the radius, and of whichever of the others were given. */
    private final Map<Quantity, ToDoubleFunction<SimpleFeature>> numbers = new EnumMap<>(Quantity.class);

    public SectorOperation(Arguments arguments, InputLayer layer, Fields fields) {
        if (BufferInputs.isGiven(Quantity.START_AZIMUTH, arguments)
                != BufferInputs.isGiven(Quantity.END_AZIMUTH, arguments)) {
            throw new IllegalArgumentException("a sector needs both start_azimuth and end_azimuth, or their columns");
        }
        this.fields = fields;
        input = new BufferSources(arguments, layer, fields, false);
        Stream.concat(
                        Stream.of(Quantity.RADIUS),
                        SHAPING.stream().filter(each -> BufferInputs.isGiven(each, arguments)))
                .forEach(each -> numbers.put(each, BufferInputs.typedOrInColumn(each, arguments, fields)));
        longest = arguments.positiveLength(Inputs.MAX_SEGMENT_LENGTH).orElse(Double.POSITIVE_INFINITY);
        segments = arguments.count(Inputs.SEGMENTS).orElse(0);
    }

    /** Tells whether the inputs ask for more than a plain circle. */
    public static boolean isAskedFor(Arguments arguments) {
        return SHAPING.stream().anyMatch(quantity -> BufferInputs.isGiven(quantity, arguments));
    }

    @Override
    public Output output() {
        String[] names = numbers.keySet().stream().map(Quantity::plainName).toArray(String[]::new);
        return new Output(Geometry.class, input.options.resultCrs(), Column.numbers(names), fields);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry centres = input.geometry.of(row);
        Sector sector = sector(row);
        if (centres == null) {
            return Task.ofOne(0, 0, checkpoint -> result(null, sector));
        }
        GeodesicBuffer spaced = spacedFor(sector);
        return Task.ofOne(
                spaced.estimateVertices(centres, sector),
                0,
                checkpoint -> result(spaced.sector(centres, sector, checkpoint), sector));
    }

    @Override
    public Optional<MapPainter> painter(MapWindow window) {
        return input.painter(window);
    }

    @Override
    public Task prepare(SimpleFeature row, MapPainter painter) {
        Geometry centres = input.geometry.of(row);
        Sector sector = sector(row);
        if (centres != null && painter.skipsCircles(centres, sector.radius())) {
            return Task.NONE;
        }
        return centres != null && painter.draws()
                ? Task.ofOne(
                        centres.getNumPoints(),
                        0,
                        checkpoint -> result(input.on(painter).sector(centres, sector, checkpoint), sector))
                : prepare(row);
    }

    private Sector sector(SimpleFeature row) {
        ToDoubleFunction<Quantity> number =
                quantity -> numbers.getOrDefault(quantity, absent -> 0).applyAsDouble(row);
        return new Sector(
                number.applyAsDouble(Quantity.INNER_RADIUS),
                number.applyAsDouble(Quantity.RADIUS),
                number.applyAsDouble(Quantity.START_AZIMUTH),
                number.applyAsDouble(Quantity.END_AZIMUTH));
    }

    /** A count of segments is that for the whole of the outer circle. */
    private GeodesicBuffer spacedFor(Sector sector) {
        if (segments == 0) {
            return input.buffer;
        }
        double radius = input.options.spheroid().polarRadius();
        // No circle is shorter than on the sphere that is as curved as the equator.
        double circumference = 2 * Math.PI * radius * Math.sin(Math.min(0.99 * Math.PI, sector.radius() / radius));
        return input.buffer.withMaxSegmentLength(Math.min(longest, circumference / segments));
    }

    private Result result(@Nullable Geometry drawn, Sector sector) {
        List<Double> values = new ArrayList<>();
        for (Quantity quantity : numbers.keySet()) {
            values.add(
                    switch (quantity) {
                        case START_AZIMUTH -> sector.startAzimuth();
                        case END_AZIMUTH -> sector.endAzimuth();
                        case INNER_RADIUS -> LineAttributes.asTyped(sector.innerRadius(), input.options.unit());
                        default -> LineAttributes.asTyped(sector.radius(), input.options.unit());
                    });
        }
        return new Result(drawn, values);
    }
}
