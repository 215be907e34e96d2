/**
 * Carries values between Spark and the library, and holds no geodesy. Start at {@code Catalogue}, which gives each {@code
 * Signature}. On the driver a {@code SqlFunction} matches a call to one of them, and makes a {@code GeodesicCall}. That
 * travels to the executors, where its {@code Operation} does each row.
 */
@NullMarked
package org.gtgeodesic.spark.internal;

import org.jspecify.annotations.NullMarked;
