package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.GaussLegendre;
import org.gtgeodesic.core.internal.math.LongitudeDifference;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * The area between a geodesic and the equator, after section 6 of Karney's paper: the change of azimuth times the
 * squared radius of the sphere of equal area, plus a correction for the flattening.
 *
 * <p>With north as the variable, and with t = sin^2 beta = 1 - sin^2 alpha0 - north^2, the correction (58, 59) is
 *
 * <pre>e^2 a^2 sin alpha0 / 2 * integral of q(t) d north.</pre>
 *
 * The paper's q is a divided difference, which cancels. Here it is an integral of positive terms: with m = 1 - v^2,
 *
 * <pre>q(t) = 1 + integral from 0 to 1 of v^2 / ((1 + e'^2 m) (1 + e'^2 m t)) dv.</pre>
 *
 * Both are taken by Gauss-Legendre quadrature, whose error falls by the third flattening with each node, as that of
 * the other integrals does. The symbols are those of {@link AuxiliarySphere}.
 */
public final class EdgeArea {
    /** Below this arc the change of azimuth is better found from the triangle; above it, from the azimuths. */
    private static final double LONG_ARC = 2.4;

    /** The product of the sines of two latitudes above which the edge between them is measured from the pole. */
    private static final double POLAR = 0.5;

    private final PreciseSolver solver;
    private final AuxiliarySphere sphere;
    private final GaussLegendre rule;

    // For each node of the inner integral: e'^2 m, and the rest of the term.
    private final double[] innerScales;
    private final double[] innerWeights;

    /** An edge's area: the change of azimuth in degrees, as a sum of two, and the correction in square metres. */
    public record Parts(double turn, double smallTurn, double correction) {}

    public EdgeArea(Spheroid spheroid) {
        solver = new PreciseSolver(spheroid);
        sphere = solver.sphere;
        rule = new GaussLegendre(sphere.order / 2 + 1);
        double secondEccentricity2 = sphere.eccentricity2 / (sphere.axisRatio * sphere.axisRatio);
        innerScales = new double[rule.nodes.length];
        innerWeights = new double[rule.nodes.length];
        for (int i = 0; i < rule.nodes.length; i++) {
            double v = rule.nodes[i];
            innerScales[i] = secondEccentricity2 * (1 - v) * (1 + v);
            innerWeights[i] = rule.weights[i] * v * v / (1 + innerScales[i]);
        }
    }

    /** Returns the Taylor series of q(t), which serves a nearly round spheroid. */
    double[] weightSeries() {
        double[] series = new double[Series.TAYLOR_DEGREE + 1];
        series[0] = 1;
        for (int i = 0; i < innerScales.length; i++) {
            double term = innerWeights[i];
            for (int n = 0; n < series.length; n++, term *= -innerScales[i]) {
                series[n] += term;
            }
        }
        return series;
    }

    public Parts of(double lon1, double lat1, double lon2, double lat2) {
        InverseSolution line = solver.solve(lon1, lat1, lon2, lat2, true);
        Reduced start = reduce(lat1);
        Reduced end = reduce(lat2);
        double azimuth1 = line.azimuth1();
        double north1 = Trig.cos(azimuth1) * start.cos;
        double turn;
        double smallTurn = 0;
        double northChange;
        if (line.sigma() < LONG_ARC) {
            // Both keep their relative accuracy however short the edge, so errors do not pile up round a long ring.
            double halfSigma = line.sigma() * (Trig.DEGREE / 2);
            double lambda = LongitudeDifference.rounded(lon1, lon2);
            double lag = line.lag() * Trig.DEGREE;
            if (start.sin * end.sin > POLAR) {
                // Round a pole the lambdas add up exactly, and a small ring is left with small terms only.
                double side = Math.signum(lat1);
                turn = side * lambda;
                smallTurn =
                        side * (LongitudeDifference.error(lon1, lon2) + lag - excessToPole(start, end, lambda + lag));
            } else {
                turn = excessToEquator(start, end, lambda + lag);
            }
            northChange = -(start.sin + end.sin) * Trig.sin(halfSigma) / Trig.cos(halfSigma);
        } else {
            double azimuth2 = line.azimuth2();
            turn = azimuth2 - azimuth1;
            northChange = Trig.cos(azimuth2) * end.cos - north1;
        }
        double cos2Alpha0 = fma(north1, north1, start.sin * start.sin);
        double scale = sphere.eccentricity2 * sphere.radius * sphere.radius * Trig.sin(azimuth1) * start.cos / 2;
        return new Parts(turn, smallTurn, scale * integrate(cos2Alpha0, north1, northChange / 2));
    }

    private record Reduced(double sin, double cos) {}

    private Reduced reduce(double lat) {
        double sin = Trig.sin(lat);
        double cos = Trig.cos(lat);
        double reduction = sphere.reduction(sin, cos);
        return new Reduced(sphere.axisRatio * sin * reduction, cos * reduction);
    }

    /** Returns the spherical excess, in degrees, of the triangle of an edge and the nearer pole. */
    private static double excessToPole(Reduced start, Reduced end, double omega) {
        double near = start.cos * end.cos;
        double far = (1 + Math.abs(start.sin)) * (1 + Math.abs(end.sin));
        return 2 * Trig.atan2(near * Trig.sin(omega), fma(near, Trig.cos(omega), far));
    }

    /** Equation (64), in degrees. */
    private static double excessToEquator(Reduced start, Reduced end, double omega) {
        double rise = fma(start.sin, 1 + end.cos, end.sin * (1 + start.cos));
        double run = fma(start.sin, end.sin, (1 + start.cos) * (1 + end.cos));
        return 2 * Trig.atan2(Trig.sin(omega / 2) * rise, Trig.cos(omega / 2) * run);
    }

    private double integrate(double cos2Alpha0, double north1, double halfChange) {
        double sum = 0;
        for (int i = 0; i < rule.nodes.length; i++) {
            double before = fma(halfChange, 1 - rule.nodes[i], north1);
            double after = fma(halfChange, 1 + rule.nodes[i], north1);
            double pair = aboveOne(fma(-before, before, cos2Alpha0)) + aboveOne(fma(-after, after, cos2Alpha0));
            sum = fma(rule.weights[i], pair, sum);
        }
        return halfChange * (2 + sum);
    }

    /** Returns q(t) - 1. */
    private double aboveOne(double t) {
        double sum = 0;
        for (int i = 0; i < innerScales.length; i++) {
            sum += innerWeights[i] / fma(innerScales[i], t, 1);
        }
        return sum;
    }
}
