package org.gtgeodesic.core;

/** Thrown when the chosen method cannot give a right answer to a valid problem. The precise method always can. */
public final class MethodFailureException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param cause what the method does or cannot do, worded to follow its name
     */
    public MethodFailureException(GeodesicMethod method, String cause) {
        super("the " + method + " method " + cause + "; use the precise method");
    }
}
