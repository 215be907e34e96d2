/**
 * Geodesic edges, circles and measures for JTS geometries in any geographic or projected CRS.
 *
 * <p>{@link org.gtgeodesic.jts.GeodesicDensifier} and {@link org.gtgeodesic.jts.GeodesicMeasure} read a geometry by
 * the same rules:
 *
 * <ul>
 *   <li>An edge is the shortest geodesic between its vertices. Between exact antipodes it goes over the north pole.
 *   <li>An edge that spans 360 degrees at one latitude, or runs along a pole, is <em>map frame</em> and stays as drawn.
 *   <li>A ring bounds the side that {@link org.gtgeodesic.jts.Interior} selects. A ring with map frame, or with an
 *       edge on each side of the map, bounds what it encloses there, so
 *       world boxes, latitude bands and Antarctica keep their area.
 *   <li>Curves are linearised first. Heights play no part in lengths.
 * </ul>
 *
 * <p>Lengths are metres. Inputs are never changed. Bad input throws {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package org.gtgeodesic.jts;

import org.jspecify.annotations.NullMarked;
