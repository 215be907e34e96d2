/** From the coordinates of any CRS to longitude and latitude, and back. Start at {@code LonLatFrame}. */
@NullMarked
package org.gtgeodesic.internal.crs;

import org.jspecify.annotations.NullMarked;
