package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import java.io.Serializable;
import java.util.Arrays;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.CompensatedSum;
import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.SineTable;
import org.gtgeodesic.core.internal.math.Trig;
import org.jspecify.annotations.Nullable;

/**
 * The length and area of a path of shortest geodesics, in one pass. Neighbouring edges share the sine and cosine of their
 * vertex, and a short edge is not solved. Immutable, thread-safe and serializable.
 */
public final class PathMeasurer implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The turn, in degrees, that stands for the whole surface. */
    private static final double WHOLE_TURN = 720;

    /** Vertices are reduced this many at a time. Short loops let the processor overlap the work of neighbours. */
    private static final int CHUNK = 32;

    /** Beyond this latitude the strips to the equator dwarf a ring round the pole, and {@link EdgeArea} avoids them. */
    private static final double BESIDE_POLE = 85;

    private final Spheroid spheroid;
    private final transient PreciseSolver solver;
    private final transient EdgeArea edges;
    private final transient @Nullable ShortEdgeArea shortEdges;
    private final transient double surface;

    /** A length in metres and an area in square metres. What was not asked for is zero. */
    public record Size(double length, double area) {}

    public PathMeasurer(Spheroid spheroid) {
        this.spheroid = spheroid;
        solver = new PreciseSolver(spheroid);
        edges = new EdgeArea(spheroid);
        surface = spheroid.surfaceArea();
        shortEdges = solver.series == null ? null : new ShortEdgeArea(solver.series, edges.weightSeries(), surface);
    }

    /** Returns the area between one edge, its meridians and the equator. */
    public double areaToEquator(double lon1, double lat1, double lon2, double lat2) {
        EdgeArea.Parts edge = edges.of(lon1, lat1, lon2, lat2);
        return fma(edge.turn() + edge.smallTurn(), surface / WHOLE_TURN, edge.correction());
    }

    /** Returns the area of a ring that need not repeat its first vertex. */
    public double areaOfRing(double[] lon, double[] lat) {
        return measure(closed(lon), closed(lat), false, true).area();
    }

    private static double[] closed(double[] ordinates) {
        double[] closed = Arrays.copyOf(ordinates, ordinates.length + 1);
        closed[ordinates.length] = closed[0];
        return closed;
    }

    /** Measures a path. For an area it must end where it starts: that is the area of its smaller side, positive on the left. */
    public Size measure(double[] lon, double[] lat, boolean wantsLength, boolean wantsArea) {
        Pass pass = new Pass(lon, lat);
        for (int first = 0; first < lon.length - 1; first += CHUNK) {
            int count = Math.min(CHUNK, lon.length - 1 - first);
            pass.survey(first, count);
            if (wantsLength) {
                pass.addLengths(first, count);
            }
            if (wantsArea) {
                pass.addAreas(first, count);
            }
        }
        return new Size(pass.length.value(), wantsArea ? pass.area() : 0);
    }

    private Object readResolve() {
        return new PathMeasurer(spheroid);
    }

    private final class Pass {
        private final double[] lon;
        private final double[] lat;
        private final CompensatedSum length = new CompensatedSum();
        private final CompensatedSum turn = new CompensatedSum();
        private final CompensatedSum squareMetres = new CompensatedSum();
        private double eastward;

        // For each vertex of the chunk.
        private final double[] sinBeta;
        private final double[] cosBeta;
        private final double[] stretch;

        // For each edge: as in ShortLine. The half of u^2 is NaN unless the edge is short and spans little longitude.
        private final double[] halfU2;
        private final double[] versine;
        private final double[] rise;

        /** The area between each short edge and the equator. */
        private final double[] strips;

        Pass(double[] lon, double[] lat) {
            this.lon = lon;
            this.lat = lat;
            int size = Math.min(CHUNK + 1, lon.length);
            sinBeta = new double[size];
            cosBeta = new double[size];
            stretch = new double[size];
            halfU2 = new double[size];
            versine = new double[size];
            rise = new double[size];
            strips = new double[size];
        }

        void survey(int first, int count) {
            Series series = solver.series;
            if (series == null) {
                Arrays.fill(halfU2, Double.NaN);
                return;
            }
            for (int i = 0; i <= count; i++) {
                double sin = SineTable.sin(lat[first + i]);
                double cos = SineTable.cos(lat[first + i]);
                stretch[i] = series.stretch(sin);
                sinBeta[i] = series.sinBeta(sin, stretch[i]);
                cosBeta[i] = fma(cos, stretch[i], cos);
            }
            for (int i = 0; i < count; i++) {
                double north = lat[first + i + 1] - lat[first + i];
                double east = lon[first + i + 1] - lon[first + i];
                double across = cosBeta[i] * cosBeta[i + 1] * Trig.smallVersine(east);
                double sin = series.sinBetaDifference(north, stretch[i], stretch[i + 1]);
                versine[i] = ShortLine.versine(sin);
                rise[i] = ShortLine.rise(sinBeta[i], cosBeta[i], sin, versine[i]);
                boolean isShort = Math.abs(east) <= ShortEdgeArea.MAX_LAMBDA && ShortLine.isShort(north, across);
                halfU2[i] = isShort ? across + versine[i] : Double.NaN;
            }
        }

        void addLengths(int first, int count) {
            Series series = solver.series;
            for (int i = 0, at = first; i < count; i++, at++) {
                length.add(
                        series != null && halfU2[i] >= 0
                                ? ShortLine.length(halfU2[i], rise[i], sinBeta[i] * sinBeta[i + 1], series)
                                : solver.distance(lon[at], lat[at], lon[at + 1], lat[at + 1]));
            }
        }

        void addAreas(int first, int count) {
            if (shortEdges != null) {
                findShortAreas(shortEdges, first, count);
            }
            for (int i = 0, at = first; i < count; i++, at++) {
                if (halfU2[i] >= 0 && Math.abs(lat[at]) < BESIDE_POLE) {
                    eastward += lon[at + 1] - lon[at];
                    squareMetres.add(-strips[i]);
                } else {
                    EdgeArea.Parts edge = edges.of(lon[at], lat[at], lon[at + 1], lat[at + 1]);
                    turn.add(-edge.turn());
                    turn.add(-edge.smallTurn());
                    squareMetres.add(-edge.correction());
                    eastward += LongitudeDifference.rounded(lon[at], lon[at + 1]);
                }
            }
        }

        /** Takes every edge to be short. What it finds for another is never read. */
        private void findShortAreas(ShortEdgeArea area, int first, int count) {
            double[] omega = strips;
            for (int i = 0; i < count; i++) {
                double lambda = (lon[first + i + 1] - lon[first + i]) * Trig.RADIAN;
                omega[i] = area.omega(
                        lambda, sinBeta[i], sinBeta[i + 1], cosBeta[i] * cosBeta[i + 1], versine[i], rise[i]);
            }
            for (int i = 0; i < count; i++) {
                strips[i] =
                        area.of(omega[i], sinBeta[i], cosBeta[i], sinBeta[i + 1], cosBeta[i + 1], versine[i], rise[i]);
            }
        }

        double area() {
            // A ring round a pole has so far been measured against the equator, and lacks a hemisphere.
            turn.add(360 * Math.rint(eastward / 360));
            double perDegree = surface / WHOLE_TURN;
            turn.add(-WHOLE_TURN * Math.rint((turn.value() + squareMetres.value() / perDegree) / WHOLE_TURN));
            double area = fma(turn.value(), perDegree, squareMetres.value());
            return area <= -surface / 2 || area > surface / 2 ? surface / 2 : area;
        }
    }
}
