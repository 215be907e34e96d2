/** Writes features to a destination that gets all of them or nothing. {@code Output} is the way in. */
@NullMarked
package org.gtgeodesic.cli.write;

import org.jspecify.annotations.NullMarked;
