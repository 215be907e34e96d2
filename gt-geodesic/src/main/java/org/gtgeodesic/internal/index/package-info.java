/** Spatial indexes on the ellipsoid. Start at {@code NearestPoints}. */
@NullMarked
package org.gtgeodesic.internal.index;

import org.jspecify.annotations.NullMarked;
