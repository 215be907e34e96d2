package org.gtgeodesic.core.internal.segment;

/** A smooth path on the spheroid. Its parameter runs from 0 to 1, and need not keep pace with its length. */
public interface Curve {
    /** Returns the point at a parameter. The ends come out bit for bit. */
    Position at(double t);

    /** Returns the length between two parameters of one {@link Arc}, the smaller first. */
    double length(double from, double to);

    /** Tells whether this is a shortest geodesic, with a parameter in proportion to its length. */
    boolean isGeodesic();
}
