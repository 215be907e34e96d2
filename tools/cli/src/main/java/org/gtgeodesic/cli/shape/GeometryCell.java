package org.gtgeodesic.cli.shape;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads a geometry from a cell of a table: WKT or hex WKB, either with the SRID that PostGIS adds. */
public final class GeometryCell {
    /** What PostgreSQL's COPY writes for null. */
    public static final String POSTGRES_NULL = "\\N";

    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d++);");
    private static final Pattern START =
            Pattern.compile("(?i)(SRID=\\d++;)?\\s*+(" + WktParts.KINDS + ")\\s*+Z?M?\\s*+(\\(|EMPTY)");

    private GeometryCell() {}

    /** Tells whether text is meant as a geometry. Hex could be anything, so it counts only if it can be read. */
    public static boolean isGeometry(String text) {
        if (!HexWkb.isHex(text)) {
            return START.matcher(text).lookingAt();
        }
        try {
            return parse(text, srid(text), EnumSet.noneOf(GeometryRepair.class)) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns the SRID that the text names, if any. */
    public static @Nullable String srid(String text) {
        Matcher srid = SRID.matcher(text);
        return srid.lookingAt() ? srid.group(1) : HexWkb.srid(text);
    }

    /**
     * Returns the geometry, or null for a blank cell, and adds to the repairs those that it needed.
     *
     * @throws IllegalArgumentException with the text and the cause
     */
    public static @Nullable Geometry parse(String cell, @Nullable String sridOfFile, Set<GeometryRepair> repairs) {
        String text = cell.strip();
        if (text.isEmpty() || text.equals(POSTGRES_NULL)) {
            return null;
        }
        boolean hex = HexWkb.isHex(text);
        try {
            String srid = srid(text);
            if (!Objects.equals(srid, sridOfFile)) {
                throw new IllegalArgumentException("its SRID differs from that of the first row");
            }
            ShapeBuilder builder = new ShapeBuilder(repairs);
            return hex
                    ? HexWkb.read(text, builder)
                    : wkt(srid == null ? text : text.substring(text.indexOf(';') + 1), builder);
        } catch (ParseException | IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", "");
            throw new IllegalArgumentException(
                    "cannot read " + ShapeBuilder.shortened(text) + " as " + (hex ? "WKB" : "WKT") + ": " + cause, e);
        }
    }

    private static Geometry wkt(String text, ShapeBuilder builder) throws ParseException {
        checkBrackets(text);
        try {
            return new WKTReader().read(text);
        } catch (ParseException | IllegalArgumentException e) {
            if (!START.matcher(text).lookingAt()) {
                throw e;
            }
            return WktParts.read(text, builder);
        }
    }

    /** JTS recurses without a limit, and ignores whatever follows a geometry. */
    private static void checkBrackets(String text) throws ParseException {
        int depth = 0;
        long commas = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',') {
                ShapeLimits.checkVertices(++commas);
            }
            if (c == '(' && ++depth > ShapeLimits.NESTING) {
                throw new ParseException("its brackets are nested more than " + ShapeLimits.NESTING + " deep");
            }
            if (c == ')' && --depth == 0 && i < text.length() - 1) {
                throw new ParseException("text follows the last bracket");
            }
        }
    }
}
