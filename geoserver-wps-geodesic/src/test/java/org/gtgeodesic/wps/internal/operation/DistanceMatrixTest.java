package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.gtgeodesic.wps.Calls;
import org.junit.jupiter.api.Test;

class DistanceMatrixTest {
    private static final String POINTS = "at:Point:srid=4326,name:String";
    private static final String TABLE = "name:String,lon:String,lat:String";

    private final ListFeatureCollection from = layer(POINTS, "POINT(179.5 10)|date line", "POINT(0 89)|pole");
    private final ListFeatureCollection to = layer(TABLE, "a|170|10", "b|-179.5|10", "c|0|80", "d|180|89");

    private static String pair(SimpleFeature line) {
        return line.getAttribute("name") + " " + line.getAttribute("target_name");
    }

    @Test
    void everyPairComesInOrder() {
        List<SimpleFeature> lines = run("DistanceMatrix", "features", from, "targets", to);
        assertThat(lines)
                .extracting(DistanceMatrixTest::pair)
                .containsExactly(
                        "date line a",
                        "date line b",
                        "date line c",
                        "date line d",
                        "pole a",
                        "pole b",
                        "pole c",
                        "pole d");
        assertThat(lines).extracting(SimpleFeature::getID).doesNotHaveDuplicates();
        GeodesicData peer = Geodesic.WGS84.Inverse(89, 0, 10, 170);
        assertThat(lines.get(4).getAttribute("target_fid")).isEqualTo("f4");
        assertThat(number(lines.get(4), "distance")).isCloseTo(peer.s12, within(3e-8));
        assertThat(number(lines.get(4), "azimuth2")).isCloseTo(peer.azi2, within(1e-11));
    }

    @Test
    void theNearestAreFoundAcrossTheAntimeridianAndThePole() {
        List<SimpleFeature> lines = run("DistanceMatrix", "features", from, "targets", to, "nearest", "2");
        assertThat(lines)
                .extracting(DistanceMatrixTest::pair)
                .containsExactly("date line b", "date line a", "pole d", "pole c");
        assertThat(lines).extracting(line -> line.getAttribute("rank")).containsExactly(1, 2, 1, 2);
        assertThat(run("DistanceMatrix", "features", from, "targets", to, "nearest", "99"))
                .hasSize(8);
    }

    @Test
    void targetsAreMovedToTheDatumOfTheFeatures() {
        // Airy's transit circle is at 51.477811 N, 0.001475 W on WGS 84. Unshifted, it would be over 100 m away.
        ListFeatureCollection greenwich = layer("at:Point:srid=27700", "POINT(538885 177321)");
        SimpleFeature line = run(
                        "DistanceMatrix",
                        "features",
                        layer(POINTS, "POINT(-0.001475 51.477811)|x"),
                        "targets",
                        greenwich)
                .get(0);
        assertThat(number(line, "distance")).isLessThan(15);
    }

    @Test
    void anyGeometriesAreMeasuredBetweenTheirClosestPoints() {
        ListFeatureCollection shapes = layer(
                "at:Geometry:srid=4326,name:String",
                "LINESTRING(-5.71472 50.06639, -3.07 58.64389)|line",
                "POLYGON((170 0, -170 0, 180 20, 170 0))|zone");
        ListFeatureCollection places = layer(TABLE, "sea|-6|54", "inside|-179|5", "far|90|-60");
        List<SimpleFeature> near =
                run("DistanceMatrix", "features", places, "targets", shapes, "max_distance", "88 km");
        assertThat(near).extracting(DistanceMatrixTest::pair).containsExactly("sea line", "inside zone");
        assertThat(number(near.get(0), "distance")).isCloseTo(87_966.242, within(5e-4));
        assertThat(Geodesic.WGS84.Inverse(54, -6, number(near.get(0), "lat2"), number(near.get(0), "lon2")).s12)
                .isCloseTo(87_966.242, within(5e-4));
        assertThat(number(near.get(1), "distance")).isZero();
        List<SimpleFeature> all = run("DistanceMatrix", "features", shapes, "targets", places);
        assertThat(all).hasSize(6);
        assertThat(number(all.get(0), "distance")).isCloseTo(87_966.242, within(5e-4));
        assertThat(number(all.get(4), "distance")).isZero();
        assertRefused("DistanceMatrix", "features", places, "targets", shapes, "max_distance", "-1")
                .hasMessageStartingWith("max_distance");
    }

