package org.gtgeodesic.wps.internal.operation;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.jts.internal.outline.OutlineReader;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.ComputedList;
import org.gtgeodesic.wps.internal.run.RowOperation.Result;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Reads the geometries of a layer as outlines. A table has none, so its columns give a point or a line. */
final class RowOutlines {
    private final LonLatFrame frame;
    private final OutlineReader reader;
    private final RowGeometry geometries;
    private final boolean wantsLines;
    private final @Nullable String warning;
    private final int vertexLimit = Limit.GEOMETRY_VERTICES.intValue();

    /** An outline, and what was guessed in reading it. */
    record Read(Outline outline, List<String> guesses) {
        /** Adds the guesses to results. A guess may be why there are none, so then it gets a result of its own. */
        List<Result> warning(List<Result> results) {
            if (guesses.isEmpty()) {
                return results;
            }
            List<Result> some = results.isEmpty() ? List.of(new Result(null, List.of())) : results;
            return new ComputedList<>(some.size(), i -> some.get(i).withWarnings(guesses));
        }
    }

    private RowOutlines(Arguments arguments, InputLayer layer, Fields fields, Spheroid spheroid, boolean wantsLines) {
        this.wantsLines = wantsLines;
        frame = LonLatFrame.of(layer.crs());
        reader = new OutlineReader(
                frame,
                SpheroidMetric.of(spheroid),
                arguments.choice(Inputs.INTERIOR, Interior.class),
                arguments.choice(Inputs.LINE_TYPE, LineType.class));
        boolean losesEnds = !wantsLines && !layer.hasGeometries() && fields.mentionsEnds();
        warning = losesEnds
                ? "a row of a table is one point, and not the line to its lon2 and lat2; TraceFeatures makes lines of such a table"
                : null;
        geometries = new RowGeometry(layer, fields, wantsLines, this::place);
    }

    /** Reads geometries of any type. */
    static RowOutlines ofPlaces(Arguments arguments, InputLayer layer, Fields fields, Spheroid spheroid) {
        return new RowOutlines(arguments, layer, fields, spheroid, false);
    }

    /** Reads lines and polygons. */
    static RowOutlines ofLines(Arguments arguments, InputLayer layer, Fields fields, Spheroid spheroid) {
        return new RowOutlines(arguments, layer, fields, spheroid, true);
    }

    /** Columns may hold longitudes several turns away, which no geometry may. */
    private Coordinate place(Coordinate lonLat) {
        return frame.fromLonLat(Math.abs(lonLat.x) > 720 ? Longitudes.reduce(lonLat.x) : lonLat.x, lonLat.y);
    }

    /** Returns the warning for a table of lines that is read as the points at their starts. */
    Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    Surface surface() {
        return reader.surface();
    }

    /** Returns a row's geometry, which is not empty. */
    Geometry geometry(SimpleFeature row) {
        Geometry geometry = geometries.of(row);
        if (geometry == null || geometry.isEmpty()) {
            throw new IllegalArgumentException("the geometry is " + (geometry == null ? "missing" : "empty"));
        }
        if (wantsLines && geometry.getDimension() < 1) {
            throw new IllegalArgumentException(
                    "the geometry must be a line or a polygon, but is a " + geometry.getGeometryType());
        }
        if (geometry.getNumPoints() > vertexLimit) {
            throw new IllegalArgumentException(
                    "the geometry has more than " + vertexLimit + " vertices; " + Limit.GEOMETRY_VERTICES.advice());
        }
        return geometry;
    }

    Read read(Geometry geometry, Runnable checkpoint) {
        if (geometry instanceof Point point) {
            return new Read(Outline.ofPoint(frame.toLonLat(point.getCoordinate()), surface()), List.of());
        }
        Warnings guesses = Warnings.wanted();
        Outline outline = reader.read(geometry, checkpoint, guesses);
        return new Read(outline, guesses.texts(frame, geometry));
    }
}
