/** Makes geometries from WKT, WKB and GeoJSON. {@code GeometryCell} and {@code GeoJsonGeometry} are the ways in. */
@NullMarked
package org.gtgeodesic.cli.shape;

import org.jspecify.annotations.NullMarked;
