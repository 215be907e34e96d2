/** The length of a geometry, and the area that densifying would draw. Start at {@code GeometryMeasurer}. */
@NullMarked
package org.gtgeodesic.jts.internal.measure;

import org.jspecify.annotations.NullMarked;
