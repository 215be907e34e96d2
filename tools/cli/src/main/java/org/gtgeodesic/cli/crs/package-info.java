/** Reads a CRS as PROJ does, since files come from software built on it. Start at {@code CrsDefinitions}. */
@NullMarked
package org.gtgeodesic.cli.crs;

import org.jspecify.annotations.NullMarked;
