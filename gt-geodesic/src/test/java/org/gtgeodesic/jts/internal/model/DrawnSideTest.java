package org.gtgeodesic.jts.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.crs;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.project;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;

/** Polygons that only the map can explain are never taken for their other side, or for nothing. */
class DrawnSideTest {
    @ParameterizedTest
    @CsvSource({"-180, 31", "-180, 60", "-180, 85", "0, 60"})
    void aBandWithVerticesAlongItsParallelsIsStillTheBand(int west, int lat) {
        Geometry band = Densifier.densify(box(west, -lat, west + 360, lat), 1);
        assertKeeps(band, Oracle.drawnArea(band), point(20, 0));
        assertThat(MEASURE.area(band)).isCloseTo(2 * Oracle.zone(lat), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 180, 90", "-180, -90, 0, 0", "-90, 0, 90, 90", "0, 60, 180, 90", "-180, -90, 0, 30"})
    void aBoxOfHalfTheLongitudesThatReachesAPoleFollowsItsParallel(int west, int south, int east, int north) {
        Geometry box = box(west, south, east, north);
        assertKeeps(box, (Oracle.zone(north) - Oracle.zone(south)) / 2, box.getCentroid());
    }

    @ParameterizedTest
    @CsvSource({"0", "60"})
    void aCapMayHaveAVertexHalfWayAlong(int lat) {
        Geometry cap = wkt("POLYGON((-180 %1$d,0 %1$d,180 %1$d,180 90,-180 90,-180 %1$d))".formatted(lat));
        assertKeeps(cap, Oracle.zone(90) - Oracle.zone(lat), point(20, 70));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:8857, 17e6", "EPSG:3035, 12e6", "EPSG:3347, 12e6", "EPSG:3857, 17e6"})
    void aCircleLargerThanAHemisphereMeasuresAsDrawn(String code, double radius) {
        CoordinateReferenceSystem crs = crs(code);
        Geometry centre = project(point(0, code.equals("EPSG:3035") ? 40 : 0), crs);
        Geometry circle = GeodesicDensifier.of(crs).circle(centre, radius);
        // On a sphere of the same area; the flattening accounts for up to 0.3%.
        double cap = Oracle.SURFACE * Math.pow(Math.sin(radius / 6371007 / 2), 2);
        assertThat(GeodesicMeasure.of(crs).area(circle)).isCloseTo(cap, withinPercentage(0.3));
        assertThat(GeodesicDensifier.of(crs).densify(circle).covers(centre)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"EPSG:3031, 0, 80, 2e6", "EPSG:3976, 0, 80, 2e6", "EPSG:3571, 0, -80, 2e6", "EPSG:3035, -170, -80, 6e6"
    })
    void aCircleOverTheFarPointIsRefusedOnEveryMeridian(String code, double lon, double lat, double radius) {
        CoordinateReferenceSystem crs = crs(code);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicDensifier.of(crs).circle(project(point(lon, lat), crs), radius))
                .withMessageContaining("opposite the centre");
    }

    @Test
    void aCircleThatTheMapShrinksToAPointIsRefused() {
        CoordinateReferenceSystem crs = Shapes.world("Mollweide", 0);
        Geometry centre = Shapes.FACTORY.createPoint(LonLatFrame.of(crs).fromLonLat(0, 89.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicDensifier.of(crs).circle(centre, 10_000))
                .withMessageContaining("no area");
    }

    private static Geometry box(int west, int south, int east, int north) {
        return wkt("POLYGON((%1$d %2$d,%3$d %2$d,%3$d %4$d,%1$d %4$d,%1$d %2$d))".formatted(west, south, east, north));
    }

    private static void assertKeeps(Geometry input, double area, Geometry inside) {
        for (Geometry wound : List.of(input, input.reverse())) {
            assertThat(MEASURE.area(wound)).isCloseTo(area, within(1e-12 * area));
            for (Antimeridian rule : Antimeridian.values()) {
                Geometry dense = DENSIFIER.withAntimeridian(rule).densify(wound);
                Geometry turned = point(inside.getCoordinate().x + 360, inside.getCoordinate().y);
                Shapes.assertValid(dense);
                assertThat(dense.covers(inside) || dense.covers(turned))
                        .as("%s", rule)
                        .isTrue();
            }
            assertThat(MEASURE.area(DENSIFIER.densify(wound))).isCloseTo(area, within(1e-9 * area));
        }
    }
}
