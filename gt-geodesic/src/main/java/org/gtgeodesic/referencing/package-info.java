/** A drop-in replacement for GeoTools' geodetic calculator. */
@NullMarked
package org.gtgeodesic.referencing;

import org.jspecify.annotations.NullMarked;
