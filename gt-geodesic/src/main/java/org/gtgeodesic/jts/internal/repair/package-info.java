/** From rings that are cut or cross to valid polygons. Start at {@code WindingPolygonizer}. */
@NullMarked
package org.gtgeodesic.jts.internal.repair;

import org.jspecify.annotations.NullMarked;
