package org.gtgeodesic.cli.study;

import java.util.EnumMap;
import java.util.Map;
import org.gtgeodesic.core.GeodesicMethod;

/**
 * What the study found on some or all of its lines.
 *
 * @param direct Vincenty's direct formula against the fourth-order scheme: the paper's Table 1
 * @param roundTrip Vincenty's inverse formula against his direct one: the paper's section 7
 * @param errors each method against the precise one, on the lines that it does not refuse
 */
record Findings(Differences direct, Differences roundTrip, Map<GeodesicMethod, Differences> errors) {
    static final Findings NONE = new Findings(Differences.NONE, Differences.NONE, Map.of());

    /** The agreement in length that the paper's abstract claims, in metres. */
    static final double CLAIMED_METRES = 0.115e-3;

    /** The agreement in angle that it claims. */
    static final double CLAIMED_ARCSECONDS = 5e-6;

    Findings and(Findings other) {
        Map<GeodesicMethod, Differences> merged = new EnumMap<>(GeodesicMethod.class);
        merged.putAll(errors);
        other.errors.forEach((method, differences) -> merged.merge(method, differences, Differences::and));
        return new Findings(direct.and(other.direct), roundTrip.and(other.roundTrip), merged);
    }

    boolean claimsHold() {
        return direct.within(CLAIMED_METRES, CLAIMED_ARCSECONDS)
                && roundTrip.within(CLAIMED_METRES, CLAIMED_ARCSECONDS);
    }
}
