/**
 * The work behind the processes. It is not API, and may change in any release. Each package uses only those before it:
 * {@code host}, {@code input}, {@code run}, {@code render}, {@code operation}, {@code catalogue}.
 */
@NullMarked
package org.gtgeodesic.wps.internal;

import org.jspecify.annotations.NullMarked;
