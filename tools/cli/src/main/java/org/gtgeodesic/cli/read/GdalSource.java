package org.gtgeodesic.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.process.ProcessException;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.Gdal;
import org.gtgeodesic.cli.gdal.GdalLayer;

/** Has GDAL open a file, with the options that its format needs, and chooses the layer. */
final class GdalSource {
    /** Tables that QGIS keeps beside the data, and the vertices of GPX lines over again. */
    private static final Set<String> AUXILIARY =
            Set.of("layer_styles", "qgis_projects", "route_points", "track_points");

    /** GDAL adds these fields to KML. Under their plain names they would swallow a user's own, such as "end". */
    private static final List<String> KML_FIELDS =
            List.of("timestamp begin end altitudeMode tessellate extrude visibility drawOrder icon".split(" "));

    private GdalSource() {}

    static <R extends XmlRewriter & SourceChanges> Table openXml(
            InputFile file, Driver driver, Path xml, R rewriter, ReadOptions options) throws IOException {
        return open(file, driver, rewriter.rewrite(file, xml, "layer" + driver.extension()), rewriter, options);
    }

    static Table open(InputFile file, Driver driver, Path path, SourceChanges changes, ReadOptions options)
            throws IOException {
        Gdal gdal = Gdal.reading(driver, file.name(), file.scratch(), options.notes());
        if (driver == Driver.SHAPEFILE) {
            checkSidecars(file, path, options);
        }
        // Only a shapefile may leave its encoding unsaid. GDAL then passes on its bytes.
        boolean undeclared = driver == Driver.SHAPEFILE && !hasSidecar(path, ".cpg");
        List<String> opening =
                undeclared && options.encoding() != null ? List.of("-oo", "ENCODING=") : settings(driver);
        List<String> listing = with(opening, "-ro");
        List<GdalLayer> layers = gdal.layers(path, listing);
        int chosen = options.layer()
                .among(layers.stream().map(GdalLayer::name).toList(), i -> holdsData(layers.get(i), driver), file);
        GdalLayer layer = layers.get(chosen);
        if (driver == Driver.XLSX) {
            return Worksheet.open(file, gdal, path, layer, options.withEncoding("UTF-8"));
        }
        changes.tellLosses(layer.name(), loss -> options.notes().accept(file.name() + ": " + loss));
        Path rows = gdal.select(
                path,
                GdalTable.query(gdal, layer, file),
                layer.hasGeometry() ? with(opening, "-lco", "GEOMETRY=AS_WKT") : opening);
        TextFile text = undeclared
                ? inUndeclaredEncoding(rows, file, options)
                : new TextFile(file.name(), mended(rows, file, options), options.withEncoding("UTF-8"));
        GdalCrs crs = GdalCrs.of(layer.crs(), () -> gdal.olderWkt(path, chosen, listing), text, options);
        if (crs.crs() == null && layer.hasGeometry()) {
            options.notes()
                    .accept(file.name() + " names no CRS and was read as longitude and latitude; --crs gives it one");
        }
        return new GdalTable(text, driver, layer, crs, changes);
    }

    private static List<String> settings(Driver driver) {
        return switch (driver) {
            case KML ->
                KML_FIELDS.stream()
                        .flatMap(name -> Stream.of(
                                "--config", "LIBKML_" + name.toUpperCase(Locale.ROOT) + "_FIELD", "kml_" + name))
                        .toList();
            case GPX -> List.of("--config", "GPX_ELE_AS_25D", "YES");
            case XLSX -> List.of("--config", "OGR_XLSX_HEADERS", "FORCE");
            default -> List.of();
        };
    }

    private static List<String> with(List<String> options, String... more) {
        return Stream.concat(options.stream(), Stream.of(more)).toList();
    }

    /** The lines of GDAL's copy mean nothing to the user. */
    private static TextFile inUndeclaredEncoding(Path rows, InputFile file, ReadOptions options) throws IOException {
        try {
            return new TextFile(file.name(), rows, options);
        } catch (ProcessException e) {
            if (String.valueOf(e.getMessage()).startsWith("--encoding")) {
                throw e;
            }
            throw file.refusal("it has no .cpg file, and its text is not "
                    + Objects.requireNonNullElse(options.encoding(), "UTF-8")
                    + "; name its encoding with --encoding, such as windows-1251");
        }
    }

    /** Programs cut the names and the texts of a shapefile at a count of bytes, even within a letter. */
    private static Path mended(Path rows, InputFile file, ReadOptions options) throws IOException {
        if (Encodings.firstFault(rows, UTF_8) < 0) {
            return rows;
        }
        options.notes().accept(file.name() + " has broken letters, which were read as \uFFFD");
        Path mended = file.scratch().file("mended.csv");
        try (Reader in = new InputStreamReader(Files.newInputStream(rows), UTF_8);
                Writer out = Files.newBufferedWriter(mended)) {
            in.transferTo(out);
        }
        return mended;
    }

    /** Of the formats with several layers, only GeoPackage has no empty ones unless someone made them. */
    private static boolean holdsData(GdalLayer layer, Driver driver) {
        return !AUXILIARY.contains(layer.name()) && (driver == Driver.GEOPACKAGE || !layer.isEmpty());
    }

    private static void checkSidecars(InputFile file, Path shp, ReadOptions options) {
        if (!hasSidecar(shp, ".shx")) {
            throw file.refusal("its .shx file is missing");
        }
        if (!hasSidecar(shp, ".dbf")) {
            options.notes().accept(file.name() + ": its .dbf file is missing, so it has no attributes");
        }
    }

    private static boolean hasSidecar(Path shp, String extension) {
        String stem = shp.toString().replaceFirst("\\.\\w+$", "");
        return Files.exists(Path.of(stem + extension))
                || Files.exists(Path.of(stem + extension.toUpperCase(Locale.ROOT)));
    }
}
