/**
 * Distances and intersections between outlines, and positions along one. Start at {@code OutlineIndex} and {@code
 * Chainage}.
 */
@NullMarked
package org.gtgeodesic.jts.internal.distance;

import org.jspecify.annotations.NullMarked;
