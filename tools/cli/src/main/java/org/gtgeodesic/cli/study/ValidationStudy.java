package org.gtgeodesic.cli.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.Waypoints;

/**
 * Repeats sections 6 and 7 of Thomas and Featherstone, <i>Validation of Vincenty's formulae for the geodesic using a new
 * fourth-order extension of Kivioja's formula</i>, and adds the error of each method against the precise one.
 */
public final class ValidationStudy {
    /** The International ellipsoid, with the paper's axes. */
    static final Spheroid INTERNATIONAL = Spheroid.ofAxes(6378388, 6356911.946);

    /** In metres. */
    static final int STEP = 100;

    private static final int[] AZIMUTHS = {
        0, 1, 2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 85, 88, 89, 90, 91, 92, 95, 100, 110, 120, 130, 140, 150, 160, 170,
        175, 178, 179, 180
    };
    private static final double[] DISTANCES = {10e3, 100e3, 500e3, 1000e3, 5000e3, 10_000e3, 18_000e3};

    private final DoubleConsumer progress;
    private final List<Start> starts = starts();
    private int startsDone;

    private ValidationStudy(DoubleConsumer progress) {
        this.progress = progress;
    }

    /**
     * Runs the study on all cores and prints its figures beside the paper's.
     *
     * @param progress told the fraction that is done, which rises to 1; by one thread at a time, and before any output
     * @return whether the claims of the paper's abstract hold
     */
    public static boolean run(PrintWriter out, DoubleConsumer progress) {
        Findings findings = new ValidationStudy(progress).findings();
        new Report(out).print(findings);
        return findings.claimsHold();
    }

    /** Latitudes from 0 to 85 degrees in steps of 5. From the equator, symmetry makes azimuths beyond 90 needless. */
    private static List<Start> starts() {
        List<Start> starts = new ArrayList<>();
        for (int lat = 0; lat <= 85; lat += 5) {
            for (int azimuth : AZIMUTHS) {
                if (lat > 0 || azimuth <= 90) {
                    starts.add(new Start(lat, azimuth));
                }
            }
        }
        return starts;
    }

    private Findings findings() {
        return starts.parallelStream().map(this::examine).reduce(Findings.NONE, Findings::and);
    }

    /**
     * Examines the seven lines from one start. Their lengths are whole numbers of steps, so one integration passes
     * through all their ends by the very steps that seven would take.
     */
    private Findings examine(Start start) {
        // A tracer ends on the given end, so this line runs one step further than the study does.
        Geodesic longest = start.solve(GeodesicMethod.PRECISE, DISTANCES[DISTANCES.length - 1] + STEP);
        Waypoints ends =
                GeodesicTracer.of(INTERNATIONAL, GeodesicMethod.KIVIOJA, STEP).trace(longest, DISTANCES);
        Findings findings = Findings.NONE;
        for (int i = 0; i < ends.size(); i++) {
            Geodesic integrated = new Geodesic(
                    0, start.lat, ends.lon(i), ends.lat(i), ends.distance(i), start.azimuth, ends.azimuth(i));
            findings = findings.and(compare(start, integrated));
        }
        reportProgress();
        return findings;
    }

    private static Findings compare(Start start, Geodesic kivioja) {
        double distance = kivioja.distance();
        Geodesic precise = start.solve(GeodesicMethod.PRECISE, distance);
        Geodesic vincenty = start.solve(GeodesicMethod.VINCENTY, distance);
        Geodesic inverse = GeodesicSolver.of(INTERNATIONAL, GeodesicMethod.VINCENTY)
                .inverse(0, start.lat, vincenty.lon2(), vincenty.lat2());
        Map<GeodesicMethod, Differences> errors = new EnumMap<>(GeodesicMethod.class);
        errors.put(GeodesicMethod.VINCENTY, between(precise, vincenty));
        errors.put(GeodesicMethod.RK4, between(precise, start.solve(GeodesicMethod.RK4, distance)));
        errors.put(GeodesicMethod.KIVIOJA, between(precise, kivioja));
        errors.put(GeodesicMethod.KIVIOJA_1971, errorOf1971(start, precise));
        return new Findings(between(vincenty, kivioja), between(vincenty, inverse), errors);
    }

    /** A line that the original method refuses, as the paper says it must at a vertex, is left out of its count. */
    private static Differences errorOf1971(Start start, Geodesic precise) {
        try {
            return between(precise, start.solve(GeodesicMethod.KIVIOJA_1971, precise.distance()));
        } catch (MethodFailureException refused) {
            return Differences.NONE;
        }
    }

    private static Differences between(Geodesic one, Geodesic other) {
        return Differences.between(INTERNATIONAL, one, other);
    }

    private synchronized void reportProgress() {
        startsDone++;
        progress.accept((double) startsDone / starts.size());
    }

    /** A latitude on the meridian of longitude zero, and an azimuth there. */
    private record Start(int lat, int azimuth) {
        Geodesic solve(GeodesicMethod method, double distance) {
            return GeodesicSolver.of(INTERNATIONAL, method, STEP).direct(0, lat, azimuth, distance);
        }
    }
}
