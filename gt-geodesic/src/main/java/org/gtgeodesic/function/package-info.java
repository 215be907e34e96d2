/**
 * Geodesic filter functions for styles, CQL and WFS. GeoTools finds them by itself; nothing here is called directly.
 *
 * <p>A geometry is taken to be in the CRS that the feature's schema gives it. Lengths are metres, or text with a unit.
 * A null argument gives null.
 */
@NullMarked
package org.gtgeodesic.function;

import org.jspecify.annotations.NullMarked;
