/** Reads CSV and GeoJSON files as streams of features. {@link org.gtgeodesic.cli.read.Layer} is the way in. */
@NullMarked
package org.gtgeodesic.cli.read;

import org.jspecify.annotations.NullMarked;
