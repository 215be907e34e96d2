package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.internal.request.Fractions;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.Chainage.Station;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.ComputedList;
import org.gtgeodesic.wps.internal.run.RowOperation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Puts points along each line: at an interval, or one at a distance or a fraction. */
public final class PointsAlongOperation implements RowOperation {
    /** In intervals: a line that falls this little short of a whole number of them gets a point at its end. */
    private static final double ROUNDING = 1e-9;

    private final GeodesicOptions options;
    private final RowOutlines rows;
    private final GeodesicMeasure measure;
    private final Optional<Double> interval;
    private final Optional<Double> distance;
    private final Optional<Double> fraction;

    public PointsAlongOperation(Arguments arguments, InputLayer layer, Fields fields) {
        interval = arguments.positiveLength(DistanceInputs.INTERVAL);
        distance = DistanceInputs.length(arguments, DistanceInputs.DISTANCE);
        fraction = arguments.optional(DistanceInputs.FRACTION, Fractions::parse);
        if (Stream.of(interval, distance, fraction).filter(Optional::isPresent).count() != 1) {
            throw new IllegalArgumentException("give just one of interval, distance and fraction");
        }
        options = new GeodesicOptions(arguments, layer.crs(), null);
        rows = RowOutlines.ofLines(arguments, layer, fields, options.spheroid());
        measure = GeodesicMeasure.of(layer.crs())
                .withSpheroid(options.spheroid())
                .withLineType(arguments.choice(Inputs.LINE_TYPE, LineType.class));
    }

    @Override
    public Output output() {
        List<Column> columns =
                new ArrayList<>(interval.isPresent() ? List.of(new Column("waypoint", Integer.class)) : List.of());
        columns.addAll(Column.numbers("lon", "lat", "distance", "azimuth"));
        return new Output(Point.class, options.resultCrs(), columns, null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry line = rows.geometry(row);
        int most = interval.isPresent() ? count(measure.length(line)) : 1;
        return new Task(most, (long) most + line.getNumPoints(), 0, checkpoint -> {
            RowOutlines.Read read = rows.read(line, checkpoint);
            Chainage chainage = new Chainage(read.outline(), rows.surface(), checkpoint);
            LineExtractor extractor = new LineExtractor(chainage, line);
            double first = chainage.fromStart("distance", distance.orElse(fraction.orElse(0.0) * chainage.length()));
            // The first point is made now, so that a line which has none is a bad row.
            Result start = result(chainage, extractor, 0, first);
            return read.warning(
                    interval.isEmpty()
                            ? List.of(start)
                            : new ComputedList<>(
                                    count(chainage.length()),
                                    i -> result(
                                            chainage, extractor, i, Math.min(chainage.length(), i * interval.get()))));
        });
    }

    private int count(double length) {
        double points = Math.floor(length / interval.orElseThrow() + ROUNDING) + 1;
        int limit = Limit.GEOMETRY_VERTICES.intValue();
        if (points > limit) {
            throw new IllegalArgumentException("the line would have more than " + limit + " points at this interval; "
                    + Limit.GEOMETRY_VERTICES.advice());
        }
        return (int) points;
    }

    private Result result(Chainage chainage, LineExtractor extractor, int number, double metres) {
        Station station = chainage.after(metres);
        Position at = chainage.position(station);
        List<Object> values = new ArrayList<>(interval.isPresent() ? List.of(number) : List.of());
        values.addAll(List.of(
                Longitudes.reduce(at.lon()),
                at.lat(),
                LineAttributes.asTyped(metres, options.unit()),
                Azimuths.compass(at.azimuth())));
        return new Result(
                extractor.point(station), values, interval.isPresent() ? Integer.toString(number) : null, null);
    }
}
