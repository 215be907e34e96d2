/**
 * Geodesic filter functions for styles, CQL and WFS. GeoTools finds them by itself; nothing here is called directly.
 *
 * <p>An attribute is in the CRS of its layer, and a literal in its own. Lengths are metres, or text with a unit.
 * A null argument gives null.
 */
@NullMarked
package org.gtgeodesic.function;

import org.jspecify.annotations.NullMarked;
