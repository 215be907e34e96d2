package org.gtgeodesic.benchmarks.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The 241 countries of Natural Earth at 1:50m. */
final class Countries {
    /** The value of a benchmark's parameter that asks for them. */
    static final String NAME = "countries";

    /** Relative to the project's root. */
    static final Path FILE = Path.of("../shared/data/naturalearth/ne_50m_admin_0_countries.json");

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Countries() {}

    static List<Geometry> read() {
        try {
            return each(new ObjectMapper().readTree(FILE.toFile()).path("features"))
                    .map(feature -> geometry(feature.path("geometry")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Geometry geometry(JsonNode json) {
        JsonNode coordinates = json.path("coordinates");
        return json.path("type").asText().equals("Polygon")
                ? polygon(coordinates)
                : FACTORY.createMultiPolygon(
                        each(coordinates).map(Countries::polygon).toArray(Polygon[]::new));
    }

    private static Polygon polygon(JsonNode rings) {
        return FACTORY.createPolygon(
                ring(rings.path(0)), each(rings).skip(1).map(Countries::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(JsonNode positions) {
        return FACTORY.createLinearRing(each(positions)
                .map(position -> new Coordinate(
                        position.path(0).asDouble(), position.path(1).asDouble()))
                .toArray(Coordinate[]::new));
    }

    private static Stream<JsonNode> each(JsonNode array) {
        return IntStream.range(0, array.size()).mapToObj(array::path);
    }
}
