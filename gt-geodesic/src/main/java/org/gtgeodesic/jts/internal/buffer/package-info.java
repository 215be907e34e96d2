/**
 * Buffers, rings and sectors. Start at {@code Bufferer}.
 *
 * <p>The boundary of a buffer lies on <em>fronts</em>: the offset of each arc to either side, and the fan round each
 * vertex. That holds at any distance on any body, however the fronts fold. {@code FrontTracer} draws the parts of them that
 * are not plainly buried, in longitude and latitude. They divide the map into faces, and the exact distance of one point
 * tells whether a face is in the result. {@code Placement} then moves the polygons to the CRS. Of a crowded
 * source, {@code Heartland} first rules out the arcs that are far from the boundary.
 */
@NullMarked
package org.gtgeodesic.jts.internal.buffer;

import org.jspecify.annotations.NullMarked;
