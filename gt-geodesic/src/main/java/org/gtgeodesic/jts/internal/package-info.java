/**
 * The work behind the densifier and the measure. It is not API, and may change in any release. Each package uses only
 * those before it: {@code model}, {@code spacing}, {@code repair}, {@code draw}, {@code measure},
 * {@code straight}.
 */
@NullMarked
package org.gtgeodesic.jts.internal;

import org.jspecify.annotations.NullMarked;
