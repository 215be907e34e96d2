/** What GeoServer's readers do to a layer, and what its writers need of a result. Start at {@code GeoJsonInput}. */
@NullMarked
package org.gtgeodesic.wps.internal.host;

import org.jspecify.annotations.NullMarked;
