package org.gtgeodesic.function;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.internal.LonLatFrame;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.jspecify.annotations.Nullable;

/** What the functions need for one CRS. Setting it up costs more than most calls, so a function keeps it. */
record Tools(
        @Nullable CoordinateReferenceSystem crs,
        LonLatFrame frame,
        GeodesicSolver solver,
        GeodesicDensifier densifier,
        GeodesicMeasure measure) {

    static Tools of(@Nullable CoordinateReferenceSystem crs) {
        LonLatFrame frame = LonLatFrame.of(crs);
        return new Tools(
                crs, frame, GeodesicSolver.of(frame.spheroid()), GeodesicDensifier.of(crs), GeodesicMeasure.of(crs));
    }
}
