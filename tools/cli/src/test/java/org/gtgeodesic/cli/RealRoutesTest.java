package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealRoutesTest {
    @Test
    void tracesEveryOpenFlightsRouteWithoutAJumpAcrossTheMap(@TempDir Path folder) throws IOException {
        Path routes = Path.of(System.getProperty("root.directory"), "../shared/data/openflights/routes.csv");
        assumeTrue(Files.exists(routes), "the OpenFlights routes are not in ../shared/data");
        Path output = folder.resolve("routes.geojson");
        assertThat(Run.of("trace-features --features", routes, "--output", output)
                        .text())
                .isEmpty();

        int count = 0;
        BigDecimal total = BigDecimal.ZERO;
        double widestStep = 0;
        try (JsonParser json = new ObjectMapper().createParser(output.toFile())) {
            while (json.nextToken() != JsonToken.START_ARRAY) {
                assertThat(json.currentName()).isNotEqualTo("crs");
            }
            while (json.nextToken() == JsonToken.START_OBJECT) {
                JsonNode feature = json.readValueAsTree();
                count++;
                total = total.add(
                        new BigDecimal(feature.at("/properties/distance").doubleValue()));
                widestStep = Math.max(widestStep, widestStep(feature.at("/geometry/coordinates")));
            }
        }
        assertThat(count).isEqualTo(36_907);
        // The expected sum is known to the millimetre.
        assertThat(total).isCloseTo(new BigDecimal("64986867290.677"), within(new BigDecimal("0.001")));
        // Next to the pole a short segment spans many degrees, but only a jump spans more than half the map.
        assertThat(widestStep).isStrictlyBetween(0.0, 180.0);
    }

    /** Returns the greatest change of longitude along a line, or along the parts of a split one. */
    private static double widestStep(JsonNode coordinates) {
        boolean isLine = coordinates.get(0).get(0).isNumber();
        double widest = 0;
        for (int i = isLine ? 1 : 0; i < coordinates.size(); i++) {
            JsonNode item = coordinates.get(i);
            double step = isLine
                    ? item.get(0).doubleValue() - coordinates.get(i - 1).get(0).doubleValue()
                    : widestStep(item);
            widest = Math.max(widest, Math.abs(step));
        }
        return widest;
    }
}
