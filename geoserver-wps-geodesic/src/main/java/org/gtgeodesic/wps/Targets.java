package org.gtgeodesic.wps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.gtgeodesic.internal.CallerHints;
import org.gtgeodesic.internal.Limit;
import org.gtgeodesic.wps.Operation.Column;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The targets of a distance matrix, held in memory on the datum of the points that are measured from. */
final class Targets {
    private static final String PREFIX = "target_";

    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> attributes = new ArrayList<>();
    private final List<Target> usable = new ArrayList<>();
    private final List<BadTarget> bad = new ArrayList<>();

    /** A target's place, and its values for {@link #columns()}. */
    record Target(double lon, double lat, List<@Nullable Object> values) {}

    record BadTarget(List<@Nullable Object> values, String error) {}

    Targets(Arguments arguments, @Nullable CoordinateReferenceSystem wanted, Job job) {
        Layer layer = Layer.of(Inputs.TARGETS, arguments);
        describe(layer);
        ColumnFields fields = new ColumnFields(layer, arguments);
        Function<SimpleFeature, Coordinate> position =
                fields.position().andThen(datumShift(layer.crs(), wanted, arguments.hint(CallerHints.ONE_PASS)));
        fields.warning().ifPresent(job::warn);
        long limit = Limit.TARGETS.value();
        try (SimpleFeatureIterator rows = layer.features().features()) {
            for (long number = 1; rows.hasNext(); number++) {
                job.checkpoint();
                if (number > limit) {
                    throw new IllegalArgumentException(
                            "targets has more than " + limit + " rows; " + Limit.TARGETS.advice());
                }
                SimpleFeature row = rows.next();
                try {
                    Coordinate place = position.apply(row);
                    usable.add(new Target(place.x, place.y, values(layer, row)));
                } catch (IllegalArgumentException e) {
                    bad.add(new BadTarget(values(layer, row), layer.place(number) + job.badRow(layer, number, e)));
                }
            }
        }
    }

    List<Column> columns() {
        return columns;
    }

    List<Target> usable() {
        return usable;
    }

    List<BadTarget> bad() {
        return bad;
    }

    private void describe(Layer layer) {
        columns.add(new Column(PREFIX + "fid", String.class));
        layer.plainColumns().forEach(attributes::add);
        for (int index : attributes) {
            AttributeDescriptor descriptor = layer.schema().getDescriptor(index);
            columns.add(new Column(
                    PREFIX + descriptor.getLocalName(), descriptor.getType().getBinding()));
        }
    }

    private List<@Nullable Object> values(Layer layer, SimpleFeature row) {
        List<@Nullable Object> values = new ArrayList<>(columns.size());
        values.add(layer.id(row));
        attributes.forEach(index -> values.add(row.getAttribute(index)));
        return values;
    }

    /**
     * Targets with no CRS are on the datum of the features, and features with none on WGS 84. But a file with none is
     * on WGS 84 too, unless no transformation links the features to that, as on Mars.
     */
    private static UnaryOperator<Coordinate> datumShift(
            @Nullable CoordinateReferenceSystem from, @Nullable CoordinateReferenceSystem to, boolean isFile) {
        CoordinateReferenceSystem wanted = to == null ? DefaultGeographicCRS.WGS84 : to;
        CoordinateReferenceSystem source = from != null ? from : isFile ? DefaultGeographicCRS.WGS84 : wanted;
        if (CRS.equalsIgnoreMetadata(source, wanted)) {
            return UnaryOperator.identity();
        }
        MathTransform shift;
        try {
            shift = CRS.findMathTransform(lonLatOn(source), lonLatOn(wanted));
        } catch (FactoryException e) {
            if (from == null) {
                return UnaryOperator.identity();
            }
            throw new IllegalArgumentException(
                    "no transformation is known from " + from.getName() + " of targets to " + wanted.getName()
                            + " of features; send both in one CRS",
                    e);
        }
        return place -> {
            try {
                return JTS.transform(place, null, shift);
            } catch (TransformException e) {
                throw new IllegalArgumentException("the point cannot be moved to the datum of features", e);
            }
        };
    }

    private static CoordinateReferenceSystem lonLatOn(CoordinateReferenceSystem crs) {
        if (Layer.horizontal(crs) instanceof SingleCRS single && single.getDatum() instanceof GeodeticDatum datum) {
            return new DefaultGeographicCRS("lon/lat", datum, DefaultEllipsoidalCS.GEODETIC_2D);
        }
        throw new IllegalArgumentException(crs.getName() + " has no geodetic datum");
    }
}
