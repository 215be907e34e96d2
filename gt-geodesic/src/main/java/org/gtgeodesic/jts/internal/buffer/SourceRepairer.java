package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.draw.CurveDensifier;
import org.gtgeodesic.jts.internal.draw.GeometryDensifier;
import org.gtgeodesic.jts.internal.measure.CurveMeasurer;
import org.gtgeodesic.jts.internal.measure.GeometryMeasurer;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.gtgeodesic.jts.internal.straight.StraightDensifier;
import org.gtgeodesic.jts.internal.straight.StraightMeasurer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** Sorts a geometry into what can be buffered, and makes sure that the rings of its polygons are true boundary. */
final class SourceRepairer {
    private final BufferOptions options;
    private final Runnable checkpoint;
    private final MapDomain usual;

    SourceRepairer(BufferOptions options, Runnable checkpoint) {
        this.options = options;
        this.checkpoint = checkpoint;
        usual = MapDomain.of(options.frame(), Antimeridian.SPLIT);
    }

    /**
     * Returns the members of a geometry, each either polygonal or without polygons. A negative distance keeps only the
     * polygons, and merges them, since a border between two is no boundary.
     *
     * @param deviation how far a repair may move an edge
     */
    List<Geometry> members(Geometry geometry, double distance, double deviation, Warnings warnings) {
        List<Geometry> members = new ArrayList<>();
        collect(geometry, members);
        if (distance < 0) {
            members = List.of(polygonsOf(geometry));
        }
        return members.stream()
                .map(member -> member instanceof Polygonal ? sound(member, distance < 0, deviation, warnings) : member)
                .toList();
    }

    private static void collect(Geometry geometry, List<Geometry> members) {
        Geometry linear = Geometries.linear(geometry);
        if (linear instanceof GeometryCollection
                && !(linear instanceof Polygonal || linear instanceof Lineal || linear instanceof Puntal)) {
            for (int i = 0; i < linear.getNumGeometries(); i++) {
                collect(linear.getGeometryN(i), members);
            }
        } else if (!linear.isEmpty()) {
            members.add(linear);
        }
    }

    static Geometry polygonsOf(Geometry geometry) {
        List<Polygon> polygons = Geometries.polygons(geometry);
        return polygons.size() == 1
                ? polygons.get(0)
                : geometry.getFactory().createMultiPolygon(polygons.toArray(new Polygon[0]));
    }

    /** A ring that runs through what is covered harms only a polygon that shrinks, and one outside it must be a hole. */
    private Geometry sound(Geometry polygonal, boolean shrinks, double deviation, Warnings warnings) {
        boolean matters = options.lineType() != LineType.STRAIGHT
                && (shrinks || Geometries.polygons(polygonal).stream().anyMatch(part -> part.getNumInteriorRing() > 0));
        if (!matters && !warnings.areWanted()) {
            return polygonal;
        }
        Warnings found = Warnings.wanted();
        measurer().area(polygonal, found);
        warnings.addAll(found);
        if (!matters || (found.isEmpty() && (!shrinks || polygonal.isValid()))) {
            return polygonal;
        }
        Geometry repaired = densified(polygonal, usual, deviation, Warnings.ignored());
        return repaired.isEmpty() ? polygonal : repaired;
    }

    private GeometryMeasurer measurer() {
        return options.lineType() == LineType.STRAIGHT
                ? new StraightMeasurer(options.metric(), options.frame(), checkpoint)
                : new CurveMeasurer(options.metric().along(options.lineType()), usual, options.interior(), checkpoint);
    }

    /** Returns valid polygons that are within a deviation of some others when drawn straight in the CRS. */
    Geometry densified(Geometry polygonal, MapDomain domain, double deviation, Warnings warnings) {
        boolean isStraight = options.lineType() == LineType.STRAIGHT;
        Spacing spacing = isStraight ? Spacing.NO_NEW_VERTICES : Spacing.UNSET.withMaxDeviation(deviation);
        DensifyContext context = DensifyContext.of(
                options.metric().along(options.lineType()),
                domain,
                spacing.withMaxLength(options.maxLength()),
                options.interior(),
                options.maxVertices(),
                checkpoint,
                warnings);
        GeometryDensifier densifier = isStraight ? new StraightDensifier(context) : new CurveDensifier(context);
        context.allow(densifier.estimateVertices(polygonal));
        return densifier.of(polygonal);
    }
}
