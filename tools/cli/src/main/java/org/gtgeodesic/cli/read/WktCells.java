package org.gtgeodesic.cli.read;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads WKT, and the {@code SRID=n;} that PostGIS puts before it. */
final class WktCells {
    private static final int SHOWN_LENGTH = 60;
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d++);");
    private static final Pattern START = Pattern.compile(
            "(?i)(SRID=\\d++;)?\\s*+((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\s*+Z?M?\\s*+(\\(|EMPTY)");

    private WktCells() {}

    static boolean looksLikeWkt(String text) {
        return START.matcher(text).lookingAt();
    }

    static @Nullable String srid(String text) {
        Matcher srid = SRID.matcher(text);
        return srid.lookingAt() ? srid.group(1) : null;
    }

    /** Returns the geometry, or null for a blank cell. */
    static @Nullable Geometry parse(String cell, @Nullable String sridOfFile) {
        String text = cell.strip();
        if (text.isEmpty()) {
            return null;
        }
        String srid = srid(text);
        if (!Objects.equals(srid, sridOfFile)) {
            throw refusal(text, "its SRID differs from that of the first row");
        }
        checkBrackets(text);
        try {
            return new WKTReader().read(srid == null ? text : text.substring(text.indexOf(';') + 1));
        } catch (ParseException | IllegalArgumentException e) {
            throw refusal(text, String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", ""));
        }
    }

    /** JTS recurses without a limit, and ignores whatever follows a geometry. */
    private static void checkBrackets(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(' && ++depth > Limits.NESTING) {
                throw refusal(text, "its brackets are nested more than " + Limits.NESTING + " deep");
            }
            if (c == ')' && --depth == 0 && i < text.length() - 1) {
                throw refusal(text, "text follows the last bracket");
            }
        }
    }

    private static IllegalArgumentException refusal(String text, String cause) {
        String shown = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
        return new IllegalArgumentException("cannot read " + shown + " as WKT: " + cause);
    }
}
