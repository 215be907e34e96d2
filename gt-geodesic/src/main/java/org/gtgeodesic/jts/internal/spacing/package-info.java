/** Where along an edge its vertices go, and how many there will be. Start at {@code EdgeDivision}. */
@NullMarked
package org.gtgeodesic.jts.internal.spacing;

import org.jspecify.annotations.NullMarked;
