/** Arithmetic on angles in degrees, quadrature and argument checks. Start at {@code Trig}. */
@NullMarked
package org.gtgeodesic.core.internal.math;

import org.jspecify.annotations.NullMarked;
