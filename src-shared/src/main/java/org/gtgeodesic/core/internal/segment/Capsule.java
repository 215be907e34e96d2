package org.gtgeodesic.core.internal.segment;

/** The points in space that are within a radius of a straight axis. It hugs a line far better than a box or a ball. */
public class Capsule {
    private final double x;
    private final double y;
    private final double z;
    private final double dx;
    private final double dy;
    private final double dz;
    private final double radius;

    /** Makes a capsule that is wider than asked by the error of {@link #gapTo} between axes that are nearly parallel. */
    public Capsule(Vector3 start, Vector3 end, double radius) {
        x = start.x();
        y = start.y();
        z = start.z();
        dx = end.x() - x;
        dy = end.y() - y;
        dz = end.z() - z;
        this.radius = radius + 1e-7 * chord();
    }

    public final Vector3 start() {
        return new Vector3(x, y, z);
    }

    public final Vector3 end() {
        return new Vector3(x + dx, y + dy, z + dz);
    }

    public final double radius() {
        return radius;
    }

    /** Returns the length of the axis. */
    public final double chord() {
        return Math.sqrt(squaredChord());
    }

    private double squaredChord() {
        return dx * dx + dy * dy + dz * dz;
    }

    public final boolean isPoint() {
        return radius == 0;
    }

    /** Returns the greatest distance from a point to any point of this capsule. */
    public final double reachFrom(Vector3 point) {
        double px = x - point.x();
        double py = y - point.y();
        double pz = z - point.z();
        double toStart = px * px + py * py + pz * pz;
        double toEnd = (px + dx) * (px + dx) + (py + dy) * (py + dy) + (pz + dz) * (pz + dz);
        return Math.sqrt(toStart > toEnd ? toStart : toEnd) + radius;
    }

    /** Returns the point of the axis that is nearest to a point. */
    public final Vector3 nearest(Vector3 point) {
        double along = share((point.x() - x) * dx + (point.y() - y) * dy + (point.z() - z) * dz, squaredChord());
        return new Vector3(x + along * dx, y + along * dy, z + along * dz);
    }

    public final double distanceFromAxis(Vector3 point) {
        return nearest(point).distance(point);
    }

    /** Returns the least distance to another capsule, which is negative if they overlap. */
    public final double gapTo(Capsule other) {
        double px = other.x - x;
        double py = other.y - y;
        double pz = other.z - z;
        double own = squaredChord();
        double theirs = other.squaredChord();
        double onOwn = px * dx + py * dy + pz * dz;
        double onTheirs = px * other.dx + py * other.dy + pz * other.dz;
        double shared = dx * other.dx + dy * other.dy + dz * other.dz;
        // The closest points of the two lines, each in turn brought back onto its axis.
        double s = own == 0 ? 0 : share(onOwn * theirs - onTheirs * shared, own * theirs - shared * shared);
        double t = share(s * shared - onTheirs, theirs);
        s = share(t * shared + onOwn, own);
        double gx = px + t * other.dx - s * dx;
        double gy = py + t * other.dy - s * dy;
        double gz = pz + t * other.dz - s * dz;
        return Math.sqrt(gx * gx + gy * gy + gz * gz) - radius - other.radius;
    }

    /** Returns a quotient, kept between 0 and 1. */
    private static double share(double part, double whole) {
        return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
    }
}
