package org.gtgeodesic.cli.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Reads the WKT that JTS refuses whole: curves, open rings, and PostGIS's four ordinates with no ZM before them. It
 * follows the brackets, and leaves the lists of positions to JTS.
 */
final class WktParts {
    static final String KINDS = String.join(
            "|",
            List.of(WellKnownType.values()).stream().map(WellKnownType::name).toList());

    private static final Pattern HEAD =
            Pattern.compile("(?i)\\s*+(?:(" + KINDS + ")\\s*+(ZM|Z|M)?)?\\s*+(?:(EMPTY)|(?=\\())");
    private static final Pattern NEXT = Pattern.compile("\\s*+([,)])");
    private static final Pattern FOUR_ORDINATES = Pattern.compile("[(\\s]++([^\\s,()]++\\s++){3}[^\\s,()]");

    private final String text;
    private final ShapeBuilder builder;
    private int at;

    private WktParts(String text, ShapeBuilder builder) {
        this.text = text;
        this.builder = builder;
    }

    static Geometry read(String text, ShapeBuilder builder) throws ParseException {
        WktParts parts = new WktParts(text, builder);
        Geometry geometry = parts.geometry(WellKnownType.GEOMETRYCOLLECTION, "");
        if (parts.at < text.length()) {
            throw new ParseException("text follows the geometry");
        }
        return geometry;
    }

    private Geometry geometry(WellKnownType implied, String outerOrdinates) throws ParseException {
        Matcher head = take(HEAD, "a type or a bracket");
        WellKnownType kind = head.group(1) == null
                ? implied
                : WellKnownType.valueOf(head.group(1).toUpperCase(Locale.ROOT));
        String ordinates = head.group(2) == null ? outerOrdinates : head.group(2);
        boolean empty = head.group(3) != null;
        return switch (kind) {
            case POINT, MULTIPOINT, LINESTRING -> plain(kind, ordinates, empty);
            case CIRCULARSTRING ->
                builder.arcs(plain(WellKnownType.LINESTRING, ordinates, empty).getCoordinates());
            case MULTIPOLYGON, MULTISURFACE -> builder.assemble(kind, parts(WellKnownType.POLYGON, ordinates, empty));
            case GEOMETRYCOLLECTION -> builder.assemble(kind, parts(kind, ordinates, empty));
            default -> builder.assemble(kind, parts(WellKnownType.LINESTRING, ordinates, empty));
        };
    }

    private List<Geometry> parts(WellKnownType implied, String ordinates, boolean empty) throws ParseException {
        List<Geometry> parts = new ArrayList<>();
        if (!empty) {
            at++;
            do {
                parts.add(geometry(implied, ordinates));
            } while (take(NEXT, "a comma or a closing bracket").group(1).equals(","));
        }
        return parts;
    }

    private Geometry plain(WellKnownType kind, String ordinates, boolean empty) throws ParseException {
        int start = at;
        for (int depth = 0; !empty && at < text.length() && (depth > 0 || at == start); at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
        }
        String body = empty ? "EMPTY" : text.substring(start, at);
        boolean unmarked = ordinates.isEmpty() && FOUR_ORDINATES.matcher(body).lookingAt();
        return new WKTReader().read(kind + " " + (unmarked ? "ZM" : ordinates) + " " + body);
    }

    private Matcher take(Pattern pattern, String expected) throws ParseException {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            throw new ParseException("expected " + expected + " at character " + (at + 1));
        }
        at = matcher.end();
        return matcher;
    }
}
