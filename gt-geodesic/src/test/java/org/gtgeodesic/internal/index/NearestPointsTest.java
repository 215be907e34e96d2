package org.gtgeodesic.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearestPointsTest {
    private final Random random = new Random(6);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1 / 298.257223563, 0.02})
    void agreesWithMeasuringToEveryPoint(double flattening) {
        Geodesic peer = new Geodesic(6378137, flattening);
        double[] lon = IntStream.range(0, 400).mapToDouble(i -> crowded(180)).toArray();
        double[] lat = IntStream.range(0, 400).mapToDouble(i -> crowded(90)).toArray();
        NearestPoints index = new NearestPoints(Spheroid.of(6378137, flattening), lon, lat);
        for (int trial = 0; trial < 200; trial++) {
            double fromLon = crowded(180) + (trial % 10 == 0 ? 360 : 0);
            double fromLat = crowded(90);
            int count = trial % 20 == 0 ? 399 : 1 + random.nextInt(8);
            IntToDoubleFunction distance = i -> peer.Inverse(fromLat, fromLon, lat[i], lon[i]).s12;

            double[] found = Arrays.stream(index.nearest(fromLon, fromLat, count))
                    .mapToDouble(distance)
                    .toArray();
            double[] nearest = IntStream.range(0, lon.length)
                    .mapToDouble(distance)
                    .sorted()
                    .limit(count)
                    .toArray();
            // Points nearer to each other than the peer's own error may change places.
            assertThat(found).containsExactly(nearest, within(1e-7));
        }
    }

    @Test
    void theEllipsoidDecidesWhereASphereWouldNot() {
        // A degree of latitude at the equator is 110.574 km, and 0.996 of a degree of longitude 110.874 km.
        NearestPoints index = new NearestPoints(Spheroid.WGS84, new double[] {0.996, 0}, new double[] {0, 1});
        assertThat(index.nearest(0, 0, 1)).containsExactly(1);
    }

    @Test
    void tiesGoToTheEarlierPoint() {
        NearestPoints index = new NearestPoints(Spheroid.WGS84, new double[] {9, 5, 5, 5, 5}, new double[5]);
        assertThat(index.nearest(5, 0, 3)).containsExactly(1, 2, 3);
    }

    /** Half of the values lie within a degree of an end of the range. */
    private double crowded(double range) {
        double fromEnd = random.nextBoolean() ? range * random.nextDouble() : Math.pow(10, -6 * random.nextDouble());
        return (random.nextBoolean() ? 1 : -1) * (range - fromEnd);
    }
}
