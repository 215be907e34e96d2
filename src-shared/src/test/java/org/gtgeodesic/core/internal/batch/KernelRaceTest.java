package org.gtgeodesic.core.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtgeodesic.core.AwkwardLines;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.precise.PreciseSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The rules of the race, with made-up times. */
class KernelRaceTest {
    private static final long MILLISECOND = 1_000_000;

    private final KernelRace race = new KernelRace(false);

    @Test
    void aShortJobNeverTriesVectors() {
        assertThat(race.recordScalar(300 * MILLISECOND)).isFalse();
        assertThat(race.recordScalar(300 * MILLISECOND)).isTrue();
    }

    @Test
    void vectorsThatNeverWinTakeLittleOfALongJob() {
        long scalar = 0;
        long vector = 0;
        while (scalar < 1_000_000 * MILLISECOND) {
            scalar += MILLISECOND;
            if (race.recordScalar(MILLISECOND)) {
                race.recordTrial(MILLISECOND, 40 * MILLISECOND);
                vector += 40 * MILLISECOND;
            }
            assertThat(vector).isLessThanOrEqualTo(scalar);
        }
        assertThat(race.isOver()).isFalse();
        assertThat(vector).isBetween(scalar / 100, scalar / 40);
    }

    @Test
    void onlyAnUnbrokenRunOfWinsEndsTheRace() {
        for (int trial = 1; trial <= 100; trial++) {
            race.recordTrial(2, trial % 10 == 0 ? 3 : 1);
        }
        assertThat(race.isOver()).isFalse();
        for (int trial = 1; trial <= 100; trial++) {
            race.recordTrial(2, 1);
        }
        assertThat(race.isOver()).isTrue();
    }

    @Tag("kernel")
    @Test
    void resultsAreTheSameBeforeDuringAndAfterTrials() {
        PreciseSolver solver = new PreciseSolver(Spheroid.WGS84);
        BatchKernel kernel = race.kernel(64, kernels -> kernels.inverse(solver.sphere, solver.series, 64, false));
        checkChunk(solver, kernel, 1);
        race.recordScalar(1000 * MILLISECOND);
        checkChunk(solver, kernel, 2);
        while (!race.isOver()) {
            race.recordTrial(2, 1);
        }
        checkChunk(solver, kernel, 3);
    }

    private static void checkChunk(PreciseSolver solver, BatchKernel kernel, long seed) {
        AwkwardLines lines = new AwkwardLines(seed);
        double[] expected = new double[61];
        for (int i = 0; i < expected.length; i++) {
            double[] ends = lines.ends();
            expected[i] = solver.distance(ends[0], ends[1], ends[2], ends[3]);
            for (int column = 0; column < ends.length; column++) {
                kernel.inputs[column][i] = ends[column];
            }
        }
        kernel.solve(expected.length);
        assertThat(kernel.outputs[0]).startsWith(expected);
    }
}
