package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;

/** A curve on which the boundary of a zone may lie. Its parameter runs from 0 to 1. */
interface Front {
    /** Returns a point, with the azimuth that faces away from the zone. */
    Position at(double t);

    /** Returns how far in space a share of this front can stray from its chord. */
    double bulge(double share);

    /** Returns into how many equal parts it must be cut, for each to bend in a simple way. */
    int leastParts();

    /** The ends of the geodesics that leave a centre through an angle, clockwise if that is positive. */
    record Fan(Position first, double sweep, double radius, Surface surface) implements Front {
        /** In degrees: the widest part of a small circle. Geodesics that go far spread unevenly, and get less. */
        private static final double WIDEST = 45;

        @Override
        public Position at(double t) {
            return surface.advance(new Position(first.lon(), first.lat(), first.azimuth() + t * sweep), radius);
        }

        @Override
        public double bulge(double share) {
            double angle = Math.toRadians(share * sweep);
            return radius * unevenness() * angle * angle / 8;
        }

        @Override
        public int leastParts() {
            return (int) Math.ceil(Math.abs(sweep) * unevenness() / WIDEST);
        }

        private double unevenness() {
            return 1.1 + radius / surface.leastRadius();
        }
    }

    /** The ends of the perpendiculars to the right of an arc, followed forwards or backwards between two shares of it. */
    record Offset(Stretch stretch, boolean forwards, double from, double to, double distance, Surface surface)
            implements Front {
        Offset(Stretch stretch, boolean forwards, double distance, Surface surface) {
            this(stretch, forwards, 0, 1, distance, surface);
        }

        @Override
        public Position at(double t) {
            double share = from + t * (to - from);
            Position foot = stretch.arc.at(forwards ? share : 1 - share);
            return surface.advance(
                    new Position(foot.lon(), foot.lat(), foot.azimuth() + (forwards ? 90 : -90)), distance);
        }

        /** The offset of a curve that turns can run backwards for a while, by as much as its perpendiculars swing. */
        @Override
        public double bulge(double part) {
            double share = part * Math.abs(to - from);
            double length = share * stretch.arc.chord();
            double radius = surface.leastRadius();
            return length * length / (4 * radius) * (1 + distance / radius)
                    + (length + distance) * stretch.turn * share;
        }

        @Override
        public int leastParts() {
            return 1;
        }
    }

    /** A geodesic between two distances from its start, which faces to its right or its left. */
    record Spoke(Position start, double from, double to, boolean facesRight, int leastParts, Surface surface)
            implements Front {
        @Override
        public Position at(double t) {
            Position on = surface.advance(start, from + t * (to - from));
            return new Position(on.lon(), on.lat(), on.azimuth() + (facesRight ? 90 : -90));
        }

        @Override
        public double bulge(double share) {
            double length = share * (to - from);
            return length * length / (7 * surface.leastRadius());
        }
    }
}
