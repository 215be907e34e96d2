package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

/** Only the choice of spheroid travels; tables and executors are made anew. */
class SerialFormTest {
    private static final Spheroid FLAT = Spheroid.of(1000, 0.7);

    @Test
    void aSolverTravels() throws Exception {
        GeodesicSolver solver = GeodesicSolver.of(FLAT);
        assertThat(copy(solver, GeodesicSolver.class).inverse(1, 2, 3, 4)).isEqualTo(solver.inverse(1, 2, 3, 4));
    }

    @Test
    void anAreaCalculatorTravels() throws Exception {
        GeodesicArea area = GeodesicArea.of(FLAT);
        assertThat(copy(area, GeodesicArea.class).toEquator(1, 2, 3, 4)).isEqualTo(area.toEquator(1, 2, 3, 4));
    }

    @Test
    void aBatchTravelsWithoutItsExecutor() throws Exception {
        double[] out = new double[1];
        copy(GeodesicBatch.of(FLAT).withExecutor(Runnable::run, 2), GeodesicBatch.class)
                .distances(1, 2, new double[] {3}, new double[] {4}, out);
        assertThat(out).containsExactly(GeodesicSolver.of(FLAT).distance(1, 2, 3, 4));
    }

    static <T> T copy(T value, Class<T> type) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        assertThat(bytes.size()).as("bytes").isLessThan(500);
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return type.cast(in.readObject());
        }
    }
}
