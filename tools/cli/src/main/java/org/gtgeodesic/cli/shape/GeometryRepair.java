package org.gtgeodesic.cli.shape;

/** What was done to a geometry so that it could be read. */
public enum GeometryRepair {
    CLOSED_RING("a ring did not end where it starts, and was closed"),
    STRAIGHTENED_ARC("an arc was replaced by a segment for each 0.1 degree of its turn");

    private final String note;

    GeometryRepair(String note) {
        this.note = note;
    }

    /** Returns what to tell the user. */
    public String note() {
        return note;
    }
}
