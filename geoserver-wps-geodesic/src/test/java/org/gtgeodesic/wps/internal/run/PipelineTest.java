package org.gtgeodesic.wps.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtgeodesic.wps.Calls.ROUTES;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.execute;
import static org.gtgeodesic.wps.Calls.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.collection.DecoratingSimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.internal.request.Limit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** Streaming, progress, dismissal and limits. */
class PipelineTest {
    private static final Caller HOLDS_BACK = new Caller() {
        @Override
        public boolean holdsBackOutput() {
            return true;
        }

        @Override
        public boolean layersNeedInspection() {
            return false;
        }
    };

    private static final String ROUTE = "r|0|0|90|0";

    private final Watched large =
            new Watched(layer(ROUTES, Collections.nCopies(2000, ROUTE).toArray(String[]::new)));

    /** Counts how often a layer is opened. */
    private static final class Watched extends DecoratingSimpleFeatureCollection {
        private int reads;

        Watched(ListFeatureCollection layer) {
            super(layer);
        }

        @Override
        public SimpleFeatureIterator features() {
            reads++;
            return super.features();
        }
    }

    @AfterEach
    void restoreLimits() {
        Stream.of(Limit.values()).forEach(limit -> System.clearProperty(limit.setting()));
    }

    @Test
    void aLayerIsReadOnceHoweverOftenItsResultIs() {
        SimpleFeatureCollection result = execute("TraceFeatures", null, "features", large);
        assertThat(result.size()).isEqualTo(2000);
        assertThat(new Envelope(result.getBounds())).isEqualTo(new Envelope(0, 90, 0, 0));
        assertThat(DataUtilities.list(result)).hasSize(2000).isEqualTo(DataUtilities.list(result));
        assertThat(large.reads).isEqualTo(1);
    }

    @Test
    void anEditDuringTheJobDoesNotReachItsResult() {
        ListFeatureCollection rows =
                layer(ROUTES, Collections.nCopies(2000, ROUTE).toArray(String[]::new));
        DefaultProgressListener editor = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                if (percent == 50) {
                    rows.forEach(row -> row.setAttribute("lat2", "99"));
                }
            }
        };
        assertThat(DataUtilities.list(execute("TraceFeatures", editor, "features", rows)))
                .hasSize(2000)
                .allMatch(row -> row.getAttribute("lat2").equals(0.0));
        assertThat(DataUtilities.first(rows).getAttribute("lat2")).isEqualTo("99");
    }

    @Test
    void theListenerHearsOfTheStartAndOnlyOfASuccessfulEnd() {
        DefaultProgressListener good = new DefaultProgressListener();
        execute("InverseFeatures", good, "features", large);
        assertThat(List.of(good.isStarted(), good.isCompleted())).containsExactly(true, true);

        DefaultProgressListener bad = new DefaultProgressListener();
        assertThatThrownBy(() ->
                        execute("InverseFeatures", bad, "features", layer(ROUTES, ROUTE, "r|0|0|0|99", ROUTE, ROUTE)))
                .hasMessageStartingWith("row 2: column lat2")
                .hasMessageEndingWith("(feature id f3)");
        assertThat(List.of(bad.isStarted(), bad.isCompleted())).containsExactly(true, false);
    }

    @Test
    void anErrorThatOnlyTheWorkRevealsStillComesFirst() {
        assertRefused("TraceFeatures", "features", layer(ROUTES, "r|0|0|1|9", "r|0|50|90|50"), "method", "kivioja_1971")
                .hasMessageContainingAll("row 2", "vertex");
    }

    @Test
    void onePassReadsTheLayerOnceAndReportsErrorsFromTheIterator() {
        assertThat(DataUtilities.list(execute("InverseFeatures", null, "features", large, Caller.KEY, HOLDS_BACK)))
                .hasSize(2000);
        assertThat(large.reads).isEqualTo(1);

        SimpleFeatureCollection result = execute(
                "InverseFeatures", null, "features", layer(ROUTES, ROUTE, "r|0|0|0|99"), Caller.KEY, HOLDS_BACK);
        assertThatThrownBy(() -> DataUtilities.list(result))
                .isInstanceOf(ProcessException.class)
                .hasMessageStartingWith("row 2");
    }

    @Test
    void progressRisesToTheEnd() {
        List<Float> reports = new ArrayList<>();
        execute(
                "TraceFeatures",
                new DefaultProgressListener() {
                    @Override
                    public void progress(float percent) {
                        reports.add(percent);
                    }
                },
                "features",
                large);
        assertThat(reports).isSorted().hasSizeBetween(50, 101).endsWith(100f);
    }

    @Test
    void dismissalStopsTheWorkEvenIfBadRowsAreKept() {
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                super.progress(percent);
                setCanceled(percent >= 50);
            }
        };
        assertThatThrownBy(() -> execute("TraceFeatures", listener, "features", large, "bad_rows", "keep"))
                .hasMessageContaining("dismissed");
        assertThat(listener.getProgress()).isEqualTo(50);
    }

    @Test
    void dismissalIsSeenWithinOneLargeCircle() {
        DefaultProgressListener listener = new DefaultProgressListener() {
            private int asked;

            @Override
            public boolean isCanceled() {
                // More often than the pipeline itself asks for one row.
                return ++asked > 20;
            }
        };
        ListFeatureCollection row = layer(ROUTES, "r|170|0|-170|10");
        assertThatThrownBy(() -> execute("Circle", listener, "features", row, "segments", "100000", "radius", "1 km"))
                .hasMessageContaining("dismissed");
    }

    @Test
    void dismissalStopsTheWritingToo() {
        DefaultProgressListener listener = new DefaultProgressListener();
        try (SimpleFeatureIterator results =
                execute("TraceFeatures", listener, "features", large).features()) {
            results.next();
            listener.setCanceled(true);
            assertThatThrownBy(results::hasNext).hasMessageContaining("dismissed");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GEODESIC_MAX_GEOMETRY_VERTICES, 200",
        "GEODESIC_MAX_VERTICES, 1e5",
        "GEODESIC_MAX_ROWS, 1999",
        "GEODESIC_MAX_STEPS, 1000",
        "GEODESIC_MAX_TEMPORARY_BYTES, 1e6",
        "GEODESIC_MAX_ROWS, many"
    })
    void aLimitIsNamed(String setting, String value) {
        System.setProperty(setting, value);
        assertRefused("TraceFeatures", "features", large).hasMessageContaining(setting);
        assertThat(large.reads).isLessThanOrEqualTo(1);
    }

    @Test
    void theDefaultLimitsStopAbsurdRequests() {
        assertRefused("TraceFeatures", "features", large, "max_segment_length", "1e-300")
                .hasMessageContaining("GEODESIC_MAX_GEOMETRY_VERTICES");
        assertRefused("TraceFeatures", "features", large, "max_segment_length", "10")
                .hasMessageContaining("GEODESIC_MAX_VERTICES");
        assertRefused("TraceFeatures", "features", large, "method", "kivioja", "step", "2")
                .hasMessageContaining("GEODESIC_MAX_STEPS");
        assertRefused("TraceFeatures", "features", large, "shape", "points", "segments", "20000")
                .hasMessageContaining("GEODESIC_MAX_ROWS");
    }

    @Test
    void targetsHaveALimitOfTheirOwn() {
        System.setProperty("GEODESIC_MAX_TARGETS", "10");
        assertRefused("DistanceMatrix", "features", large, "targets", large)
                .hasMessageContaining("GEODESIC_MAX_TARGETS");
    }
}
