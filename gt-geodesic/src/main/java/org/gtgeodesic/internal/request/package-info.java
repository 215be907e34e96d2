/**
 * What governs one request: the administrator's limits, and what differs for its caller. Start at {@code Limit} and
 * {@code Caller}.
 */
@NullMarked
package org.gtgeodesic.internal.request;

import org.jspecify.annotations.NullMarked;
