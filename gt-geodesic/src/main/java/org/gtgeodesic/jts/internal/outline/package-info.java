/**
 * A geometry as the arcs of its true boundary and the faces that it covers, whatever its CRS and its type of edge.
 * Distances and buffers work on that alone. Start at {@code OutlineReader}.
 */
@NullMarked
package org.gtgeodesic.jts.internal.outline;

import org.jspecify.annotations.NullMarked;
