package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.line;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.GeodesicIndex.Neighbour;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class GeodesicIndexTest {
    private static final GeodesicDistance DISTANCE = GeodesicDistance.of(null);

    private static Geometry near(Coordinate centre, double spread, Dice dice) {
        Coordinate at = Oracle.travel(centre, dice.between(0, 360), dice.between(0, spread));
        double size = Math.min(spread, 2e6) * dice.scale(0.01, 1);
        return switch (dice.below(4)) {
            case 0 -> Shapes.FACTORY.createPolygon(dice.star(at, size / 2, size));
            case 1 -> line(at, Oracle.travel(at, dice.between(0, 360), size));
            default -> point(at.x, at.y);
        };
    }

    @Test
    void answersAreThoseOfAskingEachTarget() {
        Dice.forSeeds(30, dice -> {
            GeodesicDistance distance =
                    DISTANCE.withSpheroid(dice.below(4) > 0 ? Spheroid.WGS84 : Spheroid.of(6378137, 0.3));
            Coordinate centre = dice.place();
            double spread = dice.scale(100, 2e7);
            List<Geometry> targets = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                targets.add(i % 8 == 7 ? targets.get(dice.below(i)).copy() : near(centre, spread, dice));
            }
            Geometry query = dice.noted(near(dice.below(2) == 0 ? centre : dice.place(), spread, dice));
            double[] each = targets.stream()
                    .mapToDouble(target -> distance.distance(query, target))
                    .toArray();
            List<Integer> order = IntStream.range(0, each.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> each[i]))
                    .toList();
            GeodesicIndex index = distance.index(targets);
            int count = 1 + dice.below(6);
            assertThat(index.nearest(query, count))
                    .extracting(Neighbour::target)
                    .isEqualTo(order.subList(0, count));
            double reach = each[order.get(dice.below(each.length))];
            assertThat(index.within(query, reach))
                    .allMatch(found -> found.distance() == each[found.target()])
                    .extracting(Neighbour::target)
                    .isEqualTo(order.stream().filter(i -> each[i] <= reach).toList());
        });
    }

    @Test
    void aCrowdIsSearchedExactlyFromAnywhere() {
        Dice.forSeeds(12, dice -> {
            Coordinate city = dice.place();
            List<Coordinate> crowd = Stream.generate(
                            () -> Oracle.travel(city, dice.between(0, 360), dice.between(0, 2e4)))
                    .limit(2000)
                    .toList();
            GeodesicIndex index =
                    DISTANCE.index(crowd.stream().map(at -> point(at.x, at.y)).toList());
            for (double away : new double[] {5e3, 1e6, 1e7, 1.95e7, 2e7}) {
                Coordinate from = Oracle.travel(city, dice.between(0, 360), away);
                double[] expected = crowd.stream()
                        .mapToDouble(at -> Oracle.distance(from, at))
                        .sorted()
                        .limit(3)
                        .toArray();
                assertThat(index.nearest(point(from.x, from.y), 3).stream()
                                .mapToDouble(Neighbour::distance)
                                .toArray())
                        .containsExactly(expected, within(3e-8));
            }
        });
    }

    @Test
    void theNearestCountryIsThatOfBruteForce() throws IOException {
        Map<String, Geometry> countries = SharedDataTest.features("naturalearth/ne_50m_admin_0_countries.json", "name");
        List<String> names = List.copyOf(countries.keySet());
        GeodesicIndex index = DISTANCE.index(List.copyOf(countries.values()));
        Map<String, Geometry> inside = Map.of(
                "Antarctica",
                point(0, -90),
                "Russia",
                point(-179.99998, 71.2),
                "Fiji",
                point(179.9996, -16.8588),
                "Lesotho",
                point(28, -29.5));
        inside.forEach((name, place) -> assertThat(index.within(place, 0))
                .extracting(found -> names.get(found.target()))
                .containsExactly(name));
        Geometry all = Shapes.FACTORY.buildGeometry(countries.values());
        Dice.forSeeds(2, dice -> {
            Coordinate sea = new Coordinate(dice.between(-170, -90), dice.between(-60, 10));
            assertThat(index.nearest(point(sea.x, sea.y), 1).get(0).distance())
                    .isCloseTo(BruteForce.toEdges(sea, all), within(1e-6));
        });
        assertThat(DISTANCE.along(countries.get("Antarctica"))
                        .locate(Shapes.FACTORY.createPoint(new Coordinate(180, -89.9)))
                        .distance())
                .isGreaterThan(500_000);
    }

    @Test
    void anIndexTravelsAndPassesOverEmpties() throws Exception {
        GeodesicIndex index = DISTANCE.withLineType(LineType.STRAIGHT)
                .index(List.of(wkt("POINT EMPTY"), wkt("LINESTRING(-50 50, 50 50)")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(index);
        }
        GeodesicIndex copy =
                (GeodesicIndex) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.nearest(point(0, 40), 5))
                .singleElement()
                .satisfies(found -> assertThat(found.distance())
                        .isCloseTo(Oracle.distance(new Coordinate(0, 40), new Coordinate(0, 50)), within(1e-6)));
        assertThat(copy.nearest(wkt("POINT EMPTY"), 1)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> index.nearest(point(0, 0), 0))
                .withMessageContaining("count");
    }
}
