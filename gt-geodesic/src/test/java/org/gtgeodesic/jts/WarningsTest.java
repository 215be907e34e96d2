package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Oracle.SURFACE;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** A guess or a repair gets one warning, the same from measuring and from densifying. Ordinary data gets none. */
class WarningsTest {
    private static List<String> told(GeodesicDensifier densifier, Geometry input) {
        List<String> warnings = new ArrayList<>();
        densifier.densify(input, () -> {}, warnings::add);
        return warnings;
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            GEODESIC | short way       | POLYGON((-130 20,100 20,100 70,-130 70,-130 20))
            GEODESIC | short way       | POLYGON((-179 -56,178.5 -55,178 83,-179.5 84,-179 -56))
            GEODESIC | short way       | POLYGON((-5 -85,213 -85,213 85,-5 85,-5 -85))
            GEODESIC | short way       | POLYGON((-100 0,100 0,0 60,-100 0))
            GEODESIC | short way       | POLYGON((-180 -60,180 -60,180 60,-180 50,-180 -60))
            GEODESIC | short way       | POLYGON((-180 0,180 0,90 20,0 25,-90 20,-180 0))
            GEODESIC | short way       | POLYGON((-143 -85,180 -85,180 -70,90 -66,0 -70,-90 -72,-160 -78,-143 -85))
            GEODESIC | short way       | POLYGON((-140 20,140 21,139 30,60 30,-60 30,-139 30,-140 20))
            GEODESIC | short way       | POLYGON((-140 -40,140 -40,120 50,-120 50,-140 -40))
            GEODESIC | nearer the pole | POLYGON((0 35,179.6 35,179.6 78,0 78,0 35))
            GEODESIC | as a band       | POLYGON((-179.5 -80,179.5 -80,179.5 80,-179.5 80,-179.5 -80))
            GEODESIC | outside it      | POLYGON((0 -90,100 0,0 90,-100 0,0 -90))
            GEODESIC | larger side     | POLYGON((-170 -70,-60 -70,60 -70,170 -70,170 70,60 70,-60 70,-170 70,-170 -70))
            GEODESIC | between the two | POLYGON((0 80,120 80,-120 80,0 80),(0 60,120 60,-120 60,0 60))
            GEODESIC | cross as geodesics | POLYGON((0 50,60 50,60 70,30 52,0 70,0 50))
            GEODESIC | cross as geodesics | MULTIPOLYGON(((0 40,60 40,60 50,0 50,0 40)),((29 51,31 51,30 52,29 51)))
            GEODESIC | crosses itself  | POLYGON((0 -5,20 5,20 -5,0 5,0 -5))
            GEODESIC | crosses itself  | POLYGON((175 -5,-165 5,-165 -5,175 5,175 -5))
            GEODESIC | crosses itself  | POLYGON((0 0,0.001 0.001,0.001 0,0 0.001,0 0))
            GEODESIC | parts overlap   | MULTIPOLYGON(((0 0,2 0,2 2,0 2,0 0)),((1 1,3 1,3 3,1 3,1 1)))
            GEODESIC | parts overlap   | MULTIPOLYGON(((189 0,191 0,190 1,189 0)),((-171 0,-169 0,-170 1,-171 0)))
            GEODESIC | outside its shell | POLYGON((1 1,2 1,2 2,1 1),(0 0,9 0,9 9,0 9,0 0))
            GEODESIC | holes overlap   | POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,4 1,4 4,1 1),(2 1.5,5 1.5,5 4,2 1.5))
            STRAIGHT | crosses itself  | POLYGON((0 -5,20 5,20 -5,0 5,0 -5))
            GEODESIC | overlaps itself | POLYGON((-360 -90,360 -90,360 90,-360 90,-360 -90),(0 0,10 0,10 10,0 0))
            STRAIGHT | overlaps itself | POLYGON((-190 0,190 0,190 9,-190 9,-190 0))
            STRAIGHT | outside its shell | POLYGON((1 1,2 1,2 2,1 1),(0 0,9 0,9 9,0 9,0 0))
            STRAIGHT | line_type=geodesic | POLYGON((178 0,179 2,-179 2,-178 0,-179.5 1,179.5 -1,178.5 3,178 0))
            """)
    void aGuessOrARepairIsToldOnce(LineType type, String words, String text) {
        Geometry input = wkt(text);
        GeodesicMeasure measure = MEASURE.withLineType(type);
        Measurement measured = measure.measure(input);
        assertThat(measured.warnings())
                .singleElement()
                .asString()
                .contains(words)
                .doesNotContain("'", "\"", "<", ">", "&");
        GeodesicDensifier densifier = DENSIFIER.withLineType(type).withMaxSegmentLength(5000);
        assertThat(told(densifier, input)).isEqualTo(measured.warnings());
        assertThat(measure.area(densifier.densify(input))).isCloseTo(measured.area(), within(1e-7 * measured.area()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING(-170 50,170 50)",
                "LINESTRING(-118 34,140 36,151 -34,-118 34)",
                "POLYGON((179 0,-179 0,-179 2,179 2,179 0))",
                "POLYGON((170 40,-170 40,-170 50,170 50,170 40))",
                "POLYGON((11 89.9981,86 89.9991,-159 89.9986,-110 89.9975,-72 89.997,-32 89.9973,11 89.9981))",
                "POLYGON((170 40,190 40,190 50,170 50,170 40))",
                "POLYGON((160 10,-150 20,-160 35,170 30,160 10))",
                "POLYGON((0 60,120 60,-120 60,0 60))",
                "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90),(179 0,-179 0,-179 2,179 0))",
                "MULTIPOLYGON(((170 0,180 0,180 10,170 10,170 0)),((-180 0,-170 0,-170 10,-180 10,-180 0)))",
                "MULTIPOLYGON(((0 0,1 0,1 1,0 1,0 0)),((1 0,2 0,2 1,1 1,1 0)))",
                "POLYGON((0 0,4 0,4 4,2 4,3 2,1 2,2 4,0 4,0 0))",
                "POLYGON((0 0,4 0,4 4,9 9,4 4,0 4,0 0))"
            })
    void ordinaryDataGetsNone(String text) {
        assertThat(MEASURE.measure(wkt(text)).warnings()).isEmpty();
        for (Antimeridian rule : Antimeridian.values()) {
            assertThat(told(DENSIFIER.withAntimeridian(rule), wkt(text))).isEmpty();
        }
    }

    @Test
    void bothLobesOfABowTieCount() {
        double lobes = 2 * Oracle.area(wkt("POLYGON((0 -5,10 0,0 5,0 -5))"));
        assertThat(MEASURE.area(wkt("POLYGON((0 -5,20 5,20 -5,0 5,0 -5))"))).isCloseTo(lobes, within(1e-9 * lobes));
    }

    @Test
    void whatPartsShareCountsOnce() {
        Geometry lunes = wkt("MULTIPOLYGON(((0 0,20 0,0 90,0 0)),((10 0,30 0,10 90,10 0)))");
        assertThat(MEASURE.area(lunes)).isCloseTo(SURFACE / 24, within(1e-10 * SURFACE));
    }

    @Test
    void twoClockwiseShellsCoverTheGlobeOnce() {
        Geometry squares = wkt("MULTIPOLYGON(((0 0,0 1,1 1,1 0,0 0)),((5 0,5 1,6 1,6 0,5 0)))");
        Measurement measured = MEASURE.withInterior(Interior.LEFT).measure(squares);
        assertThat(measured.area()).isCloseTo(SURFACE, within(1.0));
        assertThat(measured.warnings()).singleElement().asString().contains("interior=smaller");
        assertThat(told(DENSIFIER.withInterior(Interior.LEFT), squares)).isEqualTo(measured.warnings());
    }

    @Test
    void aCollectionLargerThanTheGlobeIsNotPassedOverInSilence() {
        String world = "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))";
        assertThat(MEASURE.measure(wkt("GEOMETRYCOLLECTION(" + world + "," + world + ")"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("more than the globe");
    }

    @Test
    void aPolygonThatItsPrecisionCannotShowIsNotLostInSilence() {
        GeometryFactory whole = new GeometryFactory(new PrecisionModel(1));
        Geometry speck = whole.createGeometry(wkt("POLYGON((179.9 0,-179.9 0,-179.9 0.1,179.9 0))"));
        assertThat(told(DENSIFIER, speck)).singleElement().asString().contains("came out empty");
    }

    @Test
    void frameThatMustBeDividedIsTold() {
        Geometry tile = wkt("POLYGON((-90 30,90 30,90 60,-90 60,-90 30))");
        assertThat(told(DENSIFIER, tile)).isEmpty();
        assertThat(told(DENSIFIER.withAntimeridian(Antimeridian.WRAP360), tile))
                .singleElement()
                .asString()
                .contains("different area");
    }

    @ParameterizedTest
    @EnumSource
    void aScribbleIsRefused(LineType type) {
        Coordinate[] star = new Coordinate[1002];
        Arrays.setAll(star, i -> Oracle.travel(new Coordinate(5, 5), i % 1001 * 500 * 360.0 / 1001, 1000));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MEASURE.withLineType(type).area(FACTORY.createPolygon(star)))
                .withMessageContaining("100000 times");
    }
}
