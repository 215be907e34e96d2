package org.gtgeodesic.core;

import java.io.Serializable;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.precise.EdgeArea;

/**
 * Areas bounded by shortest geodesics, in square metres, on any spheroid. Immutable and thread-safe.
 *
 * <p>On Earth the error is below 0.1 square metres or 1e-12 of the area, whichever is larger, also for tiny rings
 * and for those with very many vertices. An edge between antipodes follows the line that {@link GeodesicSolver#inverse} chooses.
 */
public final class GeodesicArea implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The turn, in degrees, that stands for the whole surface. */
    private static final double WHOLE_TURN = 720;

    private final Spheroid spheroid;
    private final transient EdgeArea edges;
    private final transient double surface;

    private GeodesicArea(Spheroid spheroid) {
        this.spheroid = spheroid;
        this.edges = new EdgeArea(spheroid);
        this.surface = spheroid.surfaceArea();
    }

    /** Returns the calculator of areas on a spheroid. */
    public static GeodesicArea of(Spheroid spheroid) {
        return new GeodesicArea(spheroid);
    }

    /**
     * Returns the area between the shortest line from one point to another, their two meridians and the equator. It is
     * positive for a line that runs east in the northern hemisphere, or west in the southern.
     */
    public double toEquator(double lon1, double lat1, double lon2, double lat2) {
        Checks.finite("lon1", lon1);
        Checks.latitude("lat1", lat1);
        Checks.finite("lon2", lon2);
        Checks.latitude("lat2", lat2);
        EdgeArea.Parts edge = edges.of(lon1, lat1, lon2, lat2);
        return Trig.fma(edge.turn() + edge.smallTurn(), surface / WHOLE_TURN, edge.correction());
    }

    /**
     * Returns the area of the smaller side of a ring: positive if the ring runs counter-clockwise round that side,
     * negative if clockwise. The ring may cross the antimeridian or enclose a pole, and need not repeat its first
     * vertex. The loops of a ring that crosses itself count with their signs.
     */
    public double ofRing(double[] lon, double[] lat) {
        Checks.sameLength("lat", lat, "lon", lon.length);
        Checks.allFinite("lon", lon, 0, lon.length);
        Checks.allLatitudes("lat", lat, 0, lat.length);
        Sum turn = new Sum();
        Sum correction = new Sum();
        double eastward = 0;
        for (int from = 0; from < lon.length; from++) {
            int to = from + 1 == lon.length ? 0 : from + 1;
            EdgeArea.Parts edge = edges.of(lon[from], lat[from], lon[to], lat[to]);
            turn.add(-edge.turn());
            turn.add(-edge.smallTurn());
            correction.add(-edge.correction());
            eastward += LongitudeDifference.rounded(lon[from], lon[to]);
        }
        // A ring round a pole has so far been measured against the equator, and lacks a hemisphere.
        turn.add(360 * Math.rint(eastward / 360));
        double perDegree = surface / WHOLE_TURN;
        turn.add(-WHOLE_TURN * Math.rint((turn.value() + correction.value() / perDegree) / WHOLE_TURN));
        double area = Trig.fma(turn.value(), perDegree, correction.value());
        return area <= -surface / 2 || area > surface / 2 ? surface / 2 : area;
    }

    private Object readResolve() {
        return of(spheroid);
    }

    /** A sum that keeps what rounding takes from it. */
    private static final class Sum {
        private double rounded;
        private double lost;

        void add(double term) {
            lost += Trig.sumError(rounded, term);
            rounded += term;
        }

        double value() {
            return rounded + lost;
        }
    }
}
