/**
 * The precise method: solutions and areas to round-off, with fast kernels for nearly round spheroids and general ones
 * for the rest. Start at {@code PreciseSolver}; {@code AuxiliarySphere} defines the symbols.
 */
@NullMarked
package org.gtgeodesic.core.internal.precise;

import org.jspecify.annotations.NullMarked;
