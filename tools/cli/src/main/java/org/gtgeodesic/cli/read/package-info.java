/** Reads CSV and GeoJSON files as streams of features. {@code LayerFile} is the way in. */
@NullMarked
package org.gtgeodesic.cli.read;

import org.jspecify.annotations.NullMarked;
