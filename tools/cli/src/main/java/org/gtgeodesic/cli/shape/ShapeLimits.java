package org.gtgeodesic.cli.shape;

/** The sizes beyond which a geometry in a file is refused. */
public final class ShapeLimits {
    /** The most levels of brackets, or of parts within parts. */
    public static final int NESTING = 100;

    /** The heap, in megabytes. */
    public static final long HEAP_MB = Runtime.getRuntime().maxMemory() >> 20;

    /** The most vertices and parts in one geometry of a file. Several may be on their way from reader to writer at once. */
    public static final long VERTICES = 2000 * HEAP_MB;

    /** Ends the message about a limit that grows with the heap. */
    public static final String LARGER_HEAP = "a larger heap, as with JAVA_OPTS=-Xmx4g, allows more";

    private ShapeLimits() {}

    /** Throws IllegalArgumentException if a geometry of so many vertices is too large to read. */
    public static void checkVertices(long count) {
        if (count > VERTICES) {
            throw new IllegalArgumentException(
                    "the geometry has more than " + VERTICES + " vertices and parts; " + LARGER_HEAP);
        }
    }
}
