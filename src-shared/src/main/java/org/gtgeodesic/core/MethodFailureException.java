package org.gtgeodesic.core;

/** Thrown when the chosen method cannot give a right answer to a valid problem. The precise method always can. */
public final class MethodFailureException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    MethodFailureException(GeodesicMethod method, String cause) {
        super("the " + method + " method " + cause + "; use the precise method");
    }
}
