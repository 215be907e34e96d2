package org.gtgeodesic.core.internal.batch;

import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.Series;
import org.jspecify.annotations.Nullable;

/** Makes the fast batch kernels: these scalar ones, or those of a subclass where the JVM offers the Vector API. */
public class Kernels {
    /** The system property that forces a number of lanes from the first line on: 2, 4 or 8, or 1 for no vectors. */
    static final String LANES_PROPERTY = "org.gtgeodesic.lanes";

    public static final boolean FORCED = Integer.getInteger(LANES_PROPERTY) != null;
    static final Kernels SCALAR = new Kernels();

    int lanes() {
        return 1;
    }

    public BatchKernel inverse(AuxiliarySphere sphere, Series series, int capacity, boolean azimuths) {
        return new InterleavedInverse(sphere, series, capacity, azimuths);
    }

    public BatchKernel direct(AuxiliarySphere sphere, Series series, int capacity) {
        return new InterleavedDirect(sphere, series, capacity);
    }

    /** Returns the vector kernels, or null on a JVM that cannot run them. The first call loads the Vector API. */
    static @Nullable Kernels vector() {
        return Loaded.KERNELS;
    }

    private static final class Loaded {
        static final @Nullable Kernels KERNELS = Trig.HAS_FMA ? load() : null;

        /** The vector classes are named only here, and as text, so that nothing loads them without their module. */
        private static @Nullable Kernels load() {
            try {
                Class.forName("jdk.incubator.vector.DoubleVector");
                Kernels kernels = Class.forName("org.gtgeodesic.core.internal.batch.VectorKernels")
                        .asSubclass(Kernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
                return kernels.lanes() > 1 ? kernels : null;
            } catch (ReflectiveOperationException | LinkageError absentOrChanged) {
                // A stock JVM hides the module, and a later JDK may change the API. The scalar results are the same.
                return null;
            }
        }
    }
}
