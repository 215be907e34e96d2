package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Makes polygons valid in the output CRS. Every lobe of a ring that crosses is kept, and parts that overlap merge. */
public final class PolygonRepairer {
    private static final GeometryFactory FLOATING = new GeometryFactory();

    /** A finished part, and the least of its vertices, by which parts are put in order. */
    private record Part(Coordinate least, Polygon polygon) {}

    private PolygonRepairer() {}

    public static boolean areValid(List<Polygon> parts) {
        return new PartSurvey(parts, () -> {}).isValid();
    }

    /** Tells whether a polygon's shell runs counter-clockwise in its CRS. JTS counts the other way as positive. */
    public static boolean isCounterClockwise(Polygon polygon) {
        return Area.ofRingSigned(polygon.getExteriorRing().getCoordinateSequence()) <= 0;
    }

    /** Returns valid parts with shells that wind the given way, and tells {@code repairs} what was wrong. */
    public static List<Polygon> of(
            List<Polygon> parts,
            boolean counterClockwise,
            CoordinateFormat format,
            Runnable checkpoint,
            Warnings repairs) {
        return of(new PartSurvey(parts, checkpoint), counterClockwise, format, checkpoint, repairs);
    }

    /** Does the same for parts that have been surveyed. */
    public static List<Polygon> of(
            PartSurvey survey,
            boolean counterClockwise,
            CoordinateFormat format,
            Runnable checkpoint,
            Warnings repairs) {
        List<Polygon> suspects = new ArrayList<>();
        List<Part> sound = new ArrayList<>();
        double soundArea = 0;
        for (int i = 0; i < survey.parts().size(); i++) {
            checkpoint.run();
            Polygon part = survey.parts().get(i);
            // Rounding moves lines, and so can bring any two parts together.
            if (format.rounds() || survey.isSuspect(i)) {
                suspects.add(part);
            } else {
                sound.add(normalised(part, counterClockwise, format));
                soundArea += part.getArea();
            }
        }
        List<Part> repaired = repair(suspects, soundArea, counterClockwise, format, checkpoint, repairs);
        Stream<Part> all = sound.isEmpty()
                ? repaired.stream()
                : Stream.concat(repaired.stream(), sound.stream()).sorted(Comparator.comparing(Part::least));
        return all.map(Part::polygon).toList();
    }

    /** Gives a sound part the form in which a repair would leave it. */
    private static Part normalised(Polygon part, boolean counterClockwise, CoordinateFormat format) {
        List<Coordinate[]> rings = NormalForm.rings(part, counterClockwise).stream()
                .map(CoordinateArrays::copyDeep)
                .toList();
        return new Part(rings.get(0)[0], format.polygon(rings));
    }

    private static List<Part> repair(
            List<Polygon> parts,
            double areaOfOthers,
            boolean counterClockwise,
            CoordinateFormat format,
            Runnable checkpoint,
            Warnings repairs) {
        List<List<Coordinate[]>> rings = parts.stream()
                .map(part -> Geometries.rings(part).stream()
                        .map(CoordinateSequence::toCoordinateArray)
                        .toList())
                .toList();
        List<Coordinate[]> lines = rings.stream().flatMap(List::stream).toList();
        CrossingLimit.check(lines, checkpoint);
        VertexRestorer known = new VertexRestorer(lines, format, Coordinate::distance);
        List<Polygon> faces = new ArrayList<>();
        for (List<Coordinate[]> part : rings) {
            List<Loop> loops = part.stream()
                    .map(ring -> new Loop(List.<Coordinate[]>of(LineNoder.flat(ring)), 0))
                    .toList();
            faces.addAll(WindingPolygonizer.covered(loops, null, checkpoint, repairs));
        }
        Geometry merged = multi(parts.size() == 1 ? faces : WindingPolygonizer.union(faces));
        if (multi(faces).getArea() + areaOfOthers
                > (merged.getArea() + areaOfOthers) * (1 + WindingPolygonizer.NEGLIGIBLE)) {
            repairs.add(Warning.PARTS_OVERLAP);
        }
        List<Polygon> valid = Geometries.polygons(
                format.rounds() ? GeometryPrecisionReducer.reduce(merged, format.precision()) : merged);
        List<Polygon> lean = valid.stream()
                .map(polygon -> format.polygon(known.restore(polygon, counterClockwise, checkpoint)))
                .toList();
        // Without its idle node, a segment can move by a rounding error across a corner that touched it there.
        List<Polygon> restored = areValid(lean)
                ? lean
                : valid.stream()
                        .map(polygon -> format.polygon(known.restoreEveryNode(polygon, counterClockwise, checkpoint)))
                        .toList();
        return IntStream.range(0, valid.size())
                .mapToObj(i -> new Part(valid.get(i).getCoordinate(), restored.get(i)))
                .toList();
    }

    private static Geometry multi(List<Polygon> parts) {
        return FLOATING.createMultiPolygon(parts.toArray(new Polygon[0]));
    }
}
