/** Keeps rows to be read again: a few in memory, and the rest in a temporary file. Start at {@code Spool}. */
@NullMarked
package org.gtgeodesic.wps.internal.spool;

import org.jspecify.annotations.NullMarked;
