package org.gtgeodesic.wps.internal.run;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.locationtech.jts.geom.Geometry;

/** The result of a process of one geometry. */
public final class GeometryResult {
    private GeometryResult() {}

    /** Returns the bare geometry to a host. A caller that writes files takes the row, with its warning, as it is. */
    public static Object of(
            SimpleFeatureCollection row, InputLayer layer, Arguments arguments, ExecutionMonitor monitor) {
        boolean proceeds = arguments.choice(Inputs.ON_WARNING).equals("proceed");
        SimpleFeature result;
        try (SimpleFeatureIterator rows = row.features()) {
            result = rows.next();
        }
        if (result.getAttribute("warning") instanceof String warning) {
            if (!proceeds) {
                throw ExecutionMonitor.refusal(warning + ". To take the result all the same, set on_warning=proceed");
            }
            monitor.log(warning);
        }
        if (!arguments.isFromHost()) {
            return row;
        }
        monitor.spools().close();
        Geometry geometry = (Geometry) result.getDefaultGeometry();
        geometry.setUserData(layer.crs());
        return geometry;
    }
}
