package org.gtgeodesic.jts.internal.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.gtgeodesic.jts.Dice;
import org.junit.jupiter.api.Test;

class SphereGridTest {
    private static final int ROWS = 15;

    private static Vector3 centre(int cell) {
        double lon = Math.PI * ((cell % (2 * ROWS) + 0.5) / ROWS - 1);
        double lat = Math.PI * ((Math.floorDiv(cell, 2 * ROWS) + 0.5) / ROWS - 0.5);
        return new Vector3(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
    }

    @Test
    void aGridGrowsOverThePolesAndTheSeamToTheCellsWithinAnAngle() {
        Dice.forSeeds(100, dice -> {
            int cells = 2 * ROWS * ROWS;
            List<Vector3> seeds = Stream.generate(() -> centre(dice.below(cells)))
                    .limit(1 + dice.below(12))
                    .toList();
            double angle = dice.noted(dice.scale(0.05, 4));
            SphereGrid grid = new SphereGrid(ROWS);
            seeds.forEach(grid::add);

            SphereGrid grown = grid.grown(angle, () -> {});

            SphereGrid others = grown.complement();
            for (int cell = 0; cell < cells; cell++) {
                Vector3 centre = centre(cell);
                boolean isNear = seeds.stream()
                        .anyMatch(seed -> Math.acos(Math.max(-1, Math.min(1, seed.dot(centre)))) <= angle);
                assertThat(grown.contains(centre)).isEqualTo(isNear).isNotEqualTo(others.contains(centre));
            }
        });
    }
}
