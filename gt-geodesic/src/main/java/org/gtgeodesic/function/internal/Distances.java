package org.gtgeodesic.function.internal;

import java.util.Optional;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicPath;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.jts.internal.distance.Match;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The functions of distance between geometries and along one. An empty geometry gives null. */
final class Distances {
    private Distances() {}

    static @Nullable Double between(Call call) {
        LineType type = call.lineType(2);
        if (call.hasTwoPoints()) {
            Geodesic line = call.line();
            return line == null ? null : line.distance();
        }
        return call.index(1, type)
                .nearest(call.index(0, type), () -> {})
                .map(Match::distance)
                .orElse(null);
    }

    static @Nullable Boolean areWithin(Call call, double metres) {
        LineType type = call.lineType(3);
        if (call.hasTwoPoints()) {
            Geodesic line = call.line();
            return line == null ? null : line.distance() <= metres;
        }
        OutlineIndex from = call.index(0, type);
        OutlineIndex to = call.index(1, type);
        boolean hasEmpty = from.outline().isEmpty() || to.outline().isEmpty();
        return hasEmpty ? null : !to.nearest(from, 1, metres, () -> {}).isEmpty();
    }

    /** Returns the point of the first geometry that is closest to the second. */
    static @Nullable Geometry closestPoint(Call call) {
        LineType type = call.lineType(2);
        OutlineIndex own = call.index(0, type);
        Geometry source = call.geometry(0);
        return call.index(1, type)
                .nearest(own, () -> {})
                .map(match -> match.queryArc() < 0
                        ? call.common()
                                .frame()
                                .fromLonLat(match.line().lon1(), match.line().lat1())
                        : LineExtractor.vertex(
                                own.outline().arcs().get(match.queryArc()),
                                match.link().u(),
                                source))
                .map(source.getFactory()::createPoint)
                .orElse(null);
    }

    /** A line that does not reach so far has no such point, which must not fail a map of the others. */
    static @Nullable Geometry pointAlong(Call call) {
        Geometry line = call.geometry(0);
        Optional<Double> fraction = call.percentage(1);
        double metres = fraction.isPresent() ? 0 : call.length(1);
        GeodesicDistance distances = call.calculators(0).distance().withLineType(call.lineType(2));
        if (line.isEmpty()) {
            return null;
        }
        GeodesicPath path = distances.along(line);
        if (fraction.isPresent()) {
            return path.pointAtFraction(fraction.get());
        }
        return Math.abs(metres) > path.length() + Chainage.LAST_DIGIT ? null : path.pointAt(metres);
    }
}
