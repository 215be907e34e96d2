package org.gtgeodesic.cli.read;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a reader needs to know about the names of columns. Choosing among them is the processes' job. */
final class ColumnNames {
    static final Set<String> EASTING = Set.of("x", "easting", "east");
    static final Set<String> NORTHING = Set.of("y", "northing", "north");

    /** The words that tell one end of a line from the other. */
    static final String ENDS = "[12]|start|end|from|to|origin|dest|destination|src|dst|source|target";

    private static final Set<String> GEOMETRY = Set.of(
            "wkt",
            "geometry",
            "geom",
            "thegeom",
            "wktgeom",
            "shape",
            "wkb",
            "ewkb",
            "wkbgeometry",
            "geog",
            "geography");
    private static final Pattern NOISE = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]");
    private static final String END = "(" + ENDS + ")?";
    private static final Pattern QUANTITY = Pattern.compile(END
            + "(lon|long|lng|longitude|lat|latitude|x|y|easting|northing|az|azi|azimuth|bearing|dist|distance|radius)"
            + END);
    private static final Pattern ANGLE = Pattern.compile("lon|lng|lat|az|bearing");

    private ColumnNames() {}

    /** Returns the name in lower case, without spaces, punctuation or a unit in brackets. */
    static String key(String name) {
        return NOISE.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    static boolean isGeometry(String name) {
        return GEOMETRY.contains(key(name));
    }

    /** Tells whether a process is likely to read a column of this name. */
    static boolean isInput(String name, List<String> namedColumns) {
        return QUANTITY.matcher(key(name)).matches() || namedColumns.stream().anyMatch(name.strip()::equalsIgnoreCase);
    }

    /** Tells whether two names are the same but for the spelling of longitude or latitude. */
    static boolean isSameCoordinate(String name, String other) {
        return key(name)
                .replaceFirst("longitude|long|lng", "lon")
                .replace("latitude", "lat")
                .equals(key(other));
    }

    /** Tells whether the name is x or y with an end of the line, such as x2 or start_y. */
    static boolean isQualifiedOrdinate(String name) {
        return key(name).length() > 1 && key(name).matches(END + "[xy]" + END);
    }

    /** Tells whether a column of this name may hold lengths, which unlike angles run into the thousands. */
    static boolean mayBeLength(String name, List<String> namedColumns) {
        return isInput(name, namedColumns) && !ANGLE.matcher(key(name)).find();
    }

    /** Returns the name, or the first of name_2, name_3 and so on that is free. */
    static String unused(String name, Collection<String> taken) {
        String candidate = name;
        for (int n = 2; taken.contains(candidate); n++) {
            candidate = name + "_" + n;
        }
        return candidate;
    }
}
