/**
 * What all methods share. A method implements {@code Solver} or {@code Tracer}, and an adapter makes the other from
 * it. Start at those two.
 */
@NullMarked
package org.gtgeodesic.core.internal.method;

import org.jspecify.annotations.NullMarked;
