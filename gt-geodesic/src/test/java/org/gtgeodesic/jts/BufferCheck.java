package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Holds a buffer against distances that GeographicLib gives, by trying every edge of the source. */
final class BufferCheck {
    private static final int BLOCK = 32;

    private final Geodesic body;
    private final double leastRadius;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Spheroid spheroid;
    private final List<Polygon> polygons;

    /** In degrees: the cuts of published countries miss the antimeridian and the pole by up to this much. */
    private final double hair;

    private final Map<Double, Predicate<Coordinate>> covered = new HashMap<>();

    private record Piece(GeodesicLine line, double from, double to, Coordinate middle) {}

    private record Block(List<Piece> pieces, Coordinate centre, double radius) {}

    /** Takes a source in longitude and latitude with geodesic edges. Those along 180 degrees or a pole are no coast. */
    BufferCheck(Geometry source, Spheroid spheroid) {
        body = new Geodesic(spheroid.equatorialRadius(), spheroid.flattening());
        leastRadius = spheroid.polarRadius() * (1 - spheroid.flattening());
        this.spheroid = spheroid;
        polygons = Geometries.polygons(source);
        hair = source.getNumPoints() > 100 && source.getEnvelopeInternal().getWidth() > 359 ? 2e-3 : 0;
        for (Geometry part : Geometries.parts(source)) {
            if (part instanceof Point) {
                add(part.getCoordinate(), part.getCoordinate());
            }
            for (Coordinate[] edge : Shapes.segments(part)) {
                if (!(part instanceof Polygon && isFrame(edge, 180, hair))) {
                    add(edge[0], edge[1]);
                }
            }
        }
        for (int i = 0; i < pieces.size(); i += BLOCK) {
            List<Piece> some = pieces.subList(i, Math.min(pieces.size(), i + BLOCK));
            Piece centre = some.get(some.size() / 2);
            blocks.add(new Block(
                    some,
                    centre.middle,
                    some.stream()
                            .mapToDouble(piece -> between(piece, centre) + (piece.to - piece.from) / 2)
                            .max()
                            .orElseThrow()));
        }
    }

    BufferCheck(Geometry source) {
        this(source, Spheroid.WGS84);
    }

