package org.gtgeodesic.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtgeodesic.spark.LocalSpark.SPARK;
import static org.gtgeodesic.spark.LocalSpark.rows;
import static org.gtgeodesic.spark.LocalSpark.value;
import static org.gtgeodesic.spark.LocalSpark.wkb;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsIT {
    static List<Arguments> badValues() {
        String line = wkb("LINESTRING (0 0, 10 50)");
        String nested = "concat(unhex(repeat('000000000700000001', %d)), " + line + ")";
        String origin = "00".repeat(16);
        String ring = "000000000300000001000000";
        return List.of(
                arguments("distance(0, 91, 0, 0)", "lat1 must be between -90 and 90 degrees, but is 91.0"),
                arguments("inverse(0, 0, double('NaN'), 0)", "lon2 must be a finite number, but is NaN"),
                arguments("direct(0, 0, 0, double('inf'))", "distance must be a finite number, but is Infinity"),
                arguments("direct(0, 80, 10, 5e6, line_type => 'rhumb')", "pole"),
                arguments("point(0, -90.5)", "lat must be between -90 and 90 degrees, but is -90.5"),
                arguments("length(X'')", "geometry must be WKB, but is X''"),
                arguments("length(X'0102000000FFFFFF7F')", "geometry must be WKB, but is X'0102000000FFFFFF7F'"),
                arguments("length(substring(" + line + ", 1, 38))", "geometry must be WKB"),
                arguments("area(binary('POINT (1 2)'))", "geometry must be WKB, but is X'504F494E54"),
                arguments("length(X'002000000100000F11" + "00".repeat(16) + "')", "4326, 4979 or none, but is 3857"),
                arguments("length(X'000000000700000001002000000100000F11" + origin + "')", "but is 3857"),
                arguments("length(concat(" + line + ", X'00'))", "the geometry ends after 41 of 42 bytes"),
                arguments("length(concat(" + line + ", " + line + "))", "the geometry ends after 41 of 82 bytes"),
                arguments("length(X'00000000013FF00000000000007FF8000000000000')", "(1.0, NaN) lacks an ordinate"),
                arguments("length(X'000000000200000001" + origin + "')", "a line has only one point"),
                arguments("area(X'" + ring + "04" + origin.repeat(3) + "3F".repeat(16) + "')", "is not closed"),
                arguments("area(X'" + ring + "03" + origin.repeat(3) + "')", "fewer than four points"),
                arguments("length(X'0000000FA1" + origin + "')", "the type 4001"),
                arguments("length(X'0000000007000000010200000001" + origin + "')", "byte order"),
                arguments("distance(999, 0, 0, 0)", "lon1 must be between -720 and 720 degrees, but is 999.0"),
                arguments("inverse(0, 0, -9999, 0, line_type => 'rhumb')", "lon2 must be between -720 and 720"),
                arguments("direct(1e300, 0, 0, 1)", "lon1 must be between -720 and 720"),
                arguments("point(720.001, 0)", "lon must be between -720 and 720"),
                arguments("length(" + wkb("POINT (720.001 0)") + ")", "transform projected coordinates"),
                arguments("length(" + wkb("POINT (0 4000000)") + ")", "transform projected coordinates"),
                arguments("length(" + nested.formatted(101) + ")", "nested more than 100 deep"),
                arguments("length(" + nested.formatted(100_000) + ")", "nested more than 100 deep"),
                arguments("length(unhex(repeat('00', 134217729)))", "at most 134217728 bytes"),
                arguments(
                        "distance(" + line + ", " + wkb("POINT (40 140)") + ")",
                        "in geometry2, the coordinate (40.0, 140.0)"),
                arguments("distance(" + line + ", " + wkb("POINT EMPTY") + ")", "empty geometry"),
                arguments(
                        "densify(" + line + ", 0)", "max_segment_length must be a finite number above zero, but is 0"),
                arguments("densify(" + line + ", 0.001)", "the limit is 2000000"),
                arguments("buffer(" + line + ", double('NaN'))", "distance must be a finite number, but is NaN"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void badValues(String call, String message) {
        assertThatThrownBy(() -> value("geodesic_" + call))
                .hasMessageContainingAll(message, "Use try_geodesic_" + call.substring(0, call.indexOf('(')));
        assertThat(value("try_geodesic_" + call)).isNull();
    }

    @Test
    void aBadRowFailsTheQueryOrAloneGivesNull() {
        assertThatThrownBy(() -> rows("SELECT geodesic_distance(0, 0, 0, id) FROM range(89, 92)"))
                .hasMessageContaining("geodesic_distance: lat2 must be between -90 and 90 degrees, but is 91.0");
        assertThat(rows("SELECT try_geodesic_distance(0, 0, 0, id) FROM range(89, 92)"))
                .extracting(row -> row.isNullAt(0))
                .containsExactly(false, false, true);
    }

    @Test
    void aRowThatAJoinRemovesIsNotMeasured() {
        assertThat(rows("""
                        SELECT a.id FROM range(80, 100) a JOIN (SELECT id * id square FROM range(10)) b ON a.id = square
                        WHERE geodesic_distance(0, 0, 0, a.id) > 0""")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0, 0, 1, 1 | (lon1, lat1, lon2, lat2
            X'', X''   | (geometry1, geometry2
            """)
    void onlyTheSignatureThatWasMeantComplains(String arguments, String parameters) {
        assertThatThrownBy(() -> value("geodesic_distance(" + arguments + ", elipsoid => 'GRS80')"))
                .hasMessage("geodesic_distance" + parameters
                        + "[, ellipsoid][, line_type]): no parameter is named elipsoid");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            distance(0, 0, 1)                              | lat2 is missing
            distance(0, 0, 1, '1')                         | lat2 must be a number, but '1' has the type string
            length('POINT (1 2)')                          | geometry must be WKB
            point(1, 2, 3)                                 | at most 2 arguments, but there are 3
            point(1, latitude => 2)                        | no parameter is named latitude
            point(1, lon => 2)                             | lon is given twice
            point(lat => 1, 2)                             | 2 follows a named argument
            distance(0, 0, 1, 1, NULL)                     | ellipsoid must not be null
            length(X'', line_type => string(NULL))         | line_type must not be null
            inverse(0, 0, 1, 1, 'rhumb')                   | ellipsoid must be WGS84, GRS80
            inverse(0, 0, 1, 1, '6378137,6356752')         | looks like the polar radius
            inverse(0, 0, 1, 1, '6378137,0.00335')         | looks like the flattening
            inverse(0, 0, 1, 1, repeat('a', 1001))         | at most 1000 characters, but has 1001
            inverse(0, 0, 1, 1, string(id))                | ellipsoid must be a constant
            inverse(0, 0, 1, 1, line_type => 'loxodrome')  | geodesic, rhumb or straight, but is loxodrome
            inverse(0, 0, 1, 1, line_type => 'straight')   | geodesic or rhumb for numbers
            """)
    void aFaultyCallFailsBeforeItRunsEvenWithTry(String call, String message) {
        assertThatThrownBy(() -> SPARK.sql("SELECT try_geodesic_" + call + " FROM range(1)"))
                .hasMessageStartingWith("try_geodesic_")
                .hasMessageContaining(message);
    }
}
