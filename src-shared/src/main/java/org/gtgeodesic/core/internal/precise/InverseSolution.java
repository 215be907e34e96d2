package org.gtgeodesic.core.internal.precise;

/** The shortest line that a kernel has just found. The symbols are those of {@link Shape}. */
public interface InverseSolution {
    double distance();

    double azimuth1();

    double azimuth2();

    /** Returns the arc on the auxiliary sphere, in radians. */
    double sigma();

    /** Returns omega - lambda, in radians. */
    double lag();
}
