package org.gtgeodesic.wps.internal.render;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.gtgeodesic.internal.request.Caller;
import org.jspecify.annotations.Nullable;

/**
 * Carries a map from one call of a process to the next. A renderer tells a process of its map only when it asks for a
 * query, and then executes it, on the same thread, just as a job would.
 */
public final class MapHandover {
    /** A renderer draws a stored layer feature by feature, and an error at any of them fails its map. */
    public static final Caller RENDERER = new Caller() {
        @Override
        public boolean layersNeedInspection() {
            return false;
        }

        @Override
        public boolean holdsBackOutput() {
            return true;
        }
    };

    private static final ThreadLocal<Pending> PENDING = new ThreadLocal<>();

    /** Where the listener comes from when a process runs as a function of a style. */
    private static final String FUNCTIONS_PACKAGE = "org.geotools.process.function";

    private record Pending(String process, Map<String, Object> literals, MapWindow window) {}

    private MapHandover() {}

    public static void put(String process, Map<String, Object> values, Query query, @Nullable GridGeometry grid) {
        PENDING.remove();
        MapWindow.of(grid, MapQuery.boxesIn(query.getFilter()))
                .ifPresent(window -> PENDING.set(new Pending(process, literals(values), window)));
    }

    /** Returns the map that this execution is for, if any. One left by a failed rendering must not pass to a job. */
    public static Optional<MapWindow> take(
            String process, Map<String, Object> values, @Nullable ProgressListener listener) {
        Pending pending = PENDING.get();
        if (pending == null
                || !pending.process().equals(process)
                || !pending.literals().equals(literals(values))
                || listener == null
                || !listener.getClass().getPackageName().equals(FUNCTIONS_PACKAGE)) {
            return Optional.empty();
        }
        PENDING.remove();
        return Optional.of(pending.window());
    }

    private static Map<String, Object> literals(Map<String, Object> values) {
        Map<String, Object> literals = new HashMap<>(values);
        literals.values().removeIf(SimpleFeatureCollection.class::isInstance);
        return literals;
    }
}
