package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.FieldType;

/** Hands out the names of one layer's fields: each as near to the wanted one as the format allows, and no two alike. */
final class FieldNames {
    /** GDAL would cut a name here too, but in the middle of a letter. */
    private static final int SHAPEFILE_BYTES = 10;

    /** GDAL puts a column of such a name into GPX's element of that name, which holds only a number. */
    private static final Set<String> GPX_REALS =
            Set.of("ele magvar geoidheight hdop vdop pdop ageofdgpsdata".split(" "));

    private static final Set<String> GPX_INTEGERS = Set.of("sat", "dgpsid", "number");

    private final Driver driver;
    private final Set<String> taken = new HashSet<>();

    FieldNames(Driver driver) {
        this.driver = driver;
    }

    String take(String wanted, FieldType type) {
        String legal = wanted.isBlank() ? "column" : wanted.replaceAll("\\p{Cc}", " ");
        if (driver == Driver.GPX) {
            legal = legal.replaceAll("[^\\p{L}\\p{N}_]", "_").replaceFirst("^(?=\\p{N})", "_");
        } else if (driver == Driver.KML) {
            // GDAL does not escape a name.
            legal = legal.replaceAll("[<>&\"]", "_");
        }
        for (int n = 1; ; n++) {
            String name = fitted(legal, n == 1 ? "" : "_" + n);
            String key = name.toLowerCase(Locale.ROOT);
            if (suits(key, type) && taken.add(key)) {
                return name;
            }
        }
    }

    boolean isTaken(String lowerCaseName) {
        return taken.contains(lowerCaseName);
    }

    private String fitted(String name, String suffix) {
        String start = name;
        while (driver == Driver.SHAPEFILE && (start + suffix).getBytes(UTF_8).length > SHAPEFILE_BYTES) {
            start = start.substring(0, start.offsetByCodePoints(Math.min(start.length(), SHAPEFILE_BYTES + 1), -1))
                    .stripTrailing();
        }
        return start + suffix;
    }

    private boolean suits(String key, FieldType type) {
        if (driver != Driver.GPX) {
            return true;
        }
        return switch (type) {
            case SHORT, INTEGER, LONG -> !key.equals("time");
            case FLOAT, DOUBLE -> !key.equals("time") && !GPX_INTEGERS.contains(key);
            default ->
                (type == FieldType.DATE_TIME || !key.equals("time"))
                        && !GPX_INTEGERS.contains(key)
                        && !GPX_REALS.contains(key);
        };
    }
}
