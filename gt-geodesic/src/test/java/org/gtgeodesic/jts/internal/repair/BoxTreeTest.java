package org.gtgeodesic.jts.internal.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtgeodesic.jts.Dice;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class BoxTreeTest {
    /** On a coarse grid, so that many boxes touch, coincide or are points. */
    private static Envelope box(Dice dice) {
        int x = dice.below(30);
        int y = dice.below(30);
        return dice.below(20) == 0 ? new Envelope() : new Envelope(x, x + dice.below(4), y, y + dice.below(4));
    }

    @Test
    void itFindsWhatTryingEveryBoxFinds() {
        Dice.forSeeds(200, dice -> {
            List<Envelope> boxes =
                    Stream.generate(() -> box(dice)).limit(dice.below(150)).toList();
            int size = boxes.size();
            BoxTree tree = new BoxTree(boxes);

            Envelope reach = box(dice);
            List<Integer> found = new ArrayList<>();
            tree.query(reach, found::add);
            assertThat(found.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, size)
                            .filter(i -> boxes.get(i).intersects(reach))
                            .boxed()
                            .toList());

            List<Integer> pairs = new ArrayList<>();
            tree.pairs((one, later) -> pairs.add(one * size + later));
            assertThat(pairs.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, size * size)
                            .filter(i ->
                                    i / size < i % size && boxes.get(i / size).intersects(boxes.get(i % size)))
                            .boxed()
                            .toList());
        });
    }
}
