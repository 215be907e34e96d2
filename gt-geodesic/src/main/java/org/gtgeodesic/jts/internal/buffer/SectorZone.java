package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.jts.Sector;

/** The places between two distances and two azimuths from a centre. */
record SectorZone(Place centre, Sector sector, BufferContext context) implements Zone {
    /** In least radii of curvature: the longest part of a side. */
    private static final double LONGEST = 0.1;

    SectorZone {
        double checked = sector.sweep() < 360 ? sector.radius() : sector.innerRadius();
        if (checked >= context.injectivityRadius()) {
            throw new IllegalArgumentException("a sector, or the hole of a ring, needs a radius below "
                    + (long) context.injectivityRadius() + " m, where geodesics from the centre meet again, but it is "
                    + checked + " m");
        }
    }

    @Override
    public void trace(FrontTracer tracer) {
        double start = sector.startAzimuth();
        double end = sector.sweep() < 360 ? start + sector.sweep() : start;
        if (sector.radius() < context.metric().halfMeridian()) {
            traceArc(sector.radius(), 0, start, end, tracer);
        }
        if (sector.innerRadius() > 0) {
            traceArc(sector.innerRadius(), 180, start, end, tracer);
        }
        if (sector.sweep() < 360) {
            traceSide(start, false, tracer);
            traceSide(end, true, tracer);
        }
    }

    /** Traces an arc that faces at an angle to the geodesics from the centre. */
    private void traceArc(double radius, double turn, double start, double end, FrontTracer tracer) {
        Front fan = new Front.Fan(centre.facing(start), sector.sweep(), radius, context.surface());
        Front arc = new Front() {
            @Override
            public Position at(double t) {
                return turned(fan.at(t), turn);
            }

            @Override
            public double bulge(double share) {
                return fan.bulge(share);
            }

            @Override
            public int leastParts() {
                return fan.leastParts();
            }
        };
        tracer.trace(arc, tracer.tip(corner(start, radius, turn)), tracer.tip(corner(end, radius, turn)));
    }

    private void traceSide(double azimuth, boolean facesRight, FrontTracer tracer) {
        double inner = sector.innerRadius();
        int parts = (int) Math.ceil(
                (sector.radius() - inner) / (LONGEST * context.surface().leastRadius()));
        double turn = facesRight ? 90 : -90;
        tracer.trace(
                new Front.Spoke(centre.facing(azimuth), inner, sector.radius(), facesRight, parts, context.surface()),
                tracer.tip(corner(azimuth, inner, turn)),
                tracer.tip(corner(azimuth, sector.radius(), turn)));
    }

    private Position corner(double azimuth, double radius, double turn) {
        Position start = centre.facing(azimuth);
        return turned(radius == 0 ? start : context.surface().advance(start, radius), turn);
    }

    private static Position turned(Position position, double turn) {
        return new Position(position.lon(), position.lat(), position.azimuth() + turn);
    }

    @Override
    public boolean buries(FrontPoint start, FrontPoint end, double bulge) {
        return false;
    }

    @Override
    public double clearance(double lon, double lat) {
        Geodesic sight = context.surface().inverse(centre.lon(), centre.lat(), lon, lat);
        double distance = sight.distance();
        double outside = distance - sector.radius();
        if (sector.innerRadius() > 0) {
            outside = Math.max(outside, sector.innerRadius() - distance);
        }
        if (sector.sweep() < 360) {
            double half = sector.sweep() / 2;
            double beyond = Math.abs(Trig.normalize(sight.azimuth1() - sector.startAzimuth() - half)) - half;
            // Geodesics spread at least as they do on the sphere that is as curved as the equator.
            double radius = context.metric().spheroid().polarRadius();
            double spread = radius * Math.sin(Math.min(Math.PI, distance / radius));
            outside = Math.max(outside, spread * Trig.sin(Math.max(-90, Math.min(90, beyond))));
        }
        return outside / context.deviation();
    }
}
