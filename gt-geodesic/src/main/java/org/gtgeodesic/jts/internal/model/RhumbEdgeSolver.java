package org.gtgeodesic.jts.internal.model;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.RhumbSolver;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.precise.PathMeasurer.Size;

/**
 * Edges that are rhumb lines. One that meets a pole is a meridian, and so is left to the geodesics, whose azimuths at a
 * pole say which meridian it is.
 */
record RhumbEdgeSolver(RhumbSolver solver, SpheroidMetric geodesics) implements EdgeSolver {
    /** The most circuits of a line that is drawn. One that spirals into a pole has no end of them. */
    private static final int MAX_CIRCUITS = 10_000;

    /** In degrees: half a turn, and the rounding of a sweep. */
    private static final double HALF_TURN = 180 + 1e-9;

    @Override
    public boolean isGeodesic() {
        return false;
    }

    @Override
    public Geodesic between(double lon1, double lat1, double lon2, double lat2) {
        return Math.abs(lat1) == 90 || Math.abs(lat2) == 90
                ? geodesics.edges().between(lon1, lat1, lon2, lat2)
                : solver.inverse(lon1, lat1, lon2, lat2);
    }

    @Override
    public Geodesic adopt(Geodesic line) {
        // Tracing refuses a line of another type or spheroid.
        solver.trace(line, 1);
        double east = metresEast(line);
        if (east != 0 && (meetsPole(line) || sweep(east, line.lat1(), line.lat2()) > 360.0 * MAX_CIRCUITS)) {
            throw new IllegalArgumentException("the rhumb line winds round the globe or a pole more than "
                    + MAX_CIRCUITS + " times, which is too many to draw; give a shorter distance");
        }
        boolean leavesPole = Math.abs(line.lat1()) == 90 && Math.abs(line.lat2()) != 90;
        return leavesPole
                ? new Geodesic(
                        line.lon2(),
                        line.lat1(),
                        line.lon2(),
                        line.lat2(),
                        line.distance(),
                        line.azimuth1(),
                        line.azimuth2())
                : line;
    }

    @Override
    public double[] breaks(Geodesic line) {
        DoubleStream.Builder breaks = DoubleStream.builder();
        if (!meetsPole(line) && sweep(metresEast(line), line.lat1(), line.lat2()) > HALF_TURN) {
            halve(line, 0, line.lat1(), 1, line.lat2(), breaks);
        }
        return breaks.build().toArray();
    }

    private void halve(Geodesic line, double start, double lat1, double end, double lat2, DoubleStream.Builder breaks) {
        if (sweep((end - start) * metresEast(line), lat1, lat2) >= Edge.ORDINARY_SWEEP) {
            double middle = (start + end) / 2;
            double lat = part(line, middle).lat2();
            if (middle == start || middle == end || Math.abs(lat) == 90) {
                throw new IllegalArgumentException("the rhumb line winds round a pole too closely to be drawn");
            }
            halve(line, start, lat1, middle, lat, breaks);
            breaks.add(middle);
            halve(line, middle, lat, end, lat2, breaks);
        }
    }

    /** Between two parallels, the degrees of longitude that a line spans are in proportion to its metres east. */
    private double sweep(double metresEast, double lat1, double lat2) {
        return Math.abs(metresEast / metresEast(solver.inverse(0, lat1, 1, lat2)));
    }

    private static double metresEast(Geodesic line) {
        return line.distance() * Trig.sin(line.azimuth1());
    }

    @Override
    public double curvatureAtEnd(Geodesic line) {
        return meetsPole(line)
                ? 0
                : Trig.sin(line.azimuth2()) * Trig.sin(line.lat2()) / geodesics.parallelRadius(line.lat2());
    }

    @Override
    public Geodesic part(Geodesic line, double fraction) {
        if (meetsPole(line)) {
            return geodesics.edges().part(line, fraction);
        }
        return fraction == 1
                ? line
                : solver.direct(line.lon1(), line.lat1(), line.azimuth1(), fraction * line.distance());
    }

    @Override
    public double[] positions(Geodesic line, int segments) {
        return positions(waypoints(line, segments));
    }

    @Override
    public double[] positions(Geodesic line, double[] distances) {
        return positions(waypoints(line, distances));
    }

    private static double[] positions(Waypoints waypoints) {
        double[] positions = new double[2 * waypoints.size()];
        for (int i = 0; i < waypoints.size(); i++) {
            positions[2 * i] = waypoints.lon(i);
            positions[2 * i + 1] = waypoints.lat(i);
        }
        return positions;
    }

    @Override
    public Waypoints waypoints(Geodesic line, int segments) {
        return meetsPole(line) ? geodesics.edges().waypoints(line, segments) : solver.trace(line, segments);
    }

    @Override
    public Waypoints waypoints(Geodesic line, double[] distances) {
        return meetsPole(line) ? geodesics.edges().waypoints(line, distances) : solver.trace(line, distances);
    }

    @Override
    public double areaToEquator(double lon1, double lat1, double lon2, double lat2) {
        return solver.areaToEquator(lon1, lat1, lon2, lat2);
    }

    @Override
    public Size measure(PlainPath path, boolean wantsLength, boolean wantsArea) {
        double[] lon = path.lon();
        double[] lat = path.lat();
        double length = IntStream.range(1, wantsLength ? lon.length : 0)
                .mapToDouble(
                        i -> between(lon[i - 1], lat[i - 1], lon[i], lat[i]).distance())
                .sum();
        return new Size(length, wantsArea ? areaOfRing(lon, lat) : 0);
    }

    @Override
    public double areaOfRing(double[] lon, double[] lat) {
        return solver.areaOfRing(lon, lat);
    }

    private static boolean meetsPole(Geodesic line) {
        return Math.abs(line.lat1()) == 90 || Math.abs(line.lat2()) == 90;
    }
}
