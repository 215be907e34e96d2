/** Reads files as streams of features: CSV and GeoJSON itself, the rest through GDAL. {@code LayerFile} is the way in. */
@NullMarked
package org.gtgeodesic.cli.read;

import org.jspecify.annotations.NullMarked;
