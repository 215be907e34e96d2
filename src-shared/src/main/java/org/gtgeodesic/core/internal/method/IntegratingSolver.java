package org.gtgeodesic.core.internal.method;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.internal.math.Trig;

/** Solves the direct problem by tracing a line to its end. */
public final class IntegratingSolver implements Solver {
    private final GeodesicMethod method;
    private final Tracer tracer;

    public IntegratingSolver(GeodesicMethod method, Tracer tracer) {
        this.method = method;
        this.tracer = tracer;
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        double azimuth1 = Trig.normalize(azimuth);
        if (distance == 0) {
            return new Geodesic(lon1, lat1, Trig.normalize(lon1), lat1, distance, azimuth1, azimuth1);
        }
        WaypointArrays ends = tracer.trace(Departure.of(lon1, lat1, azimuth), Stations.even(distance, 1), true);
        return new Geodesic(lon1, lat1, ends.lon(1), ends.lat(1), distance, azimuth1, ends.azimuth(1));
    }

    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        throw new MethodFailureException(
                method, "follows a line from its start and azimuth, so it cannot solve the inverse problem");
    }
}
