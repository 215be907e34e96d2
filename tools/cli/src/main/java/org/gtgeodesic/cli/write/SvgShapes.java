package org.gtgeodesic.cli.write;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.process.ProcessException;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.crs.MapOutline;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * One layer of a map, in longitude and latitude. The scale is known only after the last shape, so they go to a spool
 * first: for each its kind, its title and its number of paths, and for each path its length and its positions.
 */
final class SvgShapes implements Closeable {
    /** A vertex closer than this to the one before, in pixels, cannot be seen. */
    private static final double RESOLUTION = 0.75;

    /** Up to this many shapes are drawn boldly; more are drawn ever more lightly, so that their density shows. */
    private static final double FEW_SHAPES = 200;

    private enum Kind {
        POINT,
        LINE,
        AREA
    }

    private final LonLatFrame frame;
    private final HeldOutput spool = new HeldOutput();
    private final DataOutputStream data = new DataOutputStream(new BufferedOutputStream(spool));
    private final Envelope extent = new Envelope();
    private long shapes;
    private long fingerprint;

    SvgShapes(@Nullable CoordinateReferenceSystem crs) {
        frame = LonLatFrame.of(crs);
    }

    /** Adds a geometry. Its title is XML already. */
    void add(Geometry geometry, String title) throws IOException {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                add(geometry.getGeometryN(i), title);
            }
        } else if (!geometry.isEmpty()) {
            Kind kind = geometry instanceof Point ? Kind.POINT : geometry instanceof Polygon ? Kind.AREA : Kind.LINE;
            Geometry paths = kind == Kind.AREA ? geometry.getBoundary() : geometry;
            data.writeUTF(kind.name());
            data.writeUTF(title);
            data.writeInt(paths.getNumGeometries());
            for (int i = 0; i < paths.getNumGeometries(); i++) {
                savePath(inDegrees(paths.getGeometryN(i).getCoordinates(), kind));
            }
            shapes++;
        }
    }

    private void savePath(List<Coordinate> path) throws IOException {
        data.writeInt(path.size());
        for (Coordinate lonLat : path) {
            extent.expandToInclude(lonLat);
            fingerprint = 31 * fingerprint + lonLat.hashCode();
            data.writeDouble(lonLat.x);
            data.writeDouble(lonLat.y);
        }
    }

    /** What is unbroken in a polar projection may cross the antimeridian, and a ring there may go round the pole. */
    private List<Coordinate> inDegrees(Coordinate[] positions, Kind kind) {
        List<Coordinate> path = new ArrayList<>();
        boolean seamless = frame.outline().kind() == MapOutline.Kind.SEAMLESS;
        double lon = Double.NaN;
        for (Coordinate position : positions) {
            Coordinate next = lonLat(position);
            lon = seamless && !path.isEmpty() ? Longitudes.near(next.x, lon) : next.x;
            path.add(new Coordinate(lon, next.y));
        }
        if (kind == Kind.AREA && !path.isEmpty() && Math.abs(lon - path.get(0).x) > 180) {
            double pole = Math.copySign(
                    90, path.stream().mapToDouble(Coordinate::getY).sum());
            path.addAll(List.of(new Coordinate(lon, pole), new Coordinate(path.get(0).x, pole)));
        }
        return path;
    }

    private Coordinate lonLat(Coordinate position) {
        try {
            return frame.isLonLat() ? position : frame.toUnwrapped(position);
        } catch (IllegalArgumentException e) {
            throw new ProcessException("cannot draw the result: " + e.getMessage());
        }
    }

    Envelope extent() {
        return extent;
    }

    /** Tells whether there are shapes here that the other layer does not have just so. */
    boolean addsTo(SvgShapes other) {
        return shapes > 0 && (shapes != other.shapes || fingerprint != other.fingerprint);
    }

    void draw(String id, String colour, double opacity, MapView view, Writer out) throws IOException {
        data.flush();
        DataInputStream saved = new DataInputStream(new BufferedInputStream(spool.readBack()));
        double weight = Math.min(1, Math.sqrt(FEW_SHAPES / (double) Math.max(1, shapes)));
        out.write("<g id=\"" + id + "\" stroke=\"" + colour + "\" stroke-width=\"" + Numbers.fixed(0.4 + weight, 2)
                + "\" stroke-opacity=\"" + Numbers.fixed(opacity * (0.1 + 0.9 * weight), 2)
                + "\" stroke-linejoin=\"round\" stroke-linecap=\"round\" fill=\"" + colour + "\" fill-opacity=\""
                + Numbers.fixed(opacity * (0.03 + 0.17 * weight), 2) + "\" fill-rule=\"evenodd\">\n");
        for (long shape = 0; shape < shapes; shape++) {
            Kind kind = Kind.valueOf(saved.readUTF());
            String title = saved.readUTF();
            out.write(
                    switch (kind) {
                        case POINT -> "<path stroke-width=\"" + MapView.pixels(2 + 4 * weight) + "\" d=\"";
                        case LINE -> "<path fill=\"none\" d=\"";
                        case AREA -> "<path d=\"";
                    });
            for (int paths = saved.readInt(); paths > 0; paths--) {
                drawPath(saved, view, out);
                out.write(kind == Kind.LINE ? "" : "Z");
            }
            out.write(title.isEmpty() ? "\"/>\n" : "\"><title>" + title + "</title></path>\n");
        }
        out.write("</g>\n");
    }

    private static void drawPath(DataInputStream saved, MapView view, Writer out) throws IOException {
        int length = saved.readInt();
        double lastX = 0;
        double lastY = 0;
        for (int i = 0; i < length; i++) {
            double x = view.x(saved.readDouble());
            double y = view.y(saved.readDouble());
            if (i == 0 || i == length - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) >= RESOLUTION) {
                out.write((i == 0 ? "M" : "L") + MapView.pixels(x) + " " + MapView.pixels(y));
                lastX = x;
                lastY = y;
            }
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
