package org.gtgeodesic.jts.internal.buffer;

/** A part of the globe whose boundary lies on fronts, with the zone behind each of them. */
interface Zone {
    /** Has every front traced. Together they must form closed curves. */
    void trace(FrontTracer tracer);

    /**
     * Tells whether a curve is surely deeper in the zone than the deviation, so that no drawn front can uncover it.
     *
     * @param bulge how far in space the curve may stray from the chord between its ends
     */
    boolean buries(FrontPoint start, FrontPoint end, double bulge);

    /** Tells whether all within a distance of a tip is buried because of where the tip is: on land, as one side of each ring is, or deep in a crowd. */
    default boolean fills(FrontPoint tip, double reach) {
        return false;
    }

    /**
     * Tells how far outside the zone a place is, in deviations: negative within. Beyond 1 and -1, which are sure, the
     * figure need not be exact.
     */
    double clearance(double lon, double lat);
}
