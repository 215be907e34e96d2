/**
 * The inputs of the processes: how they are described, and how values, layers and columns are read. Every literal is a
 * string, because GeoServer silently replaces a number that it cannot read with the default. Start at {@code Inputs}.
 */
@NullMarked
package org.gtgeodesic.wps.internal.input;

import org.jspecify.annotations.NullMarked;
