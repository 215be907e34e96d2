package org.gtgeodesic.internal;

/** Keys by which the command line and the processes spare each other work. WPS clients cannot send them. */
public final class CallerHints {
    /**
     * An input key. If true, the layer is read once, errors come from the result's iterator, and the limits on a whole
     * request do not apply. The caller must hold back its output until the last feature.
     */
    public static final String ONE_PASS = "geodesic:one_pass";

    /** An input key. If true, a geometry that is optional is left null. */
    public static final String NO_GEOMETRY = "geodesic:no_geometry";

    /** A key in the result's metadata. True where the attributes say all that the geometry does. */
    public static final String GEOMETRY_IS_OPTIONAL = "geodesic:geometry_is_optional";

    /** A key in a feature's user data: why its reader could not make its geometry. Such a row is a bad row. */
    public static final String PROBLEM = "geodesic:problem";

    private CallerHints() {}

    /** Tells whether a key of a process's input map is a hint. */
    public static boolean isHint(String key) {
        return key.equals(ONE_PASS) || key.equals(NO_GEOMETRY);
    }
}