    @Test
    void aPolygonIsMovedToTheDatumOfTheFeaturesToo() {
        // The square's west side is 50 m east of Airy's transit circle, and 55 m west of it if the datum is ignored.
        ListFeatureCollection square = layer(
                "at:Polygon:srid=27700",
                "POLYGON((538935 177000, 540000 177000, 540000 178000, 538935 178000, 538935 177000))");
        ListFeatureCollection places = layer(POINTS, "POINT(-0.001475 51.477811)|out", "POINT(-0.0004 51.477811)|in");
        for (String type : List.of("geodesic", "straight")) {
            List<SimpleFeature> lines = run("DistanceMatrix", "features", places, "targets", square, "line_type", type);
            assertThat(number(lines.get(0), "distance")).isCloseTo(50, within(15.0));
            assertThat(number(lines.get(1), "distance")).isZero();
        }
    }

    @Test
    void aGuessIsToldEvenWhereItLeavesNoPair() {
        ListFeatureCollection box =
                layer("at:Polygon:srid=4326", "POLYGON((-170 -60, 170 -60, 170 60, -170 60, -170 -60))");
        ListFeatureCollection places = layer(TABLE, "origin|0|0");
        assertThat(run("DistanceMatrix", "features", box, "targets", places, "max_distance", "0"))
                .singleElement()
                .satisfies(
                        row -> assertThat((String) row.getAttribute("warning")).contains("line_type=straight"))
                .satisfies(row -> assertThat(row.getAttribute("distance")).isNull());
        assertThat((String) run("DistanceMatrix", "features", places, "targets", box)
                        .get(0)
                        .getAttribute("warning"))
                .contains("targets row 1", "line_type=straight");
    }

    @Test
    void aTableOfLinesIsItsStartsWithAWarning() {
        SimpleFeature line = run("DistanceMatrix", "features", from, "targets", layer(Calls.ROUTES, "r|170|10|0|0"))
                .get(0);
        assertThat(number(line, "lon2")).isEqualTo(170);
        assertThat((String) line.getAttribute("warning")).contains("TraceFeatures");
    }

    @Test
    void aBadTargetFailsOrGetsARowOfItsOwn() {
        ListFeatureCollection targets = layer(TABLE, "good|1|1", "bad|1|100");
        assertRefused("DistanceMatrix", "features", from, "targets", targets)
                .hasMessageStartingWith("targets row 2: column lat");
        List<SimpleFeature> lines = run("DistanceMatrix", "features", from, "targets", targets, "bad_rows", "keep");
        assertThat(lines)
                .extracting(DistanceMatrixTest::pair)
                .containsExactly("date line good", "pole good", "null bad");
        assertThat((String) lines.get(2).getAttribute("error")).contains("targets row 2", "100");
    }

    @Test
    void theFiveNearestAirportsAgreeWithMeasuringToAll() throws Exception {
        Path file = Path.of(System.getProperty("root.directory"), "../shared/data/openflights/airports.csv");
        assumeTrue(Files.exists(file), "the OpenFlights airports are not at " + file);
        List<String[]> places = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.replaceFirst("^.*,([^,]+),([^,]+)$", "$1|$2").split("\\|"))
                .toList();
        ListFeatureCollection airports = layer(
                "lon:Double,lat:Double",
                places.stream().map(place -> String.join("|", place)).toArray(String[]::new));

        List<SimpleFeature> lines = run("DistanceMatrix", "features", airports, "targets", airports, "nearest", "5");

        assertThat(lines).hasSize(5 * 7698);
        for (int i = 0; i < lines.size(); i += 5 * 150) {
            SimpleFeature first = lines.get(i);
            double[] expected = places.stream()
                    .mapToDouble(place -> Geodesic.WGS84.Inverse(
                                    number(first, "lat1"),
                                    number(first, "lon1"),
                                    Double.parseDouble(place[1]),
                                    Double.parseDouble(place[0]))
                            .s12)
                    .sorted()
                    .limit(5)
                    .toArray();
            assertThat(lines.subList(i, i + 5).stream()
                            .mapToDouble(line -> number(line, "distance"))
                            .toArray())
                    .containsExactly(expected, within(3e-8));
        }
    }
}
