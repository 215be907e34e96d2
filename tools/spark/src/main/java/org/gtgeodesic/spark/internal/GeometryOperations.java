package org.gtgeodesic.spark.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Measurement;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The functions that take or give WKB. */
final class GeometryOperations {
    private static final Logger LOG = LoggerFactory.getLogger(GeometryOperations.class);
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private GeometryOperations() {}

    record Point() implements Operation {
        @Override
        public DataType type() {
            return DataTypes.BinaryType;
        }

        @Override
        public Object apply(Object[] row) {
            double lon = Positions.longitude("lon", (double) row[0]);
            double lat = Checks.latitude("lat", (double) row[1]);
            return WkbOutput.write(WkbInput.FACTORY.createPoint(new CoordinateXY(lon, lat)));
        }
    }

    record Distance(GeodesicDistance distances) implements Operation {
        Distance(Constants constants) {
            this(distancesOf(constants));
        }

        @Override
        public DataType type() {
            return DataTypes.DoubleType;
        }

        @Override
        public Object apply(Object[] row) {
            return distances.distance(
                    WkbInput.read("geometry1", (byte[]) row[0]), WkbInput.read("geometry2", (byte[]) row[1]));
        }
    }

    record Length(GeodesicMeasure measure) implements Operation {
        Length(Constants constants) {
            this(measureOf(constants));
        }

        @Override
        public DataType type() {
            return DataTypes.DoubleType;
        }

        @Override
        public Object apply(Object[] row) {
            return measure.length(geometryOf(row));
        }
    }

    record Area(GeodesicMeasure measure) implements Operation {
        Area(Constants constants) {
            this(measureOf(constants));
        }

        @Override
        public DataType type() {
            return DataTypes.DoubleType;
        }

        @Override
        public Object apply(Object[] row) {
            Measurement measurement = measure.measure(geometryOf(row), GeometryOperations::stopIfCancelled);
            measurement.warnings().forEach(GeometryOperations::warnOnce);
            return measurement.area();
        }
    }

    record Warnings(GeodesicMeasure measure) implements Operation {
        Warnings(Constants constants) {
            this(measureOf(constants));
        }

        @Override
        public DataType type() {
            return DataTypes.createArrayType(DataTypes.StringType, false);
        }

        @Override
        public Object apply(Object[] row) {
            Measurement measurement = measure.measure(geometryOf(row), GeometryOperations::stopIfCancelled);
            return new GenericArrayData(
                    measurement.warnings().stream().map(UTF8String::fromString).toArray());
        }
    }

    record Densify(GeodesicDensifier densifier) implements Operation {
        Densify(Constants constants) {
            this(GeodesicDensifier.of(null).withSpheroid(constants.spheroid()).withLineType(constants.lineType()));
        }

        @Override
        public DataType type() {
            return DataTypes.BinaryType;
        }

        @Override
        public Object apply(Object[] row) {
            return WkbOutput.write(densifier
                    .withMaxSegmentLength(Checks.positive("max_segment_length", (double) row[1]))
                    .densify(geometryOf(row), GeometryOperations::stopIfCancelled, GeometryOperations::warnOnce));
        }
    }

    record Buffer(GeodesicBuffer buffer) implements Operation {
        Buffer(Constants constants) {
            this(GeodesicBuffer.of(null).withSpheroid(constants.spheroid()).withLineType(constants.lineType()));
        }

        @Override
        public DataType type() {
            return DataTypes.BinaryType;
        }

        @Override
        public Object apply(Object[] row) {
            return WkbOutput.write(buffer.buffer(
                    geometryOf(row),
                    Checks.finite("distance", (double) row[1]),
                    GeometryOperations::stopIfCancelled,
                    GeometryOperations::warnOnce));
        }
    }

    private static GeodesicDistance distancesOf(Constants constants) {
        return GeodesicDistance.of(null).withSpheroid(constants.spheroid()).withLineType(constants.lineType());
    }

    static Geometry geometryOf(Object[] row) {
        return WkbInput.read("geometry", (byte[]) row[0]);
    }

    private static GeodesicMeasure measureOf(Constants constants) {
        return GeodesicMeasure.of(null).withSpheroid(constants.spheroid()).withLineType(constants.lineType());
    }

    private static void stopIfCancelled() {
        TaskContext task = TaskContext.get();
        if (task != null) {
            task.killTaskIfInterrupted();
        }
    }

    /** A line for each of a billion rows would fill the disk. */
    private static void warnOnce(String warning) {
        if (LOGGED.add(warning)) {
            LOG.warn("In one geometry or more, {}. See geodesic_warnings.", warning);
        }
    }
}
