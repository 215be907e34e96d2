package org.gtgeodesic.cli;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.internal.request.Caller;

/** How the command line differs from GeoServer: it reads its own files, once, and writes its output whole or not at all. */
record CommandLineCaller(boolean wantsOptionalGeometry, ObjLongConsumer<String> warnings) implements Caller {
    private static final Pattern SETTING = Pattern.compile("\\b([a-z][a-z\\d_]*+)=(?=\\w)");

    /** Passes the warning on, with {@code line_type=straight} spelled {@code --line-type straight}. */
    @Override
    public void warn(long row, String warning) {
        warnings.accept(SETTING.matcher(warning).replaceAll(input -> ProcessCommand.option(input.group(1)) + " "), row);
    }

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
