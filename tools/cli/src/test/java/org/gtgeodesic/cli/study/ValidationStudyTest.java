package org.gtgeodesic.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gtgeodesic.core.Geodesic;
import org.junit.jupiter.api.Test;

class ValidationStudyTest {
    @Test
    void theWholeStudyBearsOutTheAbstract() {
        StringWriter text = new StringWriter();
        List<Double> progress = new ArrayList<>();

        boolean holds = ValidationStudy.run(new PrintWriter(text), progress::add);

        String report = text.toString();
        assertThat(holds).as(report).isTrue();
        assertThat(report).contains("3,801 lines", "The claims of the abstract (0.115 mm, 5e-06 arcsec) hold.");
        assertThat(progress).isSorted().endsWith(1.0);
        // Against a solution in 113-bit arithmetic, Vincenty's longitude is 4.72e-6 arcseconds off on these lines.
        assertThat(row(report, "vincenty")).startsWith("vincenty", "3,801", "0");
        assertThat(Double.parseDouble(row(report, "vincenty")[4])).isCloseTo(4.72e-6, within(0.02e-6));
        for (String method : List.of("rk4", "kivioja")) {
            assertThat(row(report, method)).startsWith(method, "3,801", "0");
            assertThat(Double.parseDouble(row(report, method)[6])).as("mm").isLessThan(0.01);
        }
    }

    @Test
    void aDifferenceBeyondEitherClaimFailsTheStudy() {
        Geodesic line = new Geodesic(0, 0, 10, 0, 1e6, 90, 90);
        // On the equator 1.2e-9 degrees is 4.3e-6 arcseconds, which is allowed, and 0.13 mm, which is not.
        Geodesic moved = new Geodesic(0, 0, 10 + 1.2e-9, 0, 1e6, 90, 90);
        Geodesic turned = new Geodesic(0, 0, 10, 0, 1e6, 90, 90 + 1.5e-9);
        Geodesic lost = new Geodesic(0, 0, 10, Double.NaN, 1e6, 90, 90);

        assertThat(findings(line, line).claimsHold()).isTrue();
        assertThat(findings(line, turned).claimsHold()).isFalse();
        assertThat(findings(line, lost).claimsHold()).isFalse();
        StringWriter text = new StringWriter();
        new Report(new PrintWriter(text)).print(findings(line, moved));
        assertThat(text.toString()).contains("DO NOT hold").containsPattern("position \\(mm\\) +0.134 +0.115");
    }

    private static Findings findings(Geodesic one, Geodesic other) {
        Differences differences = Differences.between(ValidationStudy.INTERNATIONAL, one, other);
        return Findings.NONE.and(new Findings(differences, Differences.NONE, Map.of()));
    }

    private static String[] row(String report, String method) {
        return report.lines()
                .map(line -> line.strip().split(" +"))
                .filter(words -> words[0].equals(method))
                .findFirst()
                .orElseThrow();
    }
}
