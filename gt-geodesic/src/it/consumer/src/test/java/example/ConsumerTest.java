package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;

/** A project that depends on the installed gt-geodesic gets our two jars, and keeps its own GeoTools. */
class ConsumerTest {
    @Test
    void getsTheLibraryAndTheCore() {
        assertNotNull(ClassLoader.getSystemResource("org/gtgeodesic/referencing/GeodeticCalculator.class"));
        assertEquals(111319.490793, GeodesicSolver.of(Spheroid.WGS84).distance(0, 0, 1, 0), 1e-6);
    }

    @Test
    void inheritsNeitherTheWrapperNorWhatItNeeds() {
        assertNull(ClassLoader.getSystemResource("org/geotools/referencing/CRS.class"));
        assertNull(ClassLoader.getSystemResource("org/locationtech/jts/geom/Geometry.class"));
        assertNull(ClassLoader.getSystemResource("net/sf/geographiclib/Geodesic.class"));
    }
}
