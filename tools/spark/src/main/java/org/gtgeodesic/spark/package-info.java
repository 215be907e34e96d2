/** Geodesic functions for Spark SQL. {@link org.gtgeodesic.spark.GeodesicExtensions} adds them to a session. */
@NullMarked
package org.gtgeodesic.spark;

import org.jspecify.annotations.NullMarked;
