package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.geotools.process.ProcessException;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.crs.MapOutline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Draws geometries in longitude and latitude. The scale is known only after the last of them, so the vertices go to a
 * spool first: for each shape its kind and its number of paths, and for each path its length and its positions.
 */
final class SvgWriter {
    /** A vertex closer than this to the one before, in pixels, cannot be seen. */
    private static final double RESOLUTION = 0.75;

    /** Up to this many shapes are drawn boldly; more are drawn ever more lightly, so that their density shows. */
    private static final double FEW_SHAPES = 200;

    private enum Kind {
        POINT,
        LINE,
        AREA
    }

    private final Result result;
    private final Writer out;
    private final LonLatFrame frame;
    private final Envelope extent = new Envelope();
    private long shapes;

    SvgWriter(Result result, OutputStream out) {
        this.result = result;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.frame = LonLatFrame.of(result.schema().getCoordinateReferenceSystem());
    }

    void write() throws IOException {
        try (Spool spool = new Spool()) {
            DataOutputStream data = new DataOutputStream(new BufferedOutputStream(spool));
            while (result.features().hasNext()) {
                if (result.features().next().getDefaultGeometry() instanceof Geometry geometry) {
                    save(geometry, data);
                }
            }
            data.flush();
            draw(new DataInputStream(new BufferedInputStream(spool.readBack())));
        }
    }

    private void save(Geometry geometry, DataOutputStream data) throws IOException {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                save(geometry.getGeometryN(i), data);
            }
        } else if (!geometry.isEmpty()) {
            Kind kind = geometry instanceof Point ? Kind.POINT : geometry instanceof Polygon ? Kind.AREA : Kind.LINE;
            Geometry paths = kind == Kind.AREA ? geometry.getBoundary() : geometry;
            data.writeUTF(kind.name());
            data.writeInt(paths.getNumGeometries());
            for (int i = 0; i < paths.getNumGeometries(); i++) {
                savePath(inDegrees(paths.getGeometryN(i).getCoordinates(), kind), data);
            }
            shapes++;
        }
    }

    private void savePath(List<Coordinate> path, DataOutputStream data) throws IOException {
        data.writeInt(path.size());
        for (Coordinate lonLat : path) {
            extent.expandToInclude(lonLat);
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

    private void draw(DataInputStream data) throws IOException {
        MapView view = new MapView(extent);
        String size = "width=\"" + view.width() + "\" height=\"" + view.height() + "\"";
        out.write("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + view.width() + " "
                + view.height() + "\">\n<rect " + size + " fill=\"#fff\"/>\n");
        view.graticule(out);
        double weight = Math.min(1, Math.sqrt(FEW_SHAPES / (double) Math.max(1, shapes)));
        out.write("<g id=\"result\" stroke=\"#b5341c\" stroke-width=\"" + Numbers.fixed(0.4 + weight, 2)
                + "\" stroke-opacity=\"" + Numbers.fixed(0.1 + 0.9 * weight, 2)
                + "\" stroke-linejoin=\"round\" stroke-linecap=\"round\" fill=\"#b5341c\" fill-opacity=\""
                + Numbers.fixed(0.03 + 0.17 * weight, 2) + "\" fill-rule=\"evenodd\">\n");
        for (long shape = 0; shape < shapes; shape++) {
            Kind kind = Kind.valueOf(data.readUTF());
            out.write(
                    switch (kind) {
                        case POINT -> "<path stroke-width=\"" + MapView.pixels(2 + 4 * weight) + "\" d=\"";
                        case LINE -> "<path fill=\"none\" d=\"";
                        case AREA -> "<path d=\"";
                    });
            for (int paths = data.readInt(); paths > 0; paths--) {
                drawPath(data, view);
                out.write(kind == Kind.LINE ? "" : "Z");
            }
            out.write("\"/>\n");
        }
        out.write("</g>\n</svg>\n");
        out.flush();
    }

    private void drawPath(DataInputStream data, MapView view) throws IOException {
        int length = data.readInt();
        double lastX = 0;
        double lastY = 0;
        for (int i = 0; i < length; i++) {
            double x = view.x(data.readDouble());
            double y = view.y(data.readDouble());
            if (i == 0 || i == length - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) >= RESOLUTION) {
                out.write((i == 0 ? "M" : "L") + MapView.pixels(x) + " " + MapView.pixels(y));
                lastX = x;
                lastY = y;
            }
        }
    }
}
