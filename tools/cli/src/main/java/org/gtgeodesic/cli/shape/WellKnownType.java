package org.gtgeodesic.cli.shape;

/** The types of geometry, named as in WKT and numbered as in WKB. */
enum WellKnownType {
    POINT(1),
    LINESTRING(2),
    POLYGON(3),
    MULTIPOINT(4),
    MULTILINESTRING(5),
    MULTIPOLYGON(6),
    GEOMETRYCOLLECTION(7),
    CIRCULARSTRING(8),
    COMPOUNDCURVE(9),
    CURVEPOLYGON(10),
    MULTICURVE(11),
    MULTISURFACE(12);

    private final int code;

    WellKnownType(int code) {
        this.code = code;
    }

    static WellKnownType numbered(int code) {
        for (WellKnownType kind : values()) {
            if (kind.code == code) {
                return kind;
            }
        }
        throw new IllegalArgumentException("the type " + code + " is not a point, line, curve or polygon");
    }
}
