package org.gtgeodesic.internal.crs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.gtgeodesic.core.Spheroid;

/**
 * Finds whether the host reads a map as PROJ does, on which most files were made. A projection's forward and inverse
 * formulae can be wrong together, so only control points show it, and a host that is mended passes them.
 *
 * <p>A CRS whose code has control points is tried itself. Otherwise its projection is tried, on the most similar map
 * that has any.
 */
final class ProjComparison {
    /** Metres: a millionth of a degree. */
    static final double AGREEMENT = 0.11;

    private static final Map<ControlPoints, Optional<Trial>> TRIALS = new ConcurrentHashMap<>();

    /** How far one implementation of a projection is from the control points, in metres on the Earth. */
    private record Trial(Class<?> implementation, double miss) {}

    private ProjComparison() {}

    static Optional<String> warning(Projector projector, Spheroid spheroid) {
        Optional<Double> miss = ControlPoints.ALL.stream()
                .filter(control -> projector.hasCode(control.subject()) || isNamedWebMercator(projector, control))
                .findFirst()
                .map(control -> control.worstMiss(projector))
                .or(() -> missOfProjection(projector, spheroid));
        return miss.filter(metres -> metres.isNaN() || metres > AGREEMENT)
                .map(metres -> "GeoTools reads the CRS " + Reasons.plain(projector.name()) + " differently from PROJ, "
                        + amount(metres) + ", so results are wrong for data from GDAL, QGIS or PostGIS");
    }

    /** GDAL's WKT for it names the ellipsoidal Mercator, and says otherwise only in an element that GeoTools skips. */
    private static boolean isNamedWebMercator(Projector projector, ControlPoints control) {
        return control.subject().equals("3857") && projector.name().equals("WGS 84 / Pseudo-Mercator");
    }

    private static Optional<Double> missOfProjection(Projector projector, Spheroid spheroid) {
        return ControlPoints.ALL.stream()
                .filter(control -> control.subject().equals(projector.method())
                        && !control.subject().equals(TransverseMercatorDrift.METHOD)
                        && control.isSphere() == (spheroid.flattening() == 0)
                        && aspect(control.latitude()) == aspect(projector.latitude(control.parameter())))
                .min(Comparator.comparingDouble(
                        control -> Math.abs(control.latitude() - Math.abs(projector.latitude(control.parameter())))))
                .flatMap(control -> TRIALS.computeIfAbsent(control, ProjComparison::trial))
                .filter(trial -> trial.implementation() == projector.implementation())
                .map(trial -> trial.miss() * spheroid.equatorialRadius() / Spheroid.WGS84.equatorialRadius());
    }

    /** Equatorial, oblique and polar maps have formulae of their own, and so faults of their own. */
    private static int aspect(double latitude) {
        return latitude == 0 ? 0 : Math.abs(latitude) < 90 ? 1 : 2;
    }

    private static Optional<Trial> trial(ControlPoints control) {
        try {
            Projector map = control.hostsMap();
            return Optional.of(new Trial(map.implementation(), control.worstMiss(map)));
        } catch (FactoryException notTheHosts) {
            return Optional.empty();
        }
    }

    static String amount(double metres) {
        if (Double.isNaN(metres)) {
            return "by so much that control points fall off its map";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(metres < 1000 ? metres : metres / 1000).round(new MathContext(2));
        return "by up to " + rounded.toPlainString() + (metres < 1000 ? " m" : " km") + " at control points";
    }
}
