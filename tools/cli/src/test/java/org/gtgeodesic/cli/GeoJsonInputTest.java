package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonInputTest {
    static final String TRIANGLE = json("{'type':'Polygon','coordinates':[[[0,0],[9,0],[0,9],[0,0]]]}");

    private static final String MEASURE = "measure --features - --format geojson";
    private static final String LINE = "{'type':'LineString','coordinates':[[0,0],[1,0]]}";
    private static final String FEATURE = "{'type':'Feature','properties':null,'geometry':" + LINE + "}";

    /** One degree of the equator, which is a circle of radius 6378137 m. */
    private static final double DEGREE = 6378137 * Math.PI / 180;

    static String json(String withApostrophes) {
        return withApostrophes.replace('\'', '"');
    }

    private static String collection(String... features) {
        return json("{'type':'FeatureCollection','features':[\n" + String.join(",\n", features) + "]}");
    }

    private static String feature(String members) {
        return "{'type':'Feature'," + members + ",'geometry':" + LINE + "}";
    }

    private static double length(Run run) {
        return run.json().at("/features/0/properties/length").doubleValue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LINE,
                FEATURE,
                "\uFEFF \r\n" + FEATURE,
                "{'features':[" + FEATURE + "],'bbox':[0,0,1,0],'type':'FeatureCollection'}",
                "{'type':'FeatureCollection','crs':null,'features':[" + LINE + "]}",
                "{'coordinates':[[0,0],[1e0,0.0]],'type':'LineString'}",
                "{'type':'GeometryCollection','geometries':[" + LINE + "]}",
                "{'type':'Feature','crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::4326'}},'geometry':"
                        + LINE + "}",
                "{'type':'Feature','crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}},"
                        + "'properties':[],'geometry':" + LINE + "}"
            })
    void everyFormGivesTheSameLength(String text) {
        Run run = Run.piping(json(text), MEASURE);
        assertThat(length(run)).isCloseTo(DEGREE, within(1e-8));
        assertThat(run.json().has("crs")).isFalse();
    }

    @Test
    void readsUtf16AndOneFeatureToALine() {
        Run run = Run.piping(json(FEATURE + "\n" + FEATURE).getBytes(UTF_16), MEASURE);
        assertThat(run.json().get("features")).hasSize(2);
    }

    @Test
    void keepsEveryValueWithItsType() {
        String nested = "'deep':{'a':[1,2.5,{'b':null}],'c':'é😀'},'big':123456789012345678901234567890";
        String text = collection(
                feature("'id':7,'properties':{'v':null," + nested + "}"),
                feature("'id':'7b','properties':{'v':45,'fine':0.12345678901234567890123}"),
                feature("'properties':{'v':45.7,'geometry':'text'}"),
                feature("'properties':{'v':'045','id':true}"));
        Run run = Run.piping(text, MEASURE);
        assertThat(run.text()).contains(json(nested), json("'fine':0.12345678901234567890123"), json("'id':true"));
        JsonNode features = run.json().get("features");
        assertThat(features.findValues("v")).map(JsonNode::toString).containsExactly("null", "45", "45.7", "\"045\"");
        assertThat(features).map(feature -> feature.path("id").toString()).containsExactly("7", "\"7b\"", "", "");
        assertThat(features.at("/2/properties/geometry").asText()).isEqualTo("text");
        assertThat(features.at("/0/properties").has("feature_id")).isFalse();
    }

    @Test
    void idsAndNestedValuesReachCsv() {
        String text = collection(feature("'id':'a','properties':{'list':[1,'x']}"));
        assertThat(Run.piping(text, "measure --features - --format csv").rows().get(0))
                .containsEntry("id", "a")
                .containsEntry("list", "[1,\"x\"]");
    }

    @Test
    void waypointsGetIdsOfTheirOwnAndKeepThatOfTheirRow() {
        String text =
                json("{'type':'Feature','id':5,'geometry':null,'properties':{'lon':0,'lat':0,'lon2':1,'lat2':0}}");
        JsonNode features = Run.piping(text, "trace-features --features - --shape points --segments 2 --format geojson")
                .json()
                .get("features");
        assertThat(features).map(feature -> feature.get("id")).hasSize(3).doesNotHaveDuplicates();
        assertThat(features.at("/2/properties/id").toString()).isEqualTo("5");
    }

    @Test
    void aLegacyCrsCountsWhereverItStandsAndIsWrittenBack() {
        String line = "{'type':'LineString','coordinates':[[0,0],[1000,0]]}";
        String text = json("{'type':'FeatureCollection','features':[" + line + "],"
                + "'crs':{'type':'EPSG','properties':{'code':3857}}}");
        Run run = Run.piping(text, MEASURE);
        assertThat(length(run)).isCloseTo(1000, within(1e-8));
        assertThat(run.json().at("/crs/properties/name").asText()).isEqualTo("urn:ogc:def:crs:EPSG::3857");
        assertThat(Run.piping(json(line), MEASURE, "--crs", "epsg:3857").text()).isEqualTo(run.text());

        Run overruled = Run.piping(text, MEASURE, "--crs", "EPSG:4326");
        assertThat(overruled.text()).isEqualTo(run.text());
        assertThat(overruled.err()).contains("--crs does not apply");
    }

    @Test
    void aCrsWithNoCodeIsWrittenAsWktAndReadsBack() {
        String mars = json("GEOGCS['Mars',DATUM['M',SPHEROID['M',3396190,169.8944472236118]],PRIMEM['Zero',0],"
                + "UNIT['degree',0.017453292519943295]]");
        String written = Run.piping(json(LINE), MEASURE, "--crs", mars).text();
        assertThat(length(Run.piping(written, MEASURE))).isCloseTo(3396190 * Math.PI / 180, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    {'type':'Point','coordinates':[1]}                           | line 3, row 2: a position
                    {'type':'Point','coordinates':['1','2']}                     | the text 1
                    {'type':'Point','coordinates':[1,1e999]}                     | finite
                    {'type':'Point','coordinates':[1,NaN]}                       | line 3
                    {'type':'LineString','coordinates':[[1,2]]}                  | two positions
                    {'type':'Polygon','coordinates':[[[0,0],[1,0]]]}             | three positions
                    {'type':'Point','coordinates':[500000,4000000]}              | projected
                    {'type':'Feature','geometry':{'type':'Circle'}}              | Circle
                    {'type':'Feature','properties':{'a':1,'a':2}}                | uplicate
                    {'type':'Feature','properties':3}                            | line 3: properties
                    {'type':'Topology'}                                          | the type Topology
                    {'type':'Feature','crs':'EPSG:1'}                            | the CRS EPSG:1 is unknown
                    {'type':'Feature','crs':{'type':'link','properties':{}}}     | links are not followed
                    17                                                           | expected a feature, but found 17
                    """)
    void aBadFeatureIsNamed(String feature, String message) {
        Run.piping(collection(FEATURE, feature), MEASURE).isRefusedWith(message);
    }

    @Test
    void aFileCutShortIsRefused() {
        String whole = collection(FEATURE, FEATURE);
        for (int length = 1; length < whole.length(); length++) {
            Run.piping(whole.substring(0, length), MEASURE).isRefusedWith("standard input");
        }
    }

    @Test
    void sizesHaveLimits() {
        Run.piping(json("{'a':" + "[".repeat(100_000)), MEASURE).isRefusedWith("nesting depth", "100");
        Run.piping(json(feature("'properties':{'a':'" + "x".repeat(1_100_000) + "'}")), MEASURE)
                .isRefusedWith("length", "1000000");
    }

    @Property(seed = "8", tries = 400)
    void anyDamageEndsInAResultOrAMessage(
            @ForAll @IntRange(max = 200) int place,
            @ForAll @IntRange(max = 8) int removed,
            @ForAll @StringLength(max = 3) @Chars({'[', ']', '{', '}', '"', ',', ':', '1', 'e', '-'}) String noise) {
        StringBuilder text = new StringBuilder(collection(feature("'id':1,'properties':{'a':[1.5]}"), TRIANGLE));
        Run run = Run.piping(text.replace(place, place + removed, noise).toString(), MEASURE);
        assertThat(run.status()).as(run.err()).isIn(0, 2);
    }
}
