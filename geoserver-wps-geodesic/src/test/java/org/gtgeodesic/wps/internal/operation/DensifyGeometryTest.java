package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.inputs;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** One geometry in, one out. */
class DensifyGeometryTest {
    private static final String PROCESS = "DensifyGeometry";
    private static final String WIDE_BOX = "POLYGON((-170 -50,170 -50,170 60,-170 60,-170 -50))";

    private static Geometry densify(Object... inputs) {
        return (Geometry) Processors.createProcess(new NameImpl("geodesic", PROCESS))
                .execute(inputs(inputs), null)
                .get("result");
    }

    @Test
    void theNewVertexIsOnTheGeodesicWithLongitudeFirst() throws Exception {
        GeodesicData line = Geodesic.WGS84.Inverse(50, 0, 50, 20);
        double lat = Geodesic.WGS84.Direct(50, 0, line.azi1, line.s12 / 2).lat2;
        assertThat(densify("geometry", "LINESTRING(0 50,20 50)", "segments", "2")
                        .getCoordinates()[1]
                        .y)
                .isCloseTo(lat, within(1e-9));

        Geometry latitudeFirst = new WKTReader().read("LINESTRING(50 0,50 20)");
        latitudeFirst.setUserData(CRS.decode("urn:ogc:def:crs:EPSG::4326"));
        Geometry result = densify("geometry", latitudeFirst, "segments", "2");
        assertThat(result.getCoordinates()[1].y).isCloseTo(lat, within(1e-9));
        assertThat(result.getUserData()).isEqualTo(CRS.decode("EPSG:4326", true));
        assertRefused(PROCESS, "geometry", latitudeFirst, "crs", "EPSG:3857").hasMessageContaining("its own CRS");
    }

    @Test
    void crsSaysWhatTheCoordinatesAre() throws ParseException {
        Geometry equator = new WKTReader().read("LINESTRING(0 0,999000 0)");
        assertThat(densify("geometry", equator, "crs", "EPSG:3857", "max_segment_length", "100 km")
                        .getNumPoints())
                .isEqualTo(11);
        assertRefused(PROCESS, "geometry", equator).hasMessageContaining("projected");
        assertRefused(PROCESS, "geometry", equator, "crs", "EPSG:1").hasMessageStartingWith("crs: EPSG:1 is unknown");
    }

    @Test
    void aWarningIsAnErrorUntilTheUserHasChosen() {
        assertRefused(PROCESS, "geometry", WIDE_BOX)
                .hasMessageContainingAll("line_type=straight", "on_warning=proceed");
        assertThat(densify("geometry", WIDE_BOX, "on_warning", "proceed").getNumGeometries())
                .isEqualTo(2);
        assertThat(densify("geometry", WIDE_BOX, "line_type", "straight").getArea())
                .isCloseTo(340 * 110, within(1e-6));
    }

    @Test
    void textThatIsNotOneGeometryIsRefused() {
        assertRefused(PROCESS, "geometry", "routes.csv").hasMessageStartingWith("geometry: this is not WKT");
        assertRefused(PROCESS, "geometry", "POINT(0 0) POINT(1 1)").hasMessageContaining("more text follows");
        assertRefused(PROCESS).hasMessageContaining("geometry is missing");
    }
}
