package org.gtgeodesic.wps.internal.operation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.wps.internal.run.RowOperation.Column;

/** The eight attributes that describe a solved line, in the conventions of the processes. */
final class LineAttributes {
    static final List<Column> COLUMNS =
            Column.numbers("lon1", "lat1", "lon2", "lat2", "distance", "azimuth1", "azimuth2", "reverse_az");

    private static final MathContext TYPED_DIGITS = new MathContext(15);

    private LineAttributes() {}

    /** Returns the values for a line whose distance was computed. */
    static List<Double> ofInverse(Geodesic line, LengthUnit unit) {
        return of(line, line.distance() / unit.metres());
    }

    /** Returns the values for a line whose distance was given. */
    static List<Double> ofDirect(Geodesic line, LengthUnit unit) {
        return of(line, asTyped(line.distance(), unit));
    }

    /** Converts metres back to a unit so that 0.1 mi comes back as 0.1, not as its neighbour. */
    static double asTyped(double metres, LengthUnit unit) {
        if (unit == LengthUnit.METRE) {
            return metres;
        }
        double length = metres / unit.metres();
        double rounded = new BigDecimal(length, TYPED_DIGITS).doubleValue();
        return Math.abs(rounded - length) <= 2 * Math.ulp(length) ? rounded : length;
    }

    private static List<Double> of(Geodesic line, double distance) {
        return Arrays.asList(
                line.lon1(),
                line.lat1(),
                line.lon2(),
                line.lat2(),
                distance,
                Azimuths.compass(line.azimuth1()),
                Azimuths.compass(line.azimuth2()),
                Azimuths.compass(line.reverseAzimuth()));
    }
}
