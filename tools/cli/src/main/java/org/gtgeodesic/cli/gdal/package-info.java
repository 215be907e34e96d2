/** The adapter to GDAL's programs, which read and write the formats of GIS software for us. Start at {@code Gdal}. */
@NullMarked
package org.gtgeodesic.cli.gdal;

import org.jspecify.annotations.NullMarked;
