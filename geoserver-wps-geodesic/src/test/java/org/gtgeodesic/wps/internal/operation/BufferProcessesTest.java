package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.columns;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.inputs;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Buffer, BufferGeometry, and the rings and sectors of Circle. */
class BufferProcessesTest {
    private static final String SHAPES = "name:String,distance:String,geom:Geometry:srid=4326";
    private static final String EQUATOR = "LINESTRING(0 0,1 0)";

    private static double latitudeAt(double metres) {
        return Geodesic.WGS84.Direct(0, 0, 0, metres).lat2;
    }

    private static Point travel(double azimuth, double metres) {
        var end = Geodesic.WGS84.Direct(50, 10, azimuth, metres);
        return new GeometryFactory().createPoint(new Coordinate(end.lon2, end.lat2));
    }

    @Test
    void takesTheDistanceFromAColumnOrAnInput() {
        var shapes = layer(SHAPES, "a|12 nmi|" + EQUATOR, "b|-1|" + EQUATOR, "c|5|");
        List<SimpleFeature> rows = run("Buffer", "features", shapes, "unit", "km");
        assertThat(columns(rows.get(0).getType())).containsExactly("name", "distance", "geom");
        assertThat(number(rows.get(0), "distance")).isEqualTo(22.224);
        assertThat(geometry(rows.get(0)).getEnvelopeInternal().getMaxY()).isCloseTo(latitudeAt(22_224), within(1e-9));
        assertThat(geometry(rows.get(1)).isEmpty()).isTrue();
        assertThat(geometry(rows.get(2))).isNull();

        Envelope flat = geometry(run("Buffer", "features", shapes, "distance", "1 km", "cap", "flat")
                        .get(1))
                .getEnvelopeInternal();
        assertThat(flat.getMaxY()).isCloseTo(latitudeAt(1000), within(1e-9));
        assertThat(flat.getWidth()).isCloseTo(1, within(1e-9));
        assertRefused("Buffer", "features", shapes, "distance", "1", "distance_column", "name")
                .hasMessageContaining("not both");
    }

    @Test
    void aTableOfLinesGivesCorridors() {
        var routes = layer("lon1:Double,lat1:Double,lon2:Double,lat2:Double", "0|0|3|0");
        List<SimpleFeature> rows = run("Buffer", "features", routes, "distance", "1 km", "cap", "flat");
        assertThat(geometry(rows.get(0)).getEnvelopeInternal().getWidth()).isCloseTo(3, within(1e-9));
    }

    @Test
    void aTableWithDoubtfulEndsIsNeverTakenForPointsInSilence() {
        var twice = layer("lon1:Double,lat1:Double,LON2:Double,Lon_2:Double,lat2:Double", "0|0|3|4|0");
        var half = layer("lon1:Double,lat1:Double,lon2:Double", "0|0|3");

        assertRefused("Buffer", "features", twice, "distance", "1 km").hasMessageContaining("both LON2 and Lon_2");
        assertRefused("Buffer", "features", half, "distance", "1 km").hasMessageContaining("no column lat2");
        assertThat((String) run("DistanceMatrix", "features", twice, "targets", layer(SHAPES, "a|1|POINT(1 1)"))
                        .get(0)
                        .getAttribute("warning"))
                .contains("one point, and not the line");
    }

    @Test
    void dissolvesALayerAndKeepsItsBadRowsApart() {
        var table = layer("lon:Double,lat:Double,distance:String", "0|0|80 km", "1|0|60 km", "9|0|1 km", "5|0|far");
        List<SimpleFeature> rows = run("Buffer", "features", table, "dissolve", "true", "bad_rows", "keep");
        assertThat(rows).hasSize(2);
        assertThat((String) rows.get(0).getAttribute("error")).contains("far");
        assertThat(rows.get(1).getAttribute("count")).isEqualTo(3);
        assertThat(geometry(rows.get(1)).getNumGeometries()).isEqualTo(2);
        assertThat(geometry(rows.get(1)).getEnvelopeInternal().getMaxY()).isCloseTo(latitudeAt(80_000), within(1e-4));
    }

    @Test
    void refusesWorkPastTheLimits() {
        var shapes = layer(SHAPES, "a|1|LINESTRING(0 0,1 0,1 1)", "b|1|LINESTRING(0 0,1 0,1 1)");
        System.setProperty("GEODESIC_MAX_GEOMETRY_VERTICES", "10");
        try {
            assertRefused("Buffer", "features", shapes).hasMessageContainingAll("row 1", "limit of 10");
            assertRefused("Buffer", "features", shapes, "dissolve", "true").hasMessageContaining("at most 5 vertices");
        } finally {
            System.clearProperty("GEODESIC_MAX_GEOMETRY_VERTICES");
        }
    }

    @Test
    void buffersOneBareGeometry() {
        Geometry buffer = (Geometry) Processors.createProcess(new NameImpl("geodesic", "BufferGeometry"))
                .execute(inputs("geometry", EQUATOR, "distance", "3 km"), null)
                .get("result");
        assertThat(buffer.getEnvelopeInternal().getMinY()).isCloseTo(-latitudeAt(3000), within(1e-9));
        assertRefused("BufferGeometry", "geometry", EQUATOR).hasMessageContaining("distance is missing");
        assertRefused("BufferGeometry", "geometry", "POLYGON((0 0,1 1,1 0,0 1,0 0))", "distance", "1")
                .hasMessageContainingAll("crosses itself", "on_warning=proceed");
    }

    @Test
    void circleDrawsRingsAndSectorsOnlyWhenAsked() {
        var masts = layer("lon:Double,lat:Double,radius:Double,inner_radius:Double,from:String", "10|50|40|10|350");
        assertThat(geometry(run("Circle", "features", masts, "unit", "km").get(0))
                        .covers(travel(0, 0)))
                .isTrue();

        SimpleFeature beam = run(
                        "Circle",
                        "features",
                        masts,
                        "unit",
                        "km",
                        "inner_radius_column",
                        "inner_radius",
                        "start_azimuth_column",
                        "from",
                        "end_azimuth",
                        "50")
                .get(0);
        assertThat(columns(beam.getType()))
                .containsExactly(
                        "lon", "lat", "from", "radius", "inner_radius", "start_azimuth", "end_azimuth", "geom");
        assertThat(List.of(travel(-9.9, 39_900), travel(49.9, 10_100))).allMatch(geometry(beam)::covers);
        assertThat(List.of(travel(-10.1, 20_000), travel(50.1, 20_000), travel(0, 9_900), travel(0, 40_100)))
                .noneMatch(geometry(beam)::covers);

        assertThat(geometry(run("Circle", "features", masts, "inner_radius", "1", "segments", "1000")
                                .get(0))
                        .getNumPoints())
                .isGreaterThan(1000);
        assertRefused("Circle", "features", masts, "start_azimuth", "5").hasMessageContaining("needs both");
        assertRefused("Circle", "features", masts, "inner_radius", "41").hasMessageContaining("inner radius must be");
    }
}
