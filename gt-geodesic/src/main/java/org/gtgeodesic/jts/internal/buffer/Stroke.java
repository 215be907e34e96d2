package org.gtgeodesic.jts.internal.buffer;

import org.locationtech.jts.geom.Coordinate;

/**
 * A line on the map.
 *
 * @param facing 1 if it is part of a front that faces to its right, -1 if to its left, and 0 if it is the map's frame
 */
@SuppressWarnings("ArrayRecordComponent") // JTS's noders take and give arrays.
record Stroke(Coordinate[] vertices, int facing) {}
