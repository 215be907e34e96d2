package org.gtgeodesic.function.internal;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.jspecify.annotations.Nullable;

/** What the functions need for one CRS. Setting it up costs more than most calls, so a function keeps it. */
record CrsCalculators(
        @Nullable CoordinateReferenceSystem crs,
        LonLatFrame frame,
        GeodesicSolver solver,
        GeodesicDensifier densifier,
        GeodesicMeasure measure,
        GeodesicDistance distance,
        GeodesicBuffer buffer) {

    static CrsCalculators of(@Nullable CoordinateReferenceSystem crs) {
        LonLatFrame frame = LonLatFrame.of(crs);
        return new CrsCalculators(
                crs,
                frame,
                GeodesicSolver.of(frame.spheroid()),
                GeodesicDensifier.of(crs),
                GeodesicMeasure.of(crs),
                GeodesicDistance.of(crs),
                GeodesicBuffer.of(crs));
    }
}
