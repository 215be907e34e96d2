/**
 * Rhumb lines. Start at {@link org.gtgeodesic.core.internal.rhumb.RhumbLines}.
 *
 * <p>A rhumb line is straight in longitude and isometric latitude psi, so all that is needed of it is how the meridian
 * arc, psi and the area change between two parallels. Each change is taken as a divided difference, in a form that
 * does not cancel. A line that runs nearly east or west therefore loses no digits, and one along a parallel is no
 * special case.
 */
@NullMarked
package org.gtgeodesic.core.internal.rhumb;

import org.jspecify.annotations.NullMarked;
