/** Measures the error of each method, and of GeoTools, against the reference tables. */
@NullMarked
package org.gtgeodesic.benchmarks.accuracy;

import org.jspecify.annotations.NullMarked;
