/** Writes features as text, CSV, GeoJSON or SVG, to a destination that gets all of them or nothing. */
@NullMarked
package org.gtgeodesic.cli.write;

import org.jspecify.annotations.NullMarked;
