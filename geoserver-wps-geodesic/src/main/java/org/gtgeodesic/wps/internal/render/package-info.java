/** What a process needs to serve as a rendering transformation in a style. Start at {@code MapQuery}. */
@NullMarked
package org.gtgeodesic.wps.internal.render;

import org.jspecify.annotations.NullMarked;
