/** The command line, which runs the geodesic processes on files. Nothing here is a Java API. Bad input is a {@link org.geotools.process.ProcessException} with a finished message. */
@NullMarked
package org.gtgeodesic.cli;

import org.jspecify.annotations.NullMarked;
