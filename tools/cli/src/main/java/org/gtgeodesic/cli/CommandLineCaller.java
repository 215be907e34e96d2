package org.gtgeodesic.cli;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.internal.request.Caller;

/** How the command line differs from GeoServer: it reads its own files, once, and writes its output whole or not at all. */
record CommandLineCaller(boolean wantsOptionalGeometry) implements Caller {
    @Override
    public boolean sendsDefaults() {
        return false;
    }

    @Override
    public boolean layersNeedInspection() {
        return false;
    }

    @Override
    public Optional<CoordinateReferenceSystem> assumedCrs() {
        return Optional.of(DefaultGeographicCRS.WGS84);
    }

    @Override
    public boolean holdsBackOutput() {
        return true;
    }

    @Override
    public boolean acceptsUnknownDatum() {
        return true;
    }
}
