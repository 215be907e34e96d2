package org.gtgeodesic.jts.internal.model;

/** A guess or a repair that the user is told of. A text has no quotes or angle brackets, which GeoServer would garble. */
public enum Warning {
    TAKEN_THE_SHORT_WAY("an edge drawn more than 180 degrees wide was taken the short way, across the edge of the map; "
            + "line_type=straight takes it as drawn"),
    BOX_OF_GEODESICS(
            "the top and bottom of a box more than 120 degrees wide were taken as geodesics, which run far nearer "
                    + "the pole; line_type=straight keeps them on their parallels"),
    TAKEN_AS_A_BAND(
            "a box nearly 360 degrees wide was taken as a band round the globe; if a thin strip across the edge "
                    + "of the map is meant, let its longitudes run on, as in 179.9 to 180.1"),
    TAKEN_BY_ITS_OUTSIDE("a ring drawn round more than half the globe was taken to bound the smaller part outside it; "
            + "line_type=straight takes the inside as drawn"),
    TAKEN_BY_ITS_LARGER_SIDE(
            "a ring drawn round more than half the globe was taken as drawn, although that is its larger side; "
                    + "interior=left takes the outside of a clockwise ring"),
    SHELL_AND_HOLE_SWAPPED("a hole round a pole is larger than its shell, so the area between the two was taken; "
            + "put the outer ring first if that is meant"),
    GEODESICS_CROSS("edges that do not cross as drawn do cross as geodesics, so the polygon was repaired; "
            + "line_type=straight keeps them as drawn"),
    RHUMB_LINES_CROSS("edges that do not cross as drawn do cross as rhumb lines, so the polygon was repaired; "
            + "line_type=straight keeps them as drawn"),
    RING_CROSSES_ITSELF("a ring crosses itself, so all that it winds round was counted, once; "
            + "mend the ring if that is not meant"),
    HOLE_OUTSIDE_SHELL("a hole reaches outside its shell, so only the part within the shell was taken away; "
            + "put the outer ring first, or mend the hole"),
    HOLES_OVERLAP("holes overlap, so what they share was taken away once; mend them if that is not meant"),
    PARTS_OVERLAP("parts overlap, so they were merged and what they share counts once; "
            + "make them separate features to count it twice"),
    WRAPS_ONTO_ITSELF(
            "the polygon is more than 360 degrees wide and overlaps itself on the globe, where it was counted "
                    + "once and may fill its own holes; clip it to 360 degrees if that is not meant"),
    CLOCKWISE_PARTS_OVERLAP(
            "a clockwise shell bounds the rest of the globe and so overlaps the other parts, which were "
                    + "merged with it; interior=smaller ignores the winding"),
    MEMBERS_OVERLAP("the members of a collection overlap and add up to more than the globe; "
            + "make them one multipolygon to count what they share once"),
    CROSSES_AS_DRAWN("a ring that jumps across the map crosses itself as drawn, so it was repaired; "
            + "line_type=geodesic takes such edges the short way"),
    CAME_OUT_EMPTY("the polygon has no area, or too little for its CRS and precision to show, so it came out empty"),
    AREA_NOT_KEPT(
            "read again with the same type of edge, the result has a different area, as the map bends or cuts its frame or "
                    + "cannot show a pole; line_type=straight keeps the area as drawn");

    private final String text;

    Warning(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
