package org.gtgeodesic.wps.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.wps.Calls.columns;
import static org.gtgeodesic.wps.Calls.execute;
import static org.gtgeodesic.wps.Calls.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.FilterFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Input;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** What hosts and users are told about the processes. With {@code -Dupdate}, the reference page is rewritten. */
class DescriptionsTest {
    private static final Path ROOT = Path.of(System.getProperty("root.directory"));

    private final ProcessFactory factory = Processors.createProcessFactory(new NameImpl("geodesic", "Direct"));

    @Test
    void everyInputIsOfATypeThatGeoServerBindsWithoutLoss() {
        assertThat(factory.getNames()).hasSameSizeAs(Catalogue.PROCESSES);
        for (Name name : factory.getNames()) {
            for (Parameter<?> input : factory.getParameterInfo(name).values()) {
                assertThat(input.type).isIn(String.class, SimpleFeatureCollection.class, Geometry.class);
                assertThat(input.minOccurs).isEqualTo(input.required ? 1 : 0);
                assertThat(input.required && input.getDefaultValue() != null).isFalse();
                // One QGIS client makes a date picker of such a name, and another drops an input with a range.
                assertThat(input.key).doesNotContain("date", "datum");
                assertThat(input.metadata).doesNotContainKeys(Parameter.MIN, Parameter.MAX);
                assertThat(input.description.toString()).doesNotContain("'", "\"", "<", ">", "&");
            }
            assertThat(factory.getResultInfo(name, null)).containsOnlyKeys("result");
        }
    }

    @Test
    void processesAreRenderingTransformations() {
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        for (String name : List.of("TraceFeatures", "Densify", "Circle")) {
            var features = filters.function("parameter", filters.literal("features"));
            assertThat(filters.function(new NameImpl("geodesic", name), features))
                    .isInstanceOf(RenderingTransformation.class);
        }
    }

    @Test
    void theReferencePageIsCurrent() throws IOException {
        Path page = ROOT.resolve("docs/processes.md");
        String expected = ReferencePage.write(Files.readString(page));
        if (Boolean.getBoolean("update")) {
            Files.writeString(page, expected);
        }
        assertThat(Files.readString(page)).as("run the tests with -Dupdate").isEqualToNormalizingNewlines(expected);
    }

    @Test
    void nothingPublishedDisappearsAndNothingNewGoesUnlisted() throws IOException {
        List<String> listed = Files.readAllLines(ROOT.resolve("config/published-processes.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        List<String> actual = new ArrayList<>();
        for (GeodesicProcess process : Catalogue.PROCESSES) {
            process.inputs().forEach(input -> actual.addAll(describe(process.name(), input)));
            if (process.resultType() != Geometry.class) {
                resultAttributes(process).distinct().forEach(name -> actual.add(process.name() + " result " + name));
            }
        }
        Files.write(Path.of("target/published-processes.txt"), actual);
        assertThat(actual).as("released names are kept for good").containsAll(listed);
        assertThat(listed)
                .as("add the new lines of target/published-processes.txt")
                .containsAll(actual);
    }

    private static List<String> describe(String process, Input input) {
        String prefix = process + " input " + input.name();
        List<String> lines = new ArrayList<>();
        lines.add(prefix
                + (input.required() ? " required" : " optional")
                + (input.fallback() == null ? "" : ", default " + input.fallback()));
        input.choices().forEach(choice -> lines.add(prefix + " choice " + choice));
        return lines;
    }

    /** Runs the process in each way that adds attributes. */
    private static Stream<String> resultAttributes(GeodesicProcess process) {
        SimpleFeatureCollection point =
                layer("geom:Point,x2:Double,y2:Double,az:Double,dist:Double", "POINT(0 0)|1|1|1|1");
        SimpleFeatureCollection line = layer("geom:LineString", "LINESTRING(0 0, 1 1)");
        Map<String, Object> options =
                Map.of("lon2", "1", "lat2", "1", "radius", "1", "nearest", "1", "bad_rows", "keep");
        return Stream.of("line", "points").flatMap(shape -> {
            List<Object> inputs = new ArrayList<>();
            for (Input input : process.inputs()) {
                Object value =
                        switch (input.name()) {
                            case "features" -> input.equals(DistanceInputs.LINES) ? line : point;
                            case "targets" -> line;
                            case "interval", "start_distance" -> "100 km";
                            case "shape" -> shape;
                            default -> input.required() ? "2" : options.get(input.name());
                        };
                if (value != null) {
                    inputs.addAll(List.of(input.name(), value));
                }
            }
            return columns(execute(process.name(), null, inputs.toArray()).getSchema()).stream()
                    .filter(name -> name.equals("geom") || point.getSchema().indexOf(name) < 0);
        });
    }
}
