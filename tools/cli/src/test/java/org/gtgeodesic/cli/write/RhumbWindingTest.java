package org.gtgeodesic.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class RhumbWindingTest {
    /** The first corner is south of the geodesic, and the second south of the rhumb line, which passes (40 57). */
    @ParameterizedTest
    @CsvSource({
        "'POLYGON ((0 60, 90 60, 45 62, 0 60))', RHUMB, true",
        "'POLYGON ((0 60, 90 60, 45 62, 0 60))', GEODESIC, false",
        "'POLYGON ((0 0, 80 80, 40 50, 0 0))', RHUMB, false",
        "'POLYGON ((0 0, 80 80, 40 50, 0 0))', STRAIGHT, true"
    })
    void whichWayARingRunsDependsOnItsEdges(String wkt, LineType type, boolean isCounterClockwise)
            throws ParseException {
        Polygon polygon = (Polygon) new WKTReader().read(wkt);
        Winding winding = new Winding(new Result.Meaning(LengthUnit.METRE, "m2", Interior.SMALLER, type));
        assertThat(winding.apply(polygon).equalsExact(polygon)).isEqualTo(isCounterClockwise);
    }
}
