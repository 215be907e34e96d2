/**
 * Applies an operation to every row of a layer, with limits, progress and Dismiss. Every error is found before a
 * result is offered. Start at {@code Pipeline}.
 */
@NullMarked
package org.gtgeodesic.wps.internal.run;

import org.jspecify.annotations.NullMarked;
