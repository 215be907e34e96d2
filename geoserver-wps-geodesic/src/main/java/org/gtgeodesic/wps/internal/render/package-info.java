/**
 * What a process needs to serve as a rendering transformation in a style. {@code MapQuery} says which features to
 * read; for how they are drawn, start at {@code MapPainter}.
 */
@NullMarked
package org.gtgeodesic.wps.internal.render;

import org.jspecify.annotations.NullMarked;
