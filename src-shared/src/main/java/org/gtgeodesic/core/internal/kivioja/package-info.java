/** Kivioja's method of 1971, and Thomas and Featherstone's extension of it. Start at {@code KiviojaTracer}. */
@NullMarked
package org.gtgeodesic.core.internal.kivioja;

import org.jspecify.annotations.NullMarked;
