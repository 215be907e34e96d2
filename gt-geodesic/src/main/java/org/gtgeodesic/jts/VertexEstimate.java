package org.gtgeodesic.jts;

import java.util.List;
import org.gtgeodesic.jts.Course.Leg;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Counts the vertices of a result without tracing it. The count errs on the high side. */
final class VertexEstimate {
    /** Each pole can close a polygon with two corners, and with a vertex for every degree if the map bends it. */
    private static final int CORNERS = 4;

    private static final int BENT_POLES = 720;

    private VertexEstimate() {}

    static double of(Geometry geometry, Job job) {
        double vertices = 0;
        for (Geometry part : Geometries.parts(geometry)) {
            if (part instanceof LineString line) {
                vertices += of(Edge.of(line.getCoordinateSequence(), job.globe(), job.chart()), job);
            } else if (part instanceof Polygon polygon) {
                for (Ring ring : Ring.of(polygon, job.interior(), job.globe(), job.chart())) {
                    vertices += of(ring.edges(), job) + ofClosure(ring, job);
                }
            } else {
                job.chart().read(((Point) part).getCoordinateSequence(), 0);
                vertices++;
            }
        }
        return vertices;
    }

    static double of(List<Edge> edges, Job job) {
        double vertices = 1;
        for (Edge edge : edges) {
            job.checkpoint().run();
            vertices += Division.estimate(edge, job);
            edge.forgetLine();
        }
        return vertices;
    }

    /** Tells, with no geodesy, that a geometry would be within the limit even if every edge were the longest. */
    static boolean isSurelyAllowed(Geometry geometry, Job job) {
        double longest = Math.PI * job.globe().radius();
        // Map frame may be twice the longest geodesic, and any edge may bring two stretches of seam.
        double perEdge = 4 * job.spacing().equalSegments(longest) + 2 * BENT_POLES;
        return !job.spacing().boundsDeviation() && geometry.getNumPoints() * perEdge <= job.maxVertices();
    }

    /** Counts the vertices that close a ring along the seam and the poles. */
    static double ofClosure(Ring ring, Job job) {
        Chart chart = job.chart().cutAt(job.chart().west());
        Envelope onSeam = new Envelope();
        int cuts = 0;
        for (Edge edge : ring.edges()) {
            for (Leg leg : Course.of(edge, chart)) {
                if (chart.isSeam(leg.lon1()) != chart.isSeam(leg.lon2())) {
                    onSeam.expandToInclude(0, chart.isSeam(leg.lon1()) ? leg.lat1() : leg.lat2());
                    cuts++;
                }
            }
        }
        boolean atPole = ring.north() != 0 || ring.south() != 0;
        if (chart.isSeamless() || (!atPole && (cuts == 0 || !job.chart().cuts()))) {
            return 0;
        }
        double south = ring.south() != 0 || cuts == 0 ? -90 : onSeam.getMinY();
        double north = ring.north() != 0 || cuts == 0 ? 90 : onSeam.getMaxY();
        Edge seam = Edge.shortest(
                new Node(chart.west(), south, Double.NaN, Double.NaN, null),
                new Node(chart.west(), north, Double.NaN, Double.NaN, null),
                job.globe());
        return 2 * Division.estimate(seam, job.forSeam())
                + 2.0 * cuts
                + CORNERS
                + (atPole && !chart.repeats() ? BENT_POLES : 0);
    }
}
