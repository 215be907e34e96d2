package org.gtgeodesic.wps.internal.operation;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.render.BufferPainter;
import org.gtgeodesic.wps.internal.render.MapPainter;
import org.gtgeodesic.wps.internal.render.MapWindow;
import org.locationtech.jts.geom.Geometry;

/** What the operations that buffer share: how a row is read, and what draws it for a job or for a map. */
final class BufferSources {
    final GeodesicOptions options;
    final RowGeometry geometry;
    final GeodesicBuffer buffer;
    private final InputLayer layer;
    private final BufferOptions forMap;

    BufferSources(Arguments arguments, InputLayer layer, Fields fields, boolean takesLines) {
        this.layer = layer;
        CoordinateReferenceSystem crs = InputLayer.horizontal(layer.crs());
        options = new GeodesicOptions(arguments, crs, null);
        geometry = new RowGeometry(layer, fields, takesLines && fields.mentionsEnds(), options);
        buffer = BufferInputs.buffer(arguments, crs, options);
        forMap = BufferInputs.forMap(arguments, crs, options);
    }

    Optional<MapPainter> painter(MapWindow window) {
        return MapPainter.of(window, layer, options, options.densifier());
    }

    boolean skips(Geometry source, double distance, MapPainter painter) {
        return painter.skipsBuffer(source, distance, forMap.interior());
    }

    BufferPainter on(MapPainter painter) {
        return painter.buffers(forMap);
    }
}
