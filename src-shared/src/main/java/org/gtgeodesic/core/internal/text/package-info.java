/** The grammar of numbers and angles as people write them. Start at {@code AngleText}. */
@NullMarked
package org.gtgeodesic.core.internal.text;

import org.jspecify.annotations.NullMarked;
