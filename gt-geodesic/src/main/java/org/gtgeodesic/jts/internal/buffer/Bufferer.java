package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.jts.Sector;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.outline.OutlineReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Draws the buffers and sectors of one call, and shares out the deviation among the steps. */
public final class Bufferer {
    /** The shares of the deviation. Tracing has that for placing too, where the CRS is geographic. */
    private static final double REPAIRING = 0.04;

    private static final double THINNING = 0.2;
    private static final double PLACING = 0.15;
    private static final double TRACING = 0.75;

    private final BufferOptions options;
    private final MapDomain domain;
    private final OutlineReader reader;
    private final List<MapFrame> frames;
    private final SourceRepairer repairer;
    private final Runnable checkpoint;

    /** Geometries that are buffered as one, by a distance that is not zero. */
    private record Group(List<Geometry> members, double distance, BufferContext context) {
        long forecast(BufferOptions options) {
            return members.stream()
                    .mapToLong(member -> VertexForecast.ofBuffer(member, distance, options))
                    .sum();
        }
    }

    public Bufferer(BufferOptions options, Runnable checkpoint) {
        this(options, new Envelope(-180, 180, -90, 90), checkpoint);
    }

    /** Draws only what is in a window of longitude and latitude. The rest costs no vertices. */
    public Bufferer(BufferOptions options, Envelope window, Runnable checkpoint) {
        this.options = options;
        this.checkpoint = checkpoint;
        domain = MapDomain.of(options.frame(), options.antimeridian());
        reader = new OutlineReader(options.frame(), options.metric(), options.interior(), options.lineType());
        frames = MapFrame.of(window, domain.west(), options.metric(), reader.surface());
        repairer = new SourceRepairer(options, checkpoint);
    }

    /** Returns the union of the buffers of some geometries, of which the first gives the factory. */
    public Geometry buffer(List<? extends Geometry> geometries, double[] distances, Warnings warnings) {
        GeometryFactory factory = geometries.get(0).getFactory();
        List<Group> groups = new ArrayList<>();
        Map<Double, Group> growing = new HashMap<>();
        List<Geometry> unmoved = new ArrayList<>();
        for (int i = 0; i < distances.length; i++) {
            double distance = Checks.finite("the distance", distances[i]);
            if (distance == 0) {
                Geometry polygons = SourceRepairer.polygonsOf(geometries.get(i));
                unmoved.add(repairer.densified(polygons, domain, options.deviationAt(0), warnings));
                continue;
            }
            Group group = group(geometries.get(i), distance, warnings);
            // Geometries that grow by one distance are drawn as one, so that each buries the fronts of the others.
            Group same = distance > 0 ? growing.putIfAbsent(distance, group) : null;
            if (same == null) {
                groups.add(group);
            } else {
                same.members.addAll(group.members);
            }
        }
        List<Polygon> parts = new ArrayList<>(draw(groups, factory));
        unmoved.forEach(polygonal -> parts.addAll(Geometries.polygons(polygonal)));
        boolean isMerged = unmoved.isEmpty() || geometries.size() == 1;
        return polygonal(isMerged ? parts : Overlays.union(parts, checkpoint), factory);
    }

    private Group group(Geometry geometry, double distance, Warnings warnings) {
        double deviation = options.deviationFor(distance, Math.abs(distance));
        BufferContext context = context(deviation);
        context.allowSource(geometry.getNumPoints());
        List<Geometry> members = repairer.members(geometry, distance, REPAIRING * deviation, warnings);
        return new Group(new ArrayList<>(members), distance, context);
    }

    private List<Polygon> draw(List<Group> groups, GeometryFactory factory) {
        List<Polygon> polygons = new ArrayList<>();
        long vertices = 0;
        for (Group group : groups) {
            long forecast = group.context.boundsLength() ? group.forecast(options) : 0;
            for (Polygon polygon : withinLimit(context -> draw(group, context), group.context, forecast)) {
                vertices += polygon.getNumPoints();
                group.context.allow(vertices);
                polygons.add(polygon);
            }
        }
        if (polygons.isEmpty()) {
            return polygons;
        }
        Group finest = Collections.min(groups, Comparator.comparingDouble(group -> group.context.deviation()));
        Geometry first = groups.stream()
                .flatMap(group -> group.members.stream())
                .filter(member -> !member.isEmpty())
                .findFirst()
                .orElseThrow();
        return place(
                groups.size() > 1 ? Overlays.union(polygons, checkpoint) : polygons,
                first,
                false,
                new CoordinateFormat(factory, false, false),
                finest.context);
    }

    /** Returns the sectors round a point or a multipoint, with the Z and M of their centres. */
    public Geometry sector(Geometry centres, Sector sector) {
        List<CoordinateSequence> points = centresOf(centres);
        CoordinateFormat format = CoordinateFormat.of(centres.getFactory(), points);
        if (sector.radius() == sector.innerRadius() || points.isEmpty()) {
            return centres.getFactory().createPolygon();
        }
        BufferContext context = context(sector);
        List<Polygon> polygons = new ArrayList<>();
        long vertices = 0;
        long forecast = VertexForecast.ofSector(centres, sector, options) / points.size();
        for (CoordinateSequence point : points) {
            EdgeVertex centre = domain.read(point, 0);
            for (Polygon polygon : withinLimit(spaced -> draw(centre, sector, spaced), context, forecast)) {
                vertices += polygon.getNumPoints();
                context.allow(vertices);
                polygons.add(raised(polygon, centre, format));
            }
        }
        return polygonal(place(polygons, centres, points.size() > 1, format, context), centres.getFactory());
    }

