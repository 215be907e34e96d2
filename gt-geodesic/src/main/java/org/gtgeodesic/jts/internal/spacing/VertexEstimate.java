package org.gtgeodesic.jts.internal.spacing;

import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeReader;
import org.gtgeodesic.jts.internal.model.EdgeSplitter;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Counts the vertices of a result without tracing it. The count errs on the high side. */
public final class VertexEstimate {
    /** Each pole can close a polygon with two corners, and with a vertex for every degree if the map bends it. */
    private static final int CORNERS = 4;

    private static final int BENT_POLES = 720;

    /** Towards a pole, a map that bends can crush a ring so that its segments cross until some have been halved. */
    private static final double CRUSHED_LATITUDE = 60;

    /** Such a ring is allowed this many more vertices, or as many again if it has fewer. */
    private static final int UNTANGLING = 50;

    private VertexEstimate() {}

    public static double of(Geometry geometry, DensifyContext context) {
        double vertices = 0;
        for (Geometry part : Geometries.parts(geometry)) {
            if (part instanceof LineString line) {
                vertices +=
                        of(EdgeReader.read(line.getCoordinateSequence(), context.metric(), context.domain()), context);
            } else if (part instanceof Polygon polygon) {
                vertices += ofPolygon(polygon, context);
            } else {
                context.domain().read(((Point) part).getCoordinateSequence(), 0);
                vertices++;
            }
        }
        return vertices;
    }

    private static double ofPolygon(Polygon polygon, DensifyContext context) {
        double[] vertices = {0};
        Ring.forEach(polygon, context.interior(), context.metric(), context.domain(), ring -> {
            double drawn = of(ring.edges(), context) + ofClosure(ring, context);
            vertices[0] += drawn
                    + (mayBeCrushed(ring, context.domain()) ? Math.min(UNTANGLING, drawn) + ofPolarRepair(ring) : 0);
        });
        return vertices[0];
    }

    public static double of(List<Edge> edges, DensifyContext context) {
        double vertices = 1;
        for (Edge edge : edges) {
            context.checkpoint().run();
            vertices += EdgeDivision.estimate(edge, context);
            edge.forgetLine();
        }
        return vertices;
    }

    /** Tells, with no geodesy, that a geometry would be within the limit even if every edge were the longest. */
    public static boolean isSurelyAllowed(Geometry geometry, DensifyContext context) {
        double longest = Math.PI * context.metric().radius();
        // Map frame may be twice the longest geodesic, and any edge may bring two stretches of seam.
        double perEdge = 4 * context.spacing().equalSegments(longest) + 2 * BENT_POLES;
        return !context.spacing().boundsDeviation() && geometry.getNumPoints() * perEdge <= context.maxVertices();
    }

    private static boolean mayBeCrushed(Ring ring, MapDomain domain) {
        return !domain.repeats()
                && !domain.isSeamless()
                && ring.edges().stream().anyMatch(edge -> Math.abs(edge.first().y) > CRUSHED_LATITUDE);
    }

    /** A crushed ring may need repair. Halving stops at no less than half the width that is allowed. */
    private static double ofPolarRepair(Ring ring) {
        return ring.edges().stream()
                .filter(VertexEstimate::comesNearPole)
                .mapToDouble(
                        edge -> 2 * Math.abs(Longitudes.reduce(edge.to().x - edge.from().x)) / Spacing.WIDEST_NEAR_POLE)
                .sum();
    }

    private static boolean comesNearPole(Edge edge) {
        double bound =
                Math.abs(edge.from().y) + edge.lengthBound() / edge.metric().longestDegree();
        return !edge.isParallel() && bound > Spacing.NEAR_POLE && Edge.highestLatitude(edge.line()) > Spacing.NEAR_POLE;
    }

    /** Counts the vertices that close a ring along the seam and the poles. */
    public static double ofClosure(Ring ring, DensifyContext context) {
        MapDomain domain = context.domain().cutAt(context.domain().west());
        Envelope onSeam = new Envelope();
        int cuts = 0;
        for (Edge edge : ring.edges()) {
            if (edge.isClearOfSeam(domain)) {
                continue;
            }
            for (Leg leg : EdgeSplitter.of(edge, domain)) {
                if (domain.isSeam(leg.lon1()) != domain.isSeam(leg.lon2())) {
                    onSeam.expandToInclude(0, domain.isSeam(leg.lon1()) ? leg.lat1() : leg.lat2());
                    cuts++;
                }
            }
        }
        boolean atPole = ring.north() != 0 || ring.south() != 0;
        if (domain.isSeamless() || (!atPole && (cuts == 0 || !context.domain().cuts()))) {
            return 0;
        }
        double south = ring.south() != 0 || cuts == 0 ? -90 : onSeam.getMinY();
        double north = ring.north() != 0 || cuts == 0 ? 90 : onSeam.getMaxY();
        Edge seam = Edge.shortest(
                new EdgeVertex(domain.west(), south, Double.NaN, Double.NaN, null),
                new EdgeVertex(domain.west(), north, Double.NaN, Double.NaN, null),
                context.metric());
        return 2 * EdgeDivision.estimate(seam, context.forSeam())
                + 2.0 * cuts
                + CORNERS
                + (atPole && !domain.repeats() ? BENT_POLES : 0);
    }
}
