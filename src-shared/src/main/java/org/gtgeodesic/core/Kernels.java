package org.gtgeodesic.core;

/** Makes the fast batch kernels: these scalar ones, or those of a subclass where the JVM offers the Vector API. */
class Kernels {
    /** The system property that sets the number of lanes: 2, 4 or 8, or 1 for no vectors. For tests and timing. */
    static final String LANES_PROPERTY = "org.gtgeodesic.lanes";

    static final Kernels SCALAR = new Kernels();
    static final Kernels BEST = choose();

    int lanes() {
        return 1;
    }

    BatchKernel inverse(Shape shape, Series series, int capacity, boolean azimuths) {
        return new InterleavedInverse(shape, series, capacity, azimuths);
    }

    BatchKernel direct(Shape shape, Series series, int capacity) {
        return new InterleavedDirect(shape, series, capacity);
    }

    /** The vector classes are named only here, and as text, so that nothing loads them on a JVM without the module. */
    private static Kernels choose() {
        if (!vectorsPay()) {
            return SCALAR;
        }
        try {
            Kernels vector = Class.forName("org.gtgeodesic.core.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return vector.lanes() > 1 ? vector : SCALAR;
        } catch (ReflectiveOperationException | LinkageError changedOrHidden) {
            // The API is still incubating, and a later JDK may change it. The scalar results are the same.
            return SCALAR;
        }
    }

    /** Vectors are far slower than scalars without the optimizing compiler, or without fused multiply-add. */
    private static boolean vectorsPay() {
        String mode = System.getProperty("java.vm.info", "");
        return Trig.HAS_FMA
                && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                && !mode.contains("emulated-client")
                && !mode.contains("interpreted");
    }
}
