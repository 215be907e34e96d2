/** Vincenty's formulae of 1975. Start at {@code VincentySolver}. */
@NullMarked
package org.gtgeodesic.core.internal.vincenty;

import org.jspecify.annotations.NullMarked;
