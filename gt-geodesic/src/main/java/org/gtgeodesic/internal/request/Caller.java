package org.gtgeodesic.internal.request;

import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * What a process must do differently for whoever runs it. The answers given here suit GeoServer and any other host of
 * GeoTools' process API. Another caller overrides some, and passes itself among the inputs under {@link #KEY}, which no
 * WPS client can do.
 */
public interface Caller {
    /** The name of the input that holds the caller. */
    String KEY = "geodesic:caller";

    /** The caller that does not say who it is. */
    Caller HOST = new Caller() {};

    /** Tells whether an input may hold its default although the user chose nothing, as WPS clients send them all. */
    default boolean sendsDefaults() {
        return true;
    }

    /** Tells whether a layer may have passed through GeoServer's readers, and is to be read beforehand for their marks. */
    default boolean layersNeedInspection() {
        return true;
    }

    /** Returns the CRS of a second layer that names none. Empty means that it shares the datum of the first. */
    default Optional<CoordinateReferenceSystem> assumedCrs() {
        return Optional.empty();
    }

    /**
     * Tells whether the caller holds back its output until the last feature. Then the layer is read once, errors come
     * from the result's iterator, and the limits on a whole request do not apply.
     */
    default boolean holdsBackOutput() {
        return false;
    }

    /**
     * Hears that a row was read by a guess, or repaired. Only a caller that holds back its output is told, perhaps on
     * another thread; any other finds the text in the row's {@code warning} attribute.
     *
     * @param row the row of the main layer, counted from 1
     * @param warning a sentence that is the same for every row of its kind, and spells an input as {@code name=value}
     */
    default void warn(long row, String warning) {}

    /** Tells whether a result may be in a CRS that has no link to WGS 84. GeoServer's writers would look for one. */
    default boolean acceptsUnknownDatum() {
        return false;
    }

    /** Tells whether to draw a geometry that says no more than the attributes beside it. */
    default boolean wantsOptionalGeometry() {
        return true;
    }
}
