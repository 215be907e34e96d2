/**
 * The {@code geodesic:} processes, found through {@link org.geotools.process.Processors}. Every literal input is a
 * string. Bad input throws {@link org.geotools.process.ProcessException} with a message meant for the user.
 */
@NullMarked
package org.gtgeodesic.wps;

import org.jspecify.annotations.NullMarked;
