/**
 * Edges that are straight in the CRS. They stay where they were drawn, so cutting and repairing them is plane geometry,
 * and only their measures need the ellipsoid. Start at {@code StraightDensifier} and {@code StraightMeasurer}.
 */
@NullMarked
package org.gtgeodesic.jts.internal.straight;

import org.jspecify.annotations.NullMarked;
