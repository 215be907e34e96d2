package org.gtgeodesic.wps.internal.operation;

import java.util.List;
import java.util.Optional;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.wps.internal.run.ComputedList;

/** Targets that are all points, which another point can measure to in one batch. */
final class PointBatch {
    private final GeodesicBatch batch;
    private final double[] lon;
    private final double[] lat;

    private PointBatch(List<Outline> points, Spheroid spheroid) {
        batch = GeodesicBatch.of(spheroid);
        lon = points.stream()
                .mapToDouble(point -> point.arcs().get(0).at(0).lon())
                .toArray();
        lat = points.stream()
                .mapToDouble(point -> point.arcs().get(0).at(0).lat())
                .toArray();
    }

    static Optional<PointBatch> of(List<Outline> targets, Spheroid spheroid) {
        return targets.stream().allMatch(Outline::isPoint)
                ? Optional.of(new PointBatch(targets, spheroid))
                : Optional.empty();
    }

    List<Geodesic> linesFrom(Position from) {
        double[] distance = new double[lon.length];
        double[] azimuth1 = new double[lon.length];
        double[] azimuth2 = new double[lon.length];
        batch.inverse(from.lon(), from.lat(), lon, lat, distance, azimuth1, azimuth2);
        return new ComputedList<>(
                lon.length,
                i -> new Geodesic(from.lon(), from.lat(), lon[i], lat[i], distance[i], azimuth1[i], azimuth2[i]));
    }
}
