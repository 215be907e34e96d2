/** Every process, described once: its inputs, its result and its operation. Start at {@code Catalogue}. */
@NullMarked
package org.gtgeodesic.wps.internal.catalogue;

import org.jspecify.annotations.NullMarked;
