package org.gtgeodesic.jts.internal.distance;

import java.util.List;
import java.util.function.Function;
import org.gtgeodesic.core.internal.segment.Capsule;
import org.gtgeodesic.core.internal.segment.Vector3;

/** A tight capsule round others: its axis is the line along which their ends are most spread. */
final class CapsuleFit {
    /** In proportion to a coordinate: covers the rounding of the fit. */
    private static final double ROUNDING = 2e-15;

    private final Vector3 centre;
    private final Vector3 direction;
    private final Capsule capsule;
    private final double middle;

    <T> CapsuleFit(List<T> items, Function<T, Capsule> bounds) {
        Vector3 origin = bounds.apply(items.get(0)).start();
        Moments moments = new Moments();
        for (T item : items) {
            moments.add(bounds.apply(item).start().minus(origin));
            moments.add(bounds.apply(item).end().minus(origin));
        }
        centre = origin.plus(moments.mean());
        direction = moments.principalDirection();
        double radius = 0;
        for (T item : items) {
            Capsule part = bounds.apply(item);
            radius = Math.max(
                    radius, Math.sqrt(Math.max(squaredAside(part.start()), squaredAside(part.end()))) + part.radius());
        }
        // The round ends of the capsule hold much, so the axis can stop short of the outermost points.
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (T item : items) {
            Capsule part = bounds.apply(item);
            reach(ends, part.start(), radius - part.radius());
            reach(ends, part.end(), radius - part.radius());
        }
        middle = (ends[0] + ends[1]) / 2;
        capsule = new Capsule(
                centre.plus(direction.times(Math.min(ends[0], middle))),
                centre.plus(direction.times(Math.max(ends[1], middle))),
                radius + ROUNDING * centre.length());
    }

    Capsule capsule() {
        return capsule;
    }

    boolean isInFirstHalf(Capsule part) {
        return along(part.start()) + along(part.end()) < 2 * middle;
    }

    private double along(Vector3 point) {
        return point.minus(centre).dot(direction);
    }

    private double squaredAside(Vector3 point) {
        Vector3 aside = point.minus(centre).minus(direction.times(along(point)));
        return aside.dot(aside);
    }

    /** Moves the ends of the axis out until it passes within a distance of a point. */
    private void reach(double[] ends, Vector3 point, double distance) {
        double play = Math.sqrt(Math.max(0, distance * distance - squaredAside(point)));
        ends[0] = Math.min(ends[0], along(point) + play);
        ends[1] = Math.max(ends[1], along(point) - play);
    }

    /** The first and second moments of some points. */
    private static final class Moments {
        /** The direction only has to be roughly right. */
        private static final int POWER_STEPS = 3;

        private int count;
        private double x;
        private double y;
        private double z;
        private double xx;
        private double xy;
        private double xz;
        private double yy;
        private double yz;
        private double zz;

        void add(Vector3 p) {
            count++;
            x += p.x();
            y += p.y();
            z += p.z();
            xx += p.x() * p.x();
            xy += p.x() * p.y();
            xz += p.x() * p.z();
            yy += p.y() * p.y();
            yz += p.y() * p.z();
            zz += p.z() * p.z();
        }

        Vector3 mean() {
            return new Vector3(x / count, y / count, z / count);
        }

        /** Returns a unit vector, by the power method from the row of the covariance that has the greatest variance. */
        Vector3 principalDirection() {
            Vector3 mean = mean();
            Vector3 ofX = new Vector3(xx, xy, xz).minus(mean.times(x));
            Vector3 ofY = new Vector3(xy, yy, yz).minus(mean.times(y));
            Vector3 ofZ = new Vector3(xz, yz, zz).minus(mean.times(z));
            Vector3 guess = ofX.x() >= Math.max(ofY.y(), ofZ.z()) ? ofX : ofY.y() >= ofZ.z() ? ofY : ofZ;
            for (int i = 0; i < POWER_STEPS; i++) {
                guess = new Vector3(ofX.dot(guess), ofY.dot(guess), ofZ.dot(guess));
                guess = guess.times(1 / guess.length());
            }
            return Double.isFinite(guess.length()) ? guess : new Vector3(1, 0, 0);
        }
    }
}
