/**
 * The work behind the core's published classes, by subject. It is not API, and may change in any release. Each package
 * uses only those before it: {@code math}, {@code text}, {@code method}, {@code precise}, {@code vincenty},
 * {@code rk4}, {@code kivioja}, {@code rhumb}, {@code batch}.
 */
@NullMarked
package org.gtgeodesic.core.internal;

import org.jspecify.annotations.NullMarked;
