package org.gtgeodesic.wps.internal.input;

import java.util.List;
import org.gtgeodesic.core.Angles;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.Lengths;
import org.jspecify.annotations.Nullable;

/** A number that an operation needs, which may come as a literal input or as a column of the layer. */
public enum Quantity {
    LON1("Start longitude", "longitude of the start", Kind.LONGITUDE),
    LAT1("Start latitude", "latitude of the start", Kind.LATITUDE),
    LON2("End longitude", "longitude of the end", Kind.LONGITUDE),
    LAT2("End latitude", "latitude of the end", Kind.LATITUDE),
    AZIMUTH("Azimuth", "direction at the start", Kind.AZIMUTH),
    DISTANCE("Distance", "distance to go from the start", Kind.DISTANCE),
    RADIUS("Radius", "radius of the circle", Kind.RADIUS),
    INNER_RADIUS("Inner radius", "radius of the hole, which makes the circle a ring", Kind.INNER_RADIUS),
    START_AZIMUTH("Start azimuth", "direction in which a sector starts", Kind.AZIMUTH),
    END_AZIMUTH(
            "End azimuth",
            "direction in which a sector ends, reached clockwise from its start (all round if they are equal)",
            Kind.AZIMUTH),
    BUFFER_DISTANCE("Distance", "distance from the geometry", Kind.BUFFER_DISTANCE);

    /** Longitudes may run on past 180, but ten turns are far more likely an easting. */
    private static final double MAX_LONGITUDE = 3600;

    private static final List<String> LONGITUDES = List.of("lon", "longitude", "lng", "long", "x");
    private static final List<String> LATITUDES = List.of("lat", "latitude", "y");
    private static final List<String> STARTS = List.of("start", "from", "origin", "source", "src");
    private static final List<String> ENDS = List.of("end", "to", "destination", "dest", "dst", "target");

    private enum Kind {
        LONGITUDE("degrees east, decimal or with minutes and seconds, such as -76.823167 or 76:49:23.4W."),
        LATITUDE("degrees north from -90 to 90, decimal or with minutes and seconds, such as 38:53:17.62N."),
        AZIMUTH("degrees clockwise from north, decimal or with minutes and seconds."),
        DISTANCE("a length such as 1000 mi; a bare number is in the chosen unit. A negative one goes backwards."),
        RADIUS("a length above zero, such as 250 nmi; a bare number is in the chosen unit."),
        INNER_RADIUS("a length from zero to the radius; a bare number is in the chosen unit."),
        BUFFER_DISTANCE(
                "a length such as 200 nmi; a bare number is in the chosen unit. A negative one shrinks polygons.");

        private final String form;

        Kind(String form) {
            this.form = form;
        }
    }

    private final String title;
    private final String meaning;
    private final Kind kind;

    Quantity(String title, String meaning, Kind kind) {
        this.title = title;
        this.meaning = meaning;
        this.kind = kind;
    }

    public String plainName() {
        return Input.spell(this == BUFFER_DISTANCE ? DISTANCE : this);
    }

    boolean isLength() {
        return kind != Kind.LONGITUDE && kind != Kind.LATITUDE && kind != Kind.AZIMUTH;
    }

    public Input literal() {
        return Input.text(plainName(), title, "The " + meaning + ": " + kind.form);
    }

    /** The columns of a ring or a sector have no default, so that a table which happens to have them still gives circles. */
    public Input column() {
        Input column = Input.text(
                plainName() + "_column",
                title + " column",
                "The name of the column that holds the " + meaning + ": " + kind.form);
        return this == INNER_RADIUS || this == START_AZIMUTH || this == END_AZIMUTH
                ? column
                : column.withDefault(plainName());
    }

    /** Tells whether a header, in lower case with only its letters and digits, is a common name of this quantity. */
    boolean isSynonym(String header) {
        return switch (this) {
            case LON1 -> LONGITUDES.contains(header) || isQualified(header, LONGITUDES, "1", STARTS);
            case LAT1 -> LATITUDES.contains(header) || isQualified(header, LATITUDES, "1", STARTS);
            case LON2 -> isQualified(header, LONGITUDES, "2", ENDS);
            case LAT2 -> isQualified(header, LATITUDES, "2", ENDS);
            case AZIMUTH -> List.of("azimuth1", "azi", "azi1", "az", "bearing").contains(header);
            case DISTANCE, BUFFER_DISTANCE -> header.equals("dist");
            case RADIUS, INNER_RADIUS, START_AZIMUTH, END_AZIMUTH -> false;
        };
    }

    private static boolean isQualified(String header, List<String> axes, String digit, List<String> words) {
        return axes.stream()
                .anyMatch(axis -> header.equals(axis + digit)
                        || words.stream().anyMatch(word -> header.equals(word + axis) || header.equals(axis + word)));
    }

    /** Returns degrees or metres, from a number or from text as people write it. */
    double read(@Nullable Object value, LengthUnit unit) {
        if (value instanceof Double || value instanceof Integer || value instanceof Long) {
            double number = ((Number) value).doubleValue();
            return checked(isLength() ? number * unit.metres() : number, value);
        }
        String text = value == null ? "" : value.toString();
        if (text.isBlank()) {
            throw new IllegalArgumentException("the value is missing");
        }
        double number =
                switch (kind) {
                    case LONGITUDE -> Angles.parseLongitude(text);
                    case LATITUDE -> Angles.parseLatitude(text);
                    case AZIMUTH -> Angles.parseAzimuth(text);
                    case DISTANCE, RADIUS, INNER_RADIUS, BUFFER_DISTANCE -> Lengths.parse(text, unit);
                };
        return checked(number, text);
    }

    private double checked(double number, Object value) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(value + " is not a finite number");
        }
        if (kind == Kind.LATITUDE && Math.abs(number) > 90) {
            throw new IllegalArgumentException("a latitude must be between -90 and 90 degrees, but is " + value);
        }
        if (kind == Kind.LONGITUDE && Math.abs(number) > MAX_LONGITUDE) {
            throw new IllegalArgumentException(value + " looks like a projected coordinate, but must be in degrees");
        }
        if (kind == Kind.RADIUS && number <= 0) {
            throw new IllegalArgumentException("a radius must be above zero, but is " + value);
        }
        return number;
    }
}
