/**
 * What a geometry means on the ellipsoid: where each edge runs, and which side a ring bounds. Start at {@code Edge}
 * and {@code Ring}.
 */
@NullMarked
package org.gtgeodesic.jts.internal.model;

import org.jspecify.annotations.NullMarked;
