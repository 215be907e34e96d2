/**
 * Geodesics on an ellipsoid of revolution, with no dependency beyond the JDK.
 *
 * <p>Longitude comes before latitude. Angles are degrees and lengths metres. Azimuths run clockwise from north and
 * are returned in [-180, 180]. Spheroids, solvers and tracers are immutable, thread-safe and serializable.
 *
 * <p>Bad input throws {@link java.lang.IllegalArgumentException}, whose message names the input and its value.
 */
@NullMarked
package org.gtgeodesic.core;

import org.jspecify.annotations.NullMarked;
