package org.gtgeodesic.jts.internal.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Roots;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the stretches of a polygon's rings that are there only because a map is flat: where it was cut along a meridian,
 * and where it runs along a pole.
 *
 * <p>Published data misses both by a hair. Natural Earth cuts Fiji up to 83 m from the antimeridian, and ends Antarctica
 * 120 m from the pole. Such a gap counts as covered.
 */
final class Cuts {
    /** In degrees: how far from the antimeridian a cut may run, and at most this share of its edge's length. */
    private static final double HAIR = 1e-3;

    private static final double HAIR_PER_LENGTH = 0.1;

    /** In degrees: a parallel this near a pole stands for it, in a polygon that reaches further than {@link #REACH}. */
    private static final double POLE_HAIR = 2e-3;

    private static final double REACH = 1;

    /** In degrees: how far beside a cut the polygon is probed. */
    private static final double BESIDE = 1e-7;

    private final MapDomain domain;
    private final Runnable checkpoint;
    private final List<Face> faces;
    private final List<Face> gaps = new ArrayList<>();

    /** The ranges of its parameter that each edge loses. */
    private final IdentityHashMap<SourceEdge, List<double[]>> lost = new IdentityHashMap<>();

    /** An edge that runs along a meridian, at most {@code stray} degrees from it. */
    private record Candidate(SourceEdge edge, boolean ofHole, double south, double north, double stray) {}

    /** Takes the edges of each ring of each polygon, and the face of each polygon. */
    Cuts(List<List<List<SourceEdge>>> polygons, List<Face> faces, MapDomain domain, Runnable checkpoint) {
        this.domain = domain;
        this.checkpoint = checkpoint;
        this.faces = faces;
        for (int i = 0; i < polygons.size(); i++) {
            findPole(polygons.get(i), faces.get(i), 1);
            findPole(polygons.get(i), faces.get(i), -1);
        }
        findCuts(polygons, 180, HAIR);
        // Data from 0 to 360 is cut at the prime meridian, and a projection at its own edge.
        findCuts(polygons, 0, 0);
        double seam = Longitudes.canonical(domain.west());
        if (seam != 180 && seam != 0) {
            findCuts(polygons, seam, 0);
        }
    }

    /** Returns the slivers between the two sides of a cut, and round a pole. */
    List<Face> gaps() {
        return gaps;
    }

    boolean spares(SourceEdge edge) {
        return !lost.containsKey(edge);
    }

    /** Returns the ranges of its parameter in which an edge is true boundary, in order. */
    List<double[]> remainsOf(SourceEdge edge) {
        List<double[]> ranges = new ArrayList<>(lost.getOrDefault(edge, List.of()));
        ranges.sort(Comparator.comparingDouble(range -> range[0]));
        ranges.add(new double[] {1, 1});
        List<double[]> remains = new ArrayList<>();
        double from = 0;
        for (double[] range : ranges) {
            if (range[0] > from) {
                remains.add(new double[] {from, range[0]});
            }
            from = Math.max(from, range[1]);
        }
        return remains;
    }

    private void lose(SourceEdge edge, double from, double to) {
        lost.computeIfAbsent(edge, unused -> new ArrayList<>())
                .add(new double[] {Math.min(from, to), Math.max(from, to)});
    }

    private void findPole(List<List<SourceEdge>> rings, Face face, int pole) {
        if (Math.max(pole * face.box().getMinY(), pole * face.box().getMaxY()) < 90 - POLE_HAIR) {
            return;
        }
        List<SourceEdge> beside = new ArrayList<>();
        double sweep = 0;
        double lowest = 90;
        boolean reaches = false;
        for (SourceEdge edge : rings.stream().flatMap(List::stream).toList()) {
            double low = Math.min(pole * edge.start().y, pole * edge.end().y);
            reaches |= low < 90 - REACH;
            if (low == 90 && pole * edge.at(0.5).lat() == 90) {
                lose(edge, 0, 1);
            } else if (low >= 90 - POLE_HAIR && Math.abs(edge.start().y - edge.end().y) <= domain.rounding()) {
                beside.add(edge);
                sweep += Math.abs(edge.end().x - edge.start().x);
                lowest = Math.min(lowest, low);
            }
        }
        if (reaches && sweep >= 359 && face.covers(1, pole * (lowest - POLE_HAIR))) {
            beside.forEach(edge -> lose(edge, 0, 1));
            gaps.add(Face.of(new Envelope(-180, 180, pole * (lowest - BESIDE), pole * 90)));
        }
    }

