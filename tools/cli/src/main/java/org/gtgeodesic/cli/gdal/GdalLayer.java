package org.gtgeodesic.cli.gdal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a file, as {@code ogrinfo} describes it. Names are raw, a character for each byte, so that GDAL gets
 * them back unchanged whatever their encoding.
 *
 * @param crs WKT, or null if the layer has none
 * @param rawIdColumn the column of ids, if the format stores them
 */
public record GdalLayer(
        String rawName,
        boolean hasGeometry,
        boolean isEmpty,
        @Nullable String crs,
        @Nullable String rawIdColumn,
        List<Field> fields) {

    /** An attribute. */
    public record Field(String rawName, FieldType type) {}

    private static final int LINES = Pattern.MULTILINE | Pattern.UNIX_LINES;
    private static final Pattern START = Pattern.compile("^Layer name: ", LINES);
    private static final Pattern CRS = Pattern.compile("^Layer SRS WKT:\n(\\w++\\[.*+(?:\n .*+)*+)", LINES);
    private static final Pattern ID = Pattern.compile("^FID Column = (.*)", LINES);
    private static final Pattern FIELD =
            Pattern.compile("^(.*): ([A-Z]\\w++)(?:\\((\\w++)\\))?(?: \\(\\d++\\.\\d++\\).*| \\(\\S+\\))?$", LINES);
    private static final Pattern TYPE = Pattern.compile("(String|Integer(64)?|Real)(List)?|Date|Time|DateTime|Binary");

    /** A GeoPackage must name some CRS, and has these for none. */
    private static final Pattern UNDEFINED = Pattern.compile("(?i)\\w++\\[\"Undefined (geographic |Cartesian )?SRS\"");

    static List<GdalLayer> parse(String report) {
        return Arrays.stream(START.split(report.replace("\r\n", "\n")))
                .skip(1)
                .map(GdalLayer::of)
                .toList();
    }

    private static GdalLayer of(String report) {
        String crs = find(CRS, report);
        List<Field> fields = FIELD.matcher(report.substring(Math.max(0, report.indexOf("\nLayer SRS WKT:"))))
                .results()
                .filter(field -> TYPE.matcher(field.group(2)).matches())
                .map(field -> new Field(field.group(1), FieldType.named(field.group(2), field.group(3))))
                .toList();
        return new GdalLayer(
                report.substring(0, report.indexOf('\n')),
                !report.contains("\nGeometry: None\n"),
                report.contains("\nFeature Count: 0\n"),
                crs == null || UNDEFINED.matcher(crs).lookingAt() ? null : decoded(crs.replaceAll("\n *", "")),
                find(ID, report),
                fields);
    }

    private static @Nullable String find(Pattern pattern, String report) {
        Matcher matcher = pattern.matcher(report);
        return matcher.find() ? matcher.group(1) : null;
    }

    static String decoded(String raw) {
        return new String(raw.getBytes(ISO_8859_1), UTF_8);
    }

    /** Returns the name as the user knows it. */
    public String name() {
        return decoded(rawName);
    }
}
