package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.render.Drawable;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.locationtech.jts.geom.Geometry;

/** Adds vertices along every edge of a geometry. A null geometry stays null. */
public final class DensifyOperation implements Drawable {
    private final InputLayer layer;
    private final GeodesicOptions options;
    private final GeodesicDensifier densifier;
    private final GeodesicMeasure measure;
    private final LineType lineType;
    private final Interior interior;

    public DensifyOperation(Arguments arguments, InputLayer layer) {
        layer.requireGeometries();
        this.layer = layer;
        options = new GeodesicOptions(arguments, layer.crs(), Inputs.TRACE_METHOD);
        lineType = options.lineType();
        interior = arguments.choice(Inputs.INTERIOR, Interior.class);
        densifier = options.densifier().withInterior(interior);
        measure = GeodesicMeasure.of(layer.crs()).withSpheroid(options.spheroid());
    }

    @Override
    public Output output() {
        return new Output(Geometry.class, options.resultCrs(), List.of(), null);
    }

    @Override
    public Task prepare(SimpleFeature row) {
        Geometry geometry = layer.geometry(row);
        if (geometry == null) {
            return Task.ofOne(0, 0, checkpoint -> new Result(null, List.of()));
        }
        return Task.ofOne(densifier.estimateVertices(geometry), steps(geometry), checkpoint -> {
            List<String> warnings = new ArrayList<>();
            return new Result(densifier.densify(geometry, checkpoint, warnings::add), List.of()).withWarnings(warnings);
        });
    }

    @Override
    public Optional<MapPainter> painter(MapWindow window) {
        return MapPainter.of(window, layer, options, densifier);
    }

    @Override
    public Task prepare(SimpleFeature row, MapPainter painter) {
        Geometry geometry = layer.geometry(row);
        if (geometry == null) {
            return prepare(row);
        }
        if (lineType != LineType.STRAIGHT && interior == Interior.SMALLER && painter.skips(geometry)) {
            return Task.NONE;
        }
        return Task.ofOne(
                painter.draws() ? geometry.getNumPoints() : densifier.estimateVertices(geometry),
                steps(geometry),
                checkpoint -> new Result(drawn(geometry, painter), List.of()));
    }

    private Geometry drawn(Geometry geometry, MapPainter painter) {
        if (!painter.draws()) {
            return densifier.densify(geometry);
        }
        return lineType == LineType.STRAIGHT ? painter.withStraightEdges(geometry) : painter.withCurvedEdges(geometry);
    }

    /** The steps of rk4 are few beside the edges, each being at most half a circuit, so vertices bound its work. */
    private double steps(Geometry geometry) {
        return lineType == LineType.GEODESIC && options.hasFixedStep() ? options.steps(measure.length(geometry)) : 0;
    }
}
