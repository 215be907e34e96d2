package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.wkt;

import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class GeodesicMeasureTest {
    @Test
    void randomRingsOfEverySizeAgreeWithGeographicLib() {
        Dice.forSeeds(2000, dice -> {
            double size = dice.scale(0.1, 9e6);
            Geometry ring = dice.noted(Shapes.FACTORY.createPolygon(dice.star(dice.place(), size / 3, size)));
            double area = Oracle.area(ring);
            assertThat(MEASURE.area(ring)).isCloseTo(area, within(Math.max(0.1, 1e-12 * area)));
            // At most 13 edges, and two solvers that are each good to 15 nm.
            assertThat(MEASURE.length(ring)).isCloseTo(Oracle.length(ring), within(4e-7));
        });
    }

    @Test
    void aCollectionAddsUpItsLinesPerimetersAndAreas() {
        String polygon = "POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))";
        Geometry all = wkt("GEOMETRYCOLLECTION(POINT(1 1),LINEARRING(20 0,29 0,29 9,20 0)," + polygon + ")");
        assertThat(MEASURE.length(all)).isCloseTo(Oracle.length(all), within(1e-6));
        assertThat(MEASURE.area(all)).isCloseTo(Oracle.area(wkt(polygon)), within(0.1));
    }

    @Test
    void mapFrameIsMeasuredAlongItsParallel() {
        assertThat(MEASURE.length(wkt("LINESTRING(-180 0,180 0)"))).isCloseTo(40075016.685578, within(1e-6));
        // A degree of longitude at 60 degrees is 55,800 m, to the metre.
        assertThat(MEASURE.length(wkt("LINESTRING(-180 60,180 60)"))).isCloseTo(360 * 55_800, within(180.0));
        assertThat(MEASURE.length(wkt("LINESTRING(-180 90,100 90)"))).isZero();
    }

    /** The surface of a spheroid has a closed form, and a lune has its share of it. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.0065, 0.098, 0.7})
    void anySpheroidIsMeasured(double f) {
        double e = Math.sqrt(f * (2 - f));
        double surface = 2 * Math.PI * (1 + (1 - e * e) * (Math.log1p(e) - Math.log1p(-e)) / (2 * e));
        GeodesicMeasure measure = MEASURE.withSpheroid(Spheroid.of(1, f));
        assertThat(measure.area(wkt("POLYGON((0 0,40 0,40 90,0 0))"))).isCloseTo(surface / 18, withinPercentage(1e-11));
        assertThat(measure.area(wkt("POLYGON((-180 0,180 0,180 90,-180 90,-180 0))")))
                .isCloseTo(surface / 2, withinPercentage(1e-11));
    }

    @Test
    void densifyingOnAVeryFlatBodyKeepsTheArea() {
        Spheroid flat = Spheroid.of(17_000, 0.68);
        GeodesicMeasure measure = MEASURE.withSpheroid(flat);
        Dice.forSeeds(40, dice -> {
            Coordinate corner = dice.place();
            Geometry triangle = dice.noted(
                    Shapes.FACTORY.createPolygon(new Coordinate[] {corner, dice.place(), dice.place(), corner}));
            Geometry dense = Shapes.DENSIFIER
                    .withSpheroid(flat)
                    .withMaxSegmentLength(500)
                    .densify(triangle);
            Shapes.assertValid(dense);
            assertThat(measure.area(dense)).isCloseTo(measure.area(triangle), within(1e-9 * flat.surfaceArea()));
        });
    }
}
