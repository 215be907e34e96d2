package org.gtgeodesic.core.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.ReferenceLine;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every path through the precise method, against lines computed in 113 bits and against Karney's test set. */
@Tag("kernel")
class PreciseAccuracyTest {
    /** The lesser of GeoTools' largest errors on Earth, in metres: two units in the last place of half a circuit. */
    private static final double EARTH = 7.5e-9;

    /** What is promised for any spheroid, in equatorial radii. */
    private static final double ANY_BODY = 2e-14;

    @ParameterizedTest
    @ValueSource(strings = {"wgs84", "series-limit"})
    void earthIsExactToRoundOff(String table) {
        checkEveryPath(ReferenceLine.table(table), EARTH);
    }

    @Test
    void karneysTestSetIsExactToRoundOff() throws IOException {
        checkEveryPath(ReferenceLine.geodTest(), EARTH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphere", "mars", "jupiter", "saturn", "eros", "flattest"})
    void otherBodiesAreExactToRoundOff(String table) {
        List<ReferenceLine> lines = ReferenceLine.table(table);
        checkEveryPath(lines, ANY_BODY * lines.get(0).spheroid().equatorialRadius());
    }

    @Test
    void longAndBackwardLinesLoseOnlyTheRoundingOfTheirLength() {
        GeodesicSolver solver = GeodesicSolver.of(Spheroid.WGS84);
        for (ReferenceLine line : ReferenceLine.table("circuits")) {
            Geodesic solved = solver.direct(line.lon1(), line.lat1(), line.azimuth1(), line.distance());
            assertThat(line.directError(solved)).as("%s", line).isLessThan(EARTH + 2 * Math.ulp(line.distance()));
        }
    }

    private static void checkEveryPath(List<ReferenceLine> lines, double tolerance) {
        checkSolver(lines, tolerance);
        checkGeneralSolver(lines, tolerance);
        checkBatch(lines, tolerance);
    }

    private static void checkSolver(List<ReferenceLine> lines, double tolerance) {
        GeodesicSolver solver = GeodesicSolver.of(lines.get(0).spheroid());
        for (ReferenceLine line : lines) {
            Geodesic inverse = solver.inverse(line.lon1(), line.lat1(), line.lon2(), line.lat2());
            check(line, solver.direct(line.lon1(), line.lat1(), line.azimuth1(), line.distance()), inverse, tolerance);
            assertThat(solver.distance(line.lon1(), line.lat1(), line.lon2(), line.lat2()))
                    .isEqualTo(inverse.distance());
        }
    }

    /** On Earth the general solver sees only hard lines, but it must be right for all. */
    private static void checkGeneralSolver(List<ReferenceLine> lines, double tolerance) {
        AuxiliarySphere sphere = new AuxiliarySphere(lines.get(0).spheroid());
        GeneralDirect direct = new GeneralDirect(sphere);
        GeneralInverse inverse = new GeneralInverse(sphere);
        for (ReferenceLine line : lines) {
            direct.solve(line.lon1(), line.lat1(), line.azimuth1(), line.distance());
            inverse.solve(line.lon1(), line.lat1(), line.lon2(), line.lat2());
            check(
                    line,
                    end(direct.lon2, direct.lat2, direct.azimuth2),
                    course(inverse.distance(), inverse.azimuth1(), inverse.azimuth2()),
                    tolerance);
        }
    }

    private static void checkBatch(List<ReferenceLine> lines, double tolerance) {
        GeodesicBatch batch = GeodesicBatch.of(lines.get(0).spheroid());
        double[] lon1 = column(lines, ReferenceLine::lon1);
        double[] lat1 = column(lines, ReferenceLine::lat1);
        double[] lon2 = column(lines, ReferenceLine::lon2);
        double[] lat2 = column(lines, ReferenceLine::lat2);
        double[][] out = new double[7][lines.size()];
        batch.direct(
                lon1,
                lat1,
                column(lines, ReferenceLine::azimuth1),
                column(lines, ReferenceLine::distance),
                out[0],
                out[1],
                out[2]);
        batch.inverse(lon1, lat1, lon2, lat2, out[3], out[4], out[5]);
        batch.distances(lon1, lat1, lon2, lat2, out[6]);
        for (int i = 0; i < lines.size(); i++) {
            check(
                    lines.get(i),
                    end(out[0][i], out[1][i], out[2][i]),
                    course(out[3][i], out[4][i], out[5][i]),
                    tolerance);
        }
        assertThat(out[6]).isEqualTo(out[3]);
    }

    private static void check(ReferenceLine line, Geodesic direct, Geodesic inverse, double tolerance) {
        double directError = line.directError(direct);
        double inverseError = line.inverseError(inverse);
        assertTrue(directError < tolerance, () -> "direct is " + directError + " m off on " + line);
        assertTrue(inverseError < tolerance, () -> "inverse is " + inverseError + " m off on " + line);
    }

    private static Geodesic end(double lon2, double lat2, double azimuth2) {
        return new Geodesic(0, 0, lon2, lat2, 0, 0, azimuth2);
    }

    private static Geodesic course(double distance, double azimuth1, double azimuth2) {
        return new Geodesic(0, 0, 0, 0, distance, azimuth1, azimuth2);
    }

    private static double[] column(List<ReferenceLine> lines, ToDoubleFunction<ReferenceLine> value) {
        return lines.stream().mapToDouble(value).toArray();
    }
}
