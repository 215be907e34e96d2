package org.gtgeodesic.jts.internal.repair;

import static net.sf.geographiclib.Geodesic.WGS84;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.jts.Shapes.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.geographiclib.GeodesicData;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Small rings that cross. Within a kilometre the ground is a plane, in which JTS gives the area. */
class PolarSegmentsTest {
    private static final GeodesicMeasure MEASURE = GeodesicMeasure.of(null);

    @ParameterizedTest
    @ValueSource(doubles = {-90, 89.99, -89.5})
    void ringsThatCrossBesideAPoleKeepTheirArea(double lat) {
        Dice.forSeeds(20, dice -> {
            Polygon[] flat = new Polygon[1 + dice.below(2)];
            Arrays.setAll(flat, part -> scribble(dice, 5 - flat.length));
            double area = GeometryFixer.fix(FACTORY.createMultiPolygon(flat)).getArea();
            Geometry polygons = dice.noted(FACTORY.createMultiPolygon(
                    Arrays.stream(flat).map(part -> laidAt(lat, part)).toArray(Polygon[]::new)));

            assertThat(MEASURE.area(polygons)).isCloseTo(area, withinPercentage(1e-4));
            assertThat(MEASURE.area(GeodesicDensifier.of(null).densify(polygons)))
                    .isCloseTo(area, withinPercentage(1));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-30.4 -89.99021,141.2 -89.99711,48.7 -89.99536,-60.7 -89.99727,-30.4 -89.99021",
                "128.2 89.71307,108.9 89.7936,114.7 89.71746,16 89.95134,128.2 89.71307"
            })
    void edgesThatCrossWhereTheirSegmentsDoNotAreRepaired(String ring) {
        Geometry polygon = Shapes.wkt("POLYGON((" + ring + "))");
        Geometry flat = polygon.copy();
        flat.apply((CoordinateFilter) vertex -> {
            GeodesicData line = WGS84.Inverse(Math.copySign(90, vertex.y), 0, vertex.y, vertex.x);
            double azimuth = Math.toRadians(line.azi1);
            vertex.setCoordinate(new Coordinate(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth)));
        });
        List<String> warnings = new ArrayList<>();

        Geometry dense = GeodesicDensifier.of(null).densify(polygon, () -> {}, warnings::add);

        assertThat(Oracle.area(dense)).isCloseTo(GeometryFixer.fix(flat).getArea(), withinPercentage(0.01));
        assertThat(warnings).isNotEmpty();
    }

    private static Polygon scribble(Dice dice, int corners) {
        Coordinate[] ring = new Coordinate[corners + 1];
        Arrays.setAll(
                ring, i -> i < corners ? new Coordinate(dice.between(-700, 700), dice.between(-700, 700)) : ring[0]);
        return FACTORY.createPolygon(ring);
    }

    private static Polygon laidAt(double lat, Polygon flat) {
        return FACTORY.createPolygon(Arrays.stream(flat.getCoordinates())
                .map(metres -> {
                    GeodesicData end = WGS84.Direct(
                            lat, 170, Math.toDegrees(Math.atan2(metres.x, metres.y)), Math.hypot(metres.x, metres.y));
                    return new Coordinate(end.lon2, end.lat2);
                })
                .toArray(Coordinate[]::new));
    }

    @Test
    void theOutsideOfATinyBowTieDoesNotDrawTheSeamAtItsOwnSpacing() {
        Geometry bowTie = Shapes.wkt("POLYGON((0 0,0 0.01,0.02 -0.01,0.02 0.001,0 0))");
        int[] steps = {0};
        double surface = WGS84.EllipsoidArea();
        double both = 0;
        for (Geometry ring : new Geometry[] {bowTie, bowTie.reverse()}) {
            both += MEASURE.withInterior(Interior.LEFT)
                    .measure(ring, () -> steps[0]++)
                    .area();
        }

        assertThat(both).isCloseTo(surface, within(3e6));
        assertThat(steps[0]).isLessThan(100_000);
    }
}
