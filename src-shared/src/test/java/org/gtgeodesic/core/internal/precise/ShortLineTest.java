package org.gtgeodesic.core.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formulas for short lines against the general ones, which the 113-bit oracle holds. */
class ShortLineTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1 / 298.257223563, Series.MAX_FLATTENING})
    void lengthsAndAreasAreThoseOfTheGeneralSolver(double flattening) {
        Spheroid spheroid = Spheroid.of(6378137, flattening);
        PreciseSolver solver = new PreciseSolver(spheroid);
        GeneralInverse general = new GeneralInverse(solver.sphere);
        PathMeasurer paths = new PathMeasurer(spheroid);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000 * Integer.getInteger("geodesic.effort", 1); i++) {
            double lat = random.nextDouble(-89, 89);
            double reach = i % 2 == 0 ? 80_000 : Math.pow(10, random.nextDouble(-3, 5));
            Geodesic b = solver.direct(10, lat, random.nextDouble(360), random.nextDouble(reach));
            Geodesic c = solver.direct(10, lat, random.nextDouble(360), random.nextDouble(reach));
            general.solve(10, lat, b.lon2(), b.lat2());
            assertThat(solver.distance(10, lat, b.lon2(), b.lat2())).isCloseTo(general.distance(), within(3e-9));
            assertThat(paths.measure(new double[] {10, b.lon2()}, new double[] {lat, b.lat2()}, true, false)
                            .length())
                    .isCloseTo(general.distance(), within(3e-9));
            double strips = paths.areaToEquator(10, lat, b.lon2(), b.lat2())
                    + paths.areaToEquator(b.lon2(), b.lat2(), c.lon2(), c.lat2())
                    + paths.areaToEquator(c.lon2(), c.lat2(), 10, lat);
            assertThat(paths.areaOfRing(new double[] {10, b.lon2(), c.lon2()}, new double[] {lat, b.lat2(), c.lat2()}))
                    .isCloseTo(-strips, within(0.01));
        }
    }
}
