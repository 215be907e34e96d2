package org.gtgeodesic.jts.internal.model;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;

/** The end of an edge, with longitude in x and latitude in y. It remembers its input, to come out bit for bit. */
public final class Node extends CoordinateXYZM {
    private static final long serialVersionUID = 1L;

    private final @Nullable Coordinate source;
    private final boolean moved;

    public Node(double lon, double lat, double z, double m, @Nullable Coordinate source) {
        this(lon, lat, z, m, source, false);
    }

    private Node(double lon, double lat, double z, double m, @Nullable Coordinate source, boolean moved) {
        super(lon, lat, z, m);
        this.source = source;
        this.moved = moved;
    }

    /** Returns a node that stands for no input vertex. */
    public static Node of(Coordinate lonLat) {
        return new Node(lonLat.x, lonLat.y, lonLat.getZ(), lonLat.getM(), null);
    }

    /** Returns this node under another name of its longitude. */
    public Node at(double lon) {
        return Math.abs(lon - x) < 180 ? this : new Node(lon, y, getZ(), getM(), source, true);
    }

    /** Returns the position in the CRS that this node was read from, if any. */
    @Nullable
    Coordinate source() {
        return source;
    }

    /** Tells whether this node is whole turns away from its source. */
    boolean isMoved() {
        return moved;
    }

    public boolean isPole() {
        return Math.abs(y) == 90;
    }
}