    /** Sweeps northwards over the edges along a meridian, and looks at each stretch that two of them share. */
    private void findCuts(List<List<List<SourceEdge>>> polygons, double meridian, double hair) {
        List<Candidate> candidates = new ArrayList<>();
        List<Face> beside = new ArrayList<>(gaps);
        for (int i = 0; i < polygons.size(); i++) {
            int before = candidates.size();
            for (int ring = 0; ring < polygons.get(i).size(); ring++) {
                for (SourceEdge edge : polygons.get(i).get(ring)) {
                    candidate(edge, ring > 0, meridian, hair).ifPresent(candidates::add);
                }
            }
            if (candidates.size() > before) {
                beside.add(faces.get(i));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::south));
        double[] levels = candidates.stream()
                .flatMapToDouble(candidate -> DoubleStream.of(candidate.south, candidate.north))
                .sorted()
                .toArray();
        List<Candidate> open = new ArrayList<>();
        for (int i = 1, next = 0; i < levels.length; i++) {
            checkpoint.run();
            double south = levels[i - 1];
            while (next < candidates.size() && candidates.get(next).south <= south) {
                open.add(candidates.get(next++));
            }
            open.removeIf(candidate -> candidate.north <= south);
            if (open.size() > 1 && levels[i] > south) {
                judge(open, beside, meridian, south, levels[i]);
            }
        }
    }

    private Optional<Candidate> candidate(SourceEdge edge, boolean ofHole, double meridian, double hair) {
        Coordinate start = edge.start();
        Coordinate end = edge.end();
        double stray = Math.max(stray(start.x, start.y, meridian), stray(end.x, end.y, meridian));
        double allowed = Math.max(domain.rounding(), Math.min(hair, HAIR_PER_LENGTH * Math.abs(end.y - start.y)));
        if (stray > allowed || start.y == end.y) {
            return Optional.empty();
        }
        Position middle = edge.at(0.5);
        return stray(middle.lon(), middle.lat(), meridian) > 2 * allowed
                ? Optional.empty()
                : Optional.of(new Candidate(edge, ofHole, Math.min(start.y, end.y), Math.max(start.y, end.y), stray));
    }

    private static double stray(double lon, double lat, double meridian) {
        return Math.abs(lat) == 90 ? 0 : Math.abs(Longitudes.reduce(lon - meridian));
    }

    /** A stretch is a cut if the polygon lies on both sides, or on neither because a hole was cut with its shell. */
    private void judge(List<Candidate> edges, List<Face> beside, double meridian, double south, double north) {
        double stray = edges.stream().mapToDouble(Candidate::stray).max().orElseThrow();
        double lat = (south + north) / 2;
        long sides = DoubleStream.of(-stray - BESIDE, stray + BESIDE)
                .filter(east -> beside.stream().anyMatch(face -> face.covers(Longitudes.reduce(meridian + east), lat)))
                .count();
        if (sides == 2) {
            for (double turn : new double[] {-360, 0, 360}) {
                Envelope gap = new Envelope(meridian + turn - stray, meridian + turn + stray, south, north);
                if (gap.getMaxX() >= -180 && gap.getMinX() <= 180) {
                    gaps.add(Face.of(gap));
                }
            }
        }
        if (sides == 2
                || (sides == 0 && stray <= domain.rounding() && edges.stream().anyMatch(Candidate::ofHole))) {
            edges.forEach(cut -> lose(cut.edge, parameterAt(cut.edge, south), parameterAt(cut.edge, north)));
        }
    }

    private static double parameterAt(SourceEdge edge, double lat) {
        return lat == edge.end().y ? 1 : Roots.where(t -> edge.at(t).lat(), lat, Math.ulp(1.0));
    }
}
