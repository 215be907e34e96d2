/**
 * Geodesic edges, circles and measures for JTS geometries in any geographic or projected CRS.
 *
 * <p>{@link org.gtgeodesic.jts.GeodesicDensifier} and {@link org.gtgeodesic.jts.GeodesicMeasure} read a geometry by
 * the same rules. With {@link org.gtgeodesic.jts.LineType#STRAIGHT} edges it means just what it shows on its map. With
 * geodesic ones, which are the default:
 *
 * <ul>
 *   <li>An edge is the shortest geodesic between its vertices. Between exact antipodes it goes over the north pole.
 *   <li>An edge along a pole, and the top or bottom of a box that spans all or half of the longitudes, is <em>map
 *       frame</em> and stays as drawn. (180, y) beside (-180, y) is one point where the path carries on across.
 *   <li>A ring bounds the side that {@link org.gtgeodesic.jts.Interior} selects. A ring with map frame, or that reaches
 *       both sides of the map, bounds what it encloses there, so world boxes, bands and Antarctica keep their area.
 * </ul>
 *
 * <p>{@link org.gtgeodesic.jts.LineType#RHUMB} edges follow the same rules, but never pass over a pole: between opposite
 * meridians they go the way that they are drawn.
 *
 * <p>A polygon covers all that its shell winds round and no hole does, and the parts of a multipolygon count once where
 * they overlap. Where that is a repair, or a reading is a guess, both classes can give a warning.
 *
 * <p>Curves are linearised first. Lengths are metres, and ignore heights. Inputs are never changed. Bad input throws
 * {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package org.gtgeodesic.jts;

import org.jspecify.annotations.NullMarked;
