/** From edges and rings to JTS geometries in the CRS. Start at {@code GeometryDensifier}. */
@NullMarked
package org.gtgeodesic.jts.internal.draw;

import org.jspecify.annotations.NullMarked;
