/** The computing behind the calculator, and its positions in a CRS. It is not API. Start at {@code Engine}. */
@NullMarked
package org.gtgeodesic.referencing.internal;

import org.jspecify.annotations.NullMarked;
