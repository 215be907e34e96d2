package org.gtgeodesic.jts;

import static org.gtgeodesic.jts.GeodesicDistance.UNINTERRUPTED;

import java.io.Serializable;
import org.gtgeodesic.core.ClosestPoint;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Positions along a line, in metres from its start. {@link GeodesicDistance#along} makes it. Immutable, thread-safe and
 * serializable.
 *
 * <p>The parts of a multiline, or the rings of a polygon, follow one another with nothing for the gaps. A negative distance
 * counts back from the end, and one more than a millimetre beyond either end is refused. Z and M are interpolated.
 */
public final class GeodesicPath implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GeodesicDistance distances;
    private final Geometry line;
    private final transient OutlineIndex index;
    private final transient Chainage chainage;
    private final transient LineExtractor extractor;

    GeodesicPath(GeodesicDistance distances, Geometry line) {
        this.distances = distances;
        this.line = line;
        index = distances.indexOf(line);
        if (line.getDimension() < 1 || index.outline().arcs().isEmpty()) {
            throw new IllegalArgumentException(
                    "the " + line.getGeometryType() + " has no line or boundary to go along");
        }
        chainage = distances.chainage(index.outline());
        extractor = new LineExtractor(chainage, line);
    }

    /** Returns the length in metres. */
    public double length() {
        return chainage.length();
    }

    /** Returns the point at a distance, in the CRS. */
    public Point pointAt(double metres) {
        return extractor.point(chainage.after(chainage.fromStart("the distance", metres)));
    }

    /** Returns the point at a share of the length, from 0 to 1. */
    public Point pointAtFraction(double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new IllegalArgumentException("the fraction must be from 0 to 1, but is " + fraction);
        }
        return pointAt(fraction * length());
    }

    /** Returns the direction at a distance, in degrees from -180 to 180. At a vertex it is that of the next edge. */
    public double azimuthAt(double metres) {
        return chainage.position(chainage.after(chainage.fromStart("the distance", metres)))
                .azimuth();
    }

    /** Returns the closest point to a place in the CRS: how far along it is, and how far off and on which side the place. */
    public ClosestPoint locate(Point place) {
        return index.nearestBoundaries(distances.indexOf(place), 1, Double.POSITIVE_INFINITY, UNINTERRUPTED).stream()
                .findFirst()
                .map(chainage::locate)
                .orElseThrow(() -> new IllegalArgumentException("an empty point cannot be located"));
    }

    /**
     * Returns the part between two distances: its ends and the vertices between, with edges of the same type. It is a
     * multiline if it spans a gap. {@link GeodesicDensifier} makes it fit to draw.
     */
    public Geometry substring(double start, double end) {
        double from = chainage.fromStart("the start", start);
        double to = chainage.fromStart("the end", end);
        if (from > to) {
            throw new IllegalArgumentException(
                    "the start, at " + from + " m, must not be past the end, at " + to + " m");
        }
        return extractor.between(from, to);
    }

    private Object readResolve() {
        return new GeodesicPath(distances, line);
    }
}
