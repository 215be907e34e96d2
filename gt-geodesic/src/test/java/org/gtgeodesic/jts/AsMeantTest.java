package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Oracle.SURFACE;
import static org.gtgeodesic.jts.Oracle.zone;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Geometries as other people write them, with the length or area that they mean. */
class AsMeantTest {
    private static Geometry read(String text) throws ParseException {
        WKTReader reader = new WKTReader();
        // JTS cannot hold an open ring, so closing one is the job of whatever reads the file.
        reader.setFixStructure(true);
        return reader.read(text);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/as-meant.tsv", delimiter = '\t', numLinesToSkip = 1, nullValues = "-")
    void measuresAndDensifiesAsMeant(
            String name, String code, String type, String quantity, double meant, String warns, String text)
            throws ParseException {
        CoordinateReferenceSystem crs = code == null ? null : Shapes.crs(code);
        LineType lineType = LineType.valueOf(type.toUpperCase(Locale.ROOT));
        GeodesicMeasure measure = GeodesicMeasure.of(crs).withLineType(lineType);
        double tolerance = (lineType == LineType.STRAIGHT ? 1e-9 : 1e-5) * meant;
        for (Geometry input : List.of(read(text), read(text).reverse())) {
            Measurement measured = measure.measure(input);
            assertThat(quantity.equals("area") ? measured.area() : measured.length())
                    .isCloseTo(meant, within(tolerance));
            List<String> told = new ArrayList<>();
            GeodesicDensifier.of(crs).withLineType(lineType).densify(input, () -> {}, told::add);
            assertThat(told).isEqualTo(measured.warnings());
            assertThat(told).hasSizeBetween(warns.equals("yes") ? 1 : 0, warns.equals("no") ? 0 : 1);
            for (Antimeridian rule : Antimeridian.values()) {
                Geometry dense = GeodesicDensifier.of(crs)
                        .withLineType(lineType)
                        .withAntimeridian(rule)
                        .densify(input);
                Shapes.assertValid(dense);
                assertThat(quantity.equals("area") ? measure.area(dense) : measure.length(dense))
                        .as("%s", rule)
                        .isCloseTo(meant, within(tolerance));
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            along the seam, then over | (179 0,180 0,180 1,-180 1,-179 1,-179 2,179 2,179 0) | (179 0,180 0,180 1,-179 1,-179 2,179 2,179 0)
            along it at both crossings | (179 0,180 0,180 1,-180 1,-179 1,-179 4,-180 4,-180 3,180 3,179 3,179 0) | (179 0,180 0,180 1,-179 1,-179 4,180 4,180 3,179 3,179 0)
            touching it and turning back | (179 0,180 1,-180 1,179 2,179 0) | (179 0,180 1,179 2,179 0)
            from 0 to 360 | (359 0,360 0,0 0,1 0,1 1,0 1,360 1,359 1,359 0) | (-1 0,0 0,1 0,1 1,0 1,-1 1,-1 0)
            a hair off the seam | (360 50,340 52,180 70,20 52,7e-15 50,360 50) | (0 50,-20 52,180 70,20 52,0 50)
            with repeated points | (179 0,180 0,180 0,-180 0,-180 0,-179 0,-179 1,179 1,179 0) | (179 0,180 0,-179 0,-179 1,179 1,179 0)
            starting on it | (180 0,-180 0,-179 0,-179 1,179 1,179 0,180 0) | (180 0,-179 0,-179 1,179 1,179 0,180 0)
            a wedge to the pole | (170 80,180 80,-180 80,-170 80,-170 90,170 90,170 80) | (170 80,180 80,-170 80,0 90,170 80)
            a shell that is the pole | (-180 -90,0 -90,180 -90,-180 -90),(-180 -70,-60 -70,60 -70,180 -70,-180 -70) | (180 -70,-60 -70,60 -70,180 -70)
            """)
    void bothSidesOfTheSeamInARowAreOnePoint(String name, String written, String meant) {
        double area = Oracle.area(wkt("POLYGON(" + meant + ")"));
        Geometry input = wkt("POLYGON(" + written + ")");
        for (Geometry wound : List.of(input, input.reverse())) {
            assertThat(MEASURE.measure(wound).warnings()).isEmpty();
            assertThat(MEASURE.area(wound)).isCloseTo(area, within(1e-12 * area + 0.1));
            for (Antimeridian rule : Antimeridian.values()) {
                Oracle.assertCovers(DENSIFIER.withAntimeridian(rule).densify(wound), area);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "179 50,180 51,-180 51",
                "180 51,-180 51,-179 52",
                "179 50,180 50,180 51,-180 51,-179 51",
                "359 5,360 6,0 6,1 7"
            })
    void soTheyAreInATrack(String vertices) {
        Geometry track = wkt("LINESTRING(" + vertices + ")");
        assertThat(MEASURE.length(track)).isCloseTo(Oracle.length(track), within(1e-6));
        assertThat(Oracle.length(DENSIFIER.densify(track))).isCloseTo(Oracle.length(track), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "-179.9, -85, 179.9, 85, 359.8",
        "-179.5, -89.5, 179.5, 89.5, 359",
        "0, -90, 359.75, 90, 359.75",
        "-180.25, -60, 180.25, 60, 360",
        "-0.125, -80, 360, 80, 360",
        "-179.999999, 10, 179.999999, 11, 359.999998",
        "-179.9999, -90, 179.9999, -60, 359.9998",
        "-90, 30, 90, 60, 180",
        "0, -30, 179.9999, 30, 179.9999",
        "180, 0, 360.0001, 85, 180.0001"
    })
    void aBoxOfTheWholeOrHalfTheWidthIsWhatItLooksLike(
            double west, double south, double east, double north, double width) {
        Geometry box = FACTORY.toGeometry(new Envelope(west, east, south, north));
        double area = (zone(north) - zone(south)) * width / 360;
        for (Interior interior : Interior.values()) {
            assertThat(MEASURE.withInterior(interior).area(box)).isCloseTo(area, within(1e-12 * area));
            Geometry dense = DENSIFIER
                    .withInterior(interior)
                    .withAntimeridian(Antimeridian.CONTINUOUS)
                    .densify(box);
            assertThat(MEASURE.withInterior(interior).area(dense)).isCloseTo(area, within(1e-9 * area));
            assertThat(dense.covers(box.getCentroid())).isTrue();
        }
    }

    @Test
    void aDenseOutlineOfMoreThanHalfTheGlobeKeepsItsInside() {
        Geometry footprint = Densifier.densify(FACTORY.toGeometry(new Envelope(-170, 170, -50, 60)), 1);
        Oracle.assertCovers(DENSIFIER.densify(footprint), Oracle.drawnArea(footprint));
        assertThat(MEASURE.area(footprint)).isCloseTo(Oracle.drawnArea(footprint), within(1e-12 * SURFACE));
    }

    @Test
    void aBandKeepsItsFrameThoughItsCoastIsClampedOntoIt() {
        Geometry clipped = wkt("POLYGON((-180 -85,180 -85,180 -80,90 -80,0 -85,-1 -85,-90 -80,-180 -80,-180 -85))");
        assertThat(DENSIFIER.densify(clipped).getEnvelopeInternal().getMinY()).isGreaterThan(-86);
    }

    @Test
    void aCapOfShortLevelEdgesIsNotTakenForFrameWhenCutElsewhere() {
        String coast =
                IntStream.rangeClosed(-180, 180).mapToObj(lon -> lon + " 80").collect(Collectors.joining(","));
        Geometry cap = wkt("POLYGON((" + coast + ",180 90,-180 90,-180 80))");
        Oracle.assertCovers(DENSIFIER.withAntimeridian(Antimeridian.WRAP360).densify(cap), Oracle.area(cap));
    }
}
