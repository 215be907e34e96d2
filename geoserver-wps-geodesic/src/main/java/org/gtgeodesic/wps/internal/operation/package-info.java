/**
 * What each process does with one row. A process that takes no layer runs on a single row made of its inputs. Start at
 * {@code MeasureOperation}, the shortest.
 */
@NullMarked
package org.gtgeodesic.wps.internal.operation;

import org.jspecify.annotations.NullMarked;
