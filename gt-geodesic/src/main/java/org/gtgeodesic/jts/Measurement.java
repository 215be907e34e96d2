package org.gtgeodesic.jts;

import java.io.Serializable;
import java.util.List;

/**
 * The measures of a geometry, with what had to be guessed or repaired to find them.
 *
 * @param length metres, as from {@link GeodesicMeasure#length}
 * @param area square metres, as from {@link GeodesicMeasure#area}
 * @param warnings one sentence for each kind of guess or repair, meant for the user; none for ordinary data
 */
public record Measurement(double length, double area, List<String> warnings) implements Serializable {
    /** Keeps a copy of the warnings. */
    public Measurement {
        warnings = List.copyOf(warnings);
    }
}
