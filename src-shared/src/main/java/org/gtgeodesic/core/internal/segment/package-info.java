/**
 * Closest points and intersections, for geodesics and for any other smooth {@code Curve} on the spheroid. A curve is
 * divided into {@code Arc}s that are too short to surprise a root finder. Start at {@code Foot} and {@code ArcPair}.
 */
@NullMarked
package org.gtgeodesic.core.internal.segment;

import org.jspecify.annotations.NullMarked;