    /** Returns the test for a place being in polygons that are drawn in any turn of longitude. */
    static Predicate<Coordinate> inside(Geometry polygonal) {
        if (polygonal.isEmpty()) {
            return place -> false;
        }
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygonal);
        return place -> IntStream.rangeClosed(-2, 2)
                .anyMatch(turn -> locator.locate(new Coordinate(place.x + 360 * turn, place.y)) != Location.EXTERIOR);
    }

    static boolean isFrame(Coordinate[] edge, double seam, double hair) {
        return Arrays.stream(edge).allMatch(end -> Math.abs(Math.IEEEremainder(end.x - seam, 360)) <= hair)
                || Arrays.stream(edge).allMatch(end -> Math.abs(end.y) >= 90 - hair);
    }

    private void add(Coordinate p, Coordinate q) {
        GeodesicLine line = body.InverseLine(p.y, p.x, q.y, q.x);
        int count = 1 + (int) (line.Distance() / (0.03 * leastRadius));
        for (int i = 0; i < count; i++) {
            double from = line.Distance() * i / count;
            double to = line.Distance() * (i + 1) / count;
            pieces.add(new Piece(line, from, to, inSpace(end(line.Position((from + to) / 2)))));
        }
    }

    private double between(Piece one, Piece other) {
        GeodesicData p = one.line.Position((one.from + one.to) / 2);
        GeodesicData q = other.line.Position((other.from + other.to) / 2);
        return body.Inverse(p.lat2, p.lon2, q.lat2, q.lon2).s12;
    }

    private static Coordinate end(GeodesicData line) {
        return new Coordinate(line.lon2, line.lat2);
    }

    private Coordinate inSpace(Coordinate place) {
        double lon = Math.toRadians(place.x);
        double lat = Math.toRadians(place.y);
        double squared = Math.pow(1 - body.Flattening(), 2);
        double normal = body.EquatorialRadius() / Math.sqrt(1 - (1 - squared) * Math.pow(Math.sin(lat), 2));
        return new Coordinate(
                normal * Math.cos(lat) * Math.cos(lon),
                normal * Math.cos(lat) * Math.sin(lon),
                normal * squared * Math.sin(lat));
    }

    /** Returns the distance to the nearest edge, or a cap if that is less. */
    private double distance(Coordinate place, double cap) {
        Coordinate point = inSpace(place);
        double least = cap;
        for (Block block : blocks) {
            if (leastDistance(point, block.centre) - block.radius < least) {
                for (Piece piece : block.pieces) {
                    if (leastDistance(point, piece.middle) - (piece.to - piece.from) / 2 < least) {
                        least = Math.min(least, distance(piece, place, least));
                    }
                }
            }
        }
        return least;
    }

    /** Looks between the ends by false position, if the distance falls at one and rises at the other. */
    private double distance(Piece piece, Coordinate place, double toBeat) {
        double[] low = sight(piece, piece.from, place);
        if (low[1] - (piece.to - piece.from) >= toBeat) {
            return low[1];
        }
        double[] high = sight(piece, piece.to, place);
        double least = Math.min(low[1], high[1]);
        for (int i = 0; i < 20 && low[2] > 0 && high[2] < 0; i++) {
            double[] next = sight(piece, low[0] + (high[0] - low[0]) * low[2] / (low[2] - high[2]), place);
            least = Math.min(least, next[1]);
            if (Math.abs(next[2]) <= 1e-5 * next[1]) {
                break;
            }
            low = next[2] > 0 ? next : low;
            high = next[2] > 0 ? high : next;
        }
        return least;
    }

    /** Returns the distance along, the distance to the place, and how far ahead the place is. */
    private double[] sight(Piece piece, double along, Coordinate place) {
        GeodesicData foot = piece.line.Position(along);
        GeodesicData sight = body.Inverse(foot.lat2, foot.lon2, place.y, place.x);
        return new double[] {along, sight.s12, sight.s12 * Math.cos(Math.toRadians(sight.azi1 - foot.azi2))};
    }

    /** Returns how far a place is outside the true buffer, which is negative inside it. It is exact up to two deviations. */
    private double excess(Coordinate place, double distance, double deviation) {
        double reach = Math.abs(distance);
        if (covered.computeIfAbsent(reach, this::drawn).test(place) == distance > 0) {
            return -distance;
        }
        return Math.signum(distance) * (distance(place, reach + 2 * deviation) - reach);
    }

    /** Which side of the boundary a place is on matters only beyond the reach, so a rough drawing will do. */
    private Predicate<Coordinate> drawn(double reach) {
        GeodesicDensifier densifier =
                Shapes.DENSIFIER.withSpheroid(spheroid).withMaxDeviation(Math.min(reach / 4, 1e4));
        Predicate<Coordinate> inside = inside(
                polygons.isEmpty()
                        ? Shapes.FACTORY.createPolygon()
                        : densifier.densify(Shapes.FACTORY.buildGeometry(polygons)));
        // The gap between the two sides of a cut is land, as on Wrangel Island.
        return inside.or(place -> 180 - Math.abs(place.x) < hair
                && inside.test(new Coordinate(180 - hair, place.y))
                && inside.test(new Coordinate(hair - 180, place.y)));
    }

    /** No geodesic is shorter than the arc with its chord on a sphere as flat as the poles. */
    private double leastDistance(Coordinate p, Coordinate q) {
        double flattest = body.EquatorialRadius() / (1 - body.Flattening());
        double chord = p.distance3D(q);
        double sine = chord / (2 * flattest);
        return chord * (1 + sine * sine * (1.0 / 6 + sine * sine * 3 / 40));
    }

    /** Checks a buffer at the default deviation, and returns the share of that which it uses. */
    double check(Geometry buffer, double distance) {
        return check(buffer, distance, Math.max(1e-3, 1e-4 * Math.abs(distance)), 1);
    }

    /**
     * Checks that a buffer is valid, that its boundary is where it should be, and that it holds all that it should and no
     * more. Returns the share of the deviation that it uses.
     *
     * @param stride one segment in so many is checked
     */
    double check(Geometry buffer, double distance, double deviation, int stride) {
        Shapes.assertValid(buffer);
        List<Coordinate[]> segments = Shapes.segments(buffer);
        double worst = 0;
        for (int i = 0; i < segments.size(); i += stride) {
            Coordinate[] ends = segments.get(i);
            if (!isFrame(ends, 180, 0) && !isFrame(ends, 0, 0)) {
                for (Coordinate place : probes(ends[0], ends[1])) {
                    worst = Math.max(worst, checkOnBoundary(place, distance, deviation));
                }
            }
        }
        checkContents(inside(buffer), distance, deviation, Math.max(100, 2 * pieces.size()) / stride);
        return worst;
    }

    double checkOnBoundary(Coordinate place, double distance, double deviation) {
        double error = Math.abs(excess(place, distance, deviation));
        if (!(error <= deviation)) {
            assertThat(error).as("the boundary at %s", place).isLessThanOrEqualTo(deviation);
        }
        return error / deviation;
    }

    private List<Coordinate> probes(Coordinate p, Coordinate q) {
        GeodesicLine geodesic = body.InverseLine(p.y, p.x, q.y, q.x);
        LineSegment straight = new LineSegment(p, q);
        return List.of(
                p,
                straight.pointAlong(0.21),
                straight.pointAlong(0.5),
                straight.pointAlong(0.79),
                end(geodesic.Position(geodesic.Distance() / 2)));
    }

    /** Tries places just short of the distance from the source, just beyond it, and anywhere. */
    void checkContents(Predicate<Coordinate> inBuffer, double distance, double deviation, int trials) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < trials && !pieces.isEmpty(); i++) {
            Piece piece = pieces.get(random.nextInt(pieces.size()));
            boolean abeam = random.nextBoolean();
            GeodesicData foot = piece.line.Position(
                    abeam ? piece.from + random.nextDouble() * (piece.to - piece.from) : i % 2 * piece.line.Distance());
            double azimuth = abeam ? foot.azi2 + (random.nextBoolean() ? 90 : -90) : random.nextDouble(360);
            double reach = Math.abs(distance);
            double anywhere = random.nextDouble(i % 4 == 0 ? Math.PI * body.EquatorialRadius() : 3 * reach);
            for (double length : new double[] {reach - 1.01 * deviation, reach + 1.01 * deviation, anywhere}) {
                Coordinate place = end(body.Direct(foot.lat2, foot.lon2, azimuth, length));
                double excess = excess(place, distance, deviation);
                if (Math.abs(excess) > deviation && inBuffer.test(place) != excess < 0) {
                    throw new AssertionError("the buffer is wrong at " + place + ", which is outside by " + excess);
                }
            }
        }
    }
}
