package org.gtgeodesic.jts.internal.model;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;

/** The end of an edge, with longitude in x and latitude in y. It remembers its input, to come out bit for bit. */
public final class EdgeVertex extends CoordinateXYZM {
    private static final long serialVersionUID = 1L;

    private final @Nullable Coordinate source;
    private final boolean moved;

    public EdgeVertex(double lon, double lat, double z, double m, @Nullable Coordinate source) {
        this(lon, lat, z, m, source, false);
    }

    private EdgeVertex(double lon, double lat, double z, double m, @Nullable Coordinate source, boolean moved) {
        super(lon, lat, z, m);
        this.source = source;
        this.moved = moved;
    }

    /** Returns a vertex that stands for no input vertex. */
    public static EdgeVertex of(Coordinate lonLat) {
        return new EdgeVertex(lonLat.x, lonLat.y, lonLat.getZ(), lonLat.getM(), null);
    }

    /** Returns this vertex under another name of its longitude. */
    public EdgeVertex at(double lon) {
        return Math.abs(lon - x) < 180 ? this : new EdgeVertex(lon, y, getZ(), getM(), source, true);
    }

    /** Returns the position in the CRS that this vertex was read from, if any. */
    @Nullable
    Coordinate source() {
        return source;
    }

    /** Tells whether this vertex is whole turns away from its source. */
    boolean isMoved() {
        return moved;
    }

    public boolean isPole() {
        return Math.abs(y) == 90;
    }
}
