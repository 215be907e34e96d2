/** Plumbing that this project's own modules share. It is not API, and may change in any release. */
@NullMarked
package org.gtgeodesic.internal;

import org.jspecify.annotations.NullMarked;
