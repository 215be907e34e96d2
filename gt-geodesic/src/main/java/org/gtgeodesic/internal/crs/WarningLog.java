package org.gtgeodesic.internal.crs;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.util.logging.Logging;
import org.gtgeodesic.core.Spheroid;
import org.jspecify.annotations.Nullable;

/** Logs each warning about a CRS once, for callers whose result has no room for it. */
public final class WarningLog {
    /** Requests can name CRSs without end, so the memory of what was said starts again at this size. */
    private static final int REMEMBERED = 1000;

    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    private WarningLog() {}

    /** Logs {@link LonLatFrame#warning()}, without the cost of a frame. */
    public static void compareWithProj(@Nullable CoordinateReferenceSystem crs) {
        if (crs == null || !(CRS.getHorizontalCRS(crs) instanceof ProjectedCRS map)) {
            return;
        }
        try {
            GeographicCRS base = map.getBaseCRS();
            Spheroid spheroid = LonLatFrame.spheroidOf(base.getDatum().getEllipsoid());
            Projector projector = new Projector(map, GeographicAxes.of(base.getCoordinateSystem()), spheroid);
            ProjComparison.warning(projector, spheroid).ifPresent(WarningLog::say);
        } catch (IllegalArgumentException unusable) {
            say("the CRS " + map.getName().getCode() + " cannot be compared with PROJ: " + unusable.getMessage());
        }
    }

    static void say(String warning) {
        if (SAID.size() >= REMEMBERED) {
            SAID.clear();
        }
        if (SAID.add(warning)) {
            Logging.getLogger("org.gtgeodesic.crs").warning(warning);
        }
    }
}