    private static List<CoordinateSequence> centresOf(Geometry centres) {
        if (!(centres instanceof Point || centres instanceof MultiPoint)) {
            throw new IllegalArgumentException(
                    "the centre of a sector must be a Point or a MultiPoint, but is a " + centres.getGeometryType());
        }
        return Geometries.parts(centres).stream()
                .map(point -> ((Point) point).getCoordinateSequence())
                .toList();
    }

    private BufferContext context(Sector sector) {
        return context(options.deviationFor(sector.radius(), sector.radius() - sector.innerRadius()));
    }

    private BufferContext context(double deviation) {
        return new BufferContext(
                options.metric(), reader.surface(), deviation, options.maxLength(), options.maxVertices(), checkpoint);
    }

    private BufferContext tracing(BufferContext context) {
        return context.share(options.frame().isGeographic() ? TRACING : TRACING - PLACING);
    }

    /** Where the longest segment may call for too many vertices, a drawing without it shows that before they are made. */
    private List<Polygon> withinLimit(
            Function<BufferContext, List<Polygon>> drawing, BufferContext context, long forecast) {
        if (forecast >= context.maxVertices() && context.boundsLength()) {
            double needed = drawing.apply(context.withAnyLength()).stream()
                            .flatMap(polygon -> Geometries.rings(polygon).stream())
                            .mapToDouble(this::lengthOffTheSeam)
                            .sum()
                    / context.maxLength();
            if (needed > context.maxVertices()) {
                throw new VertexLimitException(needed, context.maxVertices());
            }
        }
        return drawing.apply(context);
    }

    private double lengthOffTheSeam(CoordinateSequence ring) {
        return IntStream.range(1, ring.size())
                .filter(i -> ring.getX(i) != ring.getX(i - 1) || !domain.isSeam(ring.getX(i)))
                .mapToDouble(i -> options.metric().distance(ring.getCoordinate(i - 1), ring.getCoordinate(i)))
                .sum();
    }

    /** A polygon shrinks to what is left when the rest of the globe grows. */
    private List<Polygon> draw(Group group, BufferContext context) {
        boolean shrinks = group.distance < 0;
        double distance = options.reach(group.distance);
        Source source = Source.read(group.members, reader, context);
        Heartland heartland = Heartland.of(source, distance, options.cap(), context);
        BufferContext tracing = tracing(context);
        List<Polygon> polygons = new ArrayList<>();
        for (MapFrame frame : frames) {
            Skeleton skeleton =
                    new Skeleton(source, heartland, distance, options.cap(), frame, context.share(THINNING));
            Zone zone = new BufferZone(
                    skeleton, (lon, lat) -> source.covers(lon, lat) != shrinks, heartland, distance, tracing);
            polygons.addAll(draw(zone, shrinks, frame, tracing));
        }
        return polygons;
    }

    private List<Polygon> draw(Coordinate centre, Sector sector, BufferContext context) {
        BufferContext tracing = tracing(context);
        Zone zone = new SectorZone(new Place(centre.x, centre.y), sector, tracing);
        return frames.stream()
                .flatMap(frame -> draw(zone, false, frame, tracing).stream())
                .toList();
    }

    private List<Polygon> draw(Zone zone, boolean outside, MapFrame frame, BufferContext tracing) {
        return new Arrangement(FrontTracer.strokesOf(zone, frame, tracing), frame, tracing)
                .union(face -> FaceLabeller.isOutside(face, zone, checkpoint), outside);
    }

    private static Polygon raised(Polygon polygon, EdgeVertex centre, CoordinateFormat format) {
        CoordinateFormat floating = new CoordinateFormat(polygon.getFactory(), format.hasZ(), format.hasM());
        return floating.polygon(Geometries.rings(polygon).stream()
                .map(ring -> Arrays.stream(ring.toCoordinateArray())
                        .map(vertex -> floating.create(vertex.x, vertex.y, centre.getZ(), centre.getM()))
                        .toArray(Coordinate[]::new))
                .toList());
    }

    private List<Polygon> place(
            List<Polygon> lonLat, Geometry like, boolean mayOverlap, CoordinateFormat format, BufferContext context) {
        if (lonLat.isEmpty()) {
            return lonLat;
        }
        boolean runsOn = !domain.cuts() && domain.repeats();
        List<Polygon> moved = runsOn ? Overlays.runOn(lonLat, domain.west(), firstLongitude(like)) : lonLat;
        List<Polygon> parts = new Placement(domain, format, context.share(PLACING)).place(moved, mayOverlap || runsOn);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException(
                    "the result has no area in this CRS and precision; use a larger distance or a geographic CRS");
        }
        return parts;
    }

    private static Geometry polygonal(List<Polygon> parts, GeometryFactory factory) {
        return switch (parts.size()) {
            case 0 -> factory.createPolygon();
            case 1 -> parts.get(0);
            default -> factory.createMultiPolygon(parts.toArray(new Polygon[0]));
        };
    }

    private double firstLongitude(Geometry geometry) {
        return options.frame().toUnwrapped(Geometries.parts(geometry).get(0).getCoordinate()).x;
    }
}
