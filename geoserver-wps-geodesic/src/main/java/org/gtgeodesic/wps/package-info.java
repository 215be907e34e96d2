/**
 * The {@code geodesic:} processes, found through {@link org.geotools.process.Processors}.
 *
 * <p>A process is a list of inputs and an operation on one row; see {@code Catalogue}. The processes that take no
 * layer run the same operations on a single row made of their inputs. {@code Pipeline} applies an operation to a
 * layer: it finds every error first, then returns a collection that computes its features as they are read.
 *
 * <p>Every literal input is a string, because GeoServer silently replaces a number that it cannot read with the
 * default. Bad input throws {@link org.geotools.process.ProcessException} with a message meant for the user.
 */
@NullMarked
package org.gtgeodesic.wps;

import org.jspecify.annotations.NullMarked;
