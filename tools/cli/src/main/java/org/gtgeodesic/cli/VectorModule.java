package org.gtgeodesic.cli;

/**
 * Loads the Vector API's module after the JVM has started. With {@code --add-modules} the JVM would print a warning
 * that no option turns off, and every run would start more slowly.
 *
 * <p>The loader is the one that the JDK uses for its own agents, opened to us by the jar's manifest. It is not a
 * public API, so any failure just leaves the scalar kernels in use, which give the same results.
 */
final class VectorModule {
    private VectorModule() {}

    /** Loads the module that the launcher names in the property geodesic.module, and tells whether it is there. */
    static boolean load() {
        String name = System.getProperty("geodesic.module", "");
        if (name.isEmpty()) {
            return false;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, name);
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return false;
        }
    }
}
