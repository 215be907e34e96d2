/**
 * The rk4 method: Runge-Kutta integration of equations that hold at the poles and vertices of a geodesic too. Start at
 * {@code Rk4Tracer}.
 */
@NullMarked
package org.gtgeodesic.core.internal.rk4;

import org.jspecify.annotations.NullMarked;
