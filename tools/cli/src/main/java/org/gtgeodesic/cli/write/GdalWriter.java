package org.gtgeodesic.cli.write;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.Gdal;
import org.gtgeodesic.cli.gdal.GdalLayer;
import org.gtgeodesic.cli.gdal.TemporaryFolder;
import org.gtgeodesic.jts.Interior;
import org.jspecify.annotations.Nullable;

/** Has GDAL write a result in a temporary folder, and passes the finished files to the destination. */
final class GdalWriter {
    private static final String STEM = "result";

    /** The files that belong to a .shp. The indexes of an older one would make a program skip our features. */
    private static final List<String> SIDECARS =
            List.of(".shx .dbf .prj .cpg .qpj .qix .sbn .sbx .fbn .fbx .ain .aih .idm .ind".split(" "));

    /** The layer of a GPX file that each type of geometry goes into. */
    private static final Map<String, String> GPX_LAYERS =
            Map.of("Point", "waypoints", "LineString", "routes", "MultiLineString", "tracks");

    private final Format format;
    private final Driver driver;
    private final String name;
    private final String layer;
    private final TemporaryFolder scratch;
    private final Consumer<String> notes;
    private final Gdal gdal;
    private final boolean layerWasNamed;
    private boolean isAnInput;

    GdalWriter(OutputName output, String name, @Nullable String layer, TemporaryFolder scratch, Consumer<String> notes)
            throws IOException {
        this.format = output.format();
        this.driver = Objects.requireNonNull(format.driver());
        this.name = name;
        // GeoPackage allows no punctuation at the start of a name, and keeps gpkg for itself.
        String stem = output.stem().replaceFirst("(?i)^([^\\p{L}\\p{N}_]|gpkg)++", "");
        this.layer = layer != null ? layer : stem.isEmpty() ? STEM : stem;
        layerWasNamed = layer != null;
        this.scratch = scratch;
        this.notes = note -> notes.accept(name + ": " + note);
        gdal = Gdal.writing(driver, name, scratch, notes);
    }

    /** The file is also an input. It may gain a layer, and lose only one that the user named. */
    void spareExisting() {
        isAnInput = true;
        if (format != Format.GPKG && format != Format.ZIP) {
            throw Destination.refusal(
                    name, "it is an input, and the result may not have all that it holds; name another file");
        }
    }

    private void replacingLayer() {
        if (isAnInput && !layerWasNamed) {
            throw Destination.refusal(
                    name,
                    "it is an input, and its layer " + layer
                            + " would be lost; name the new layer with --output-layer");
        }
        notes.accept("replacing its layer " + layer + "; --output-layer names another");
    }

    void write(Result result, Destination destination) throws IOException {
        StagedRows rows = new StagedRows(result, driver, scratch.file(StagedRows.FILE));
        LayerDescription description;
        try {
            description = new LayerDescription(layer, result, rows, driver);
        } catch (IllegalArgumentException e) {
            throw Destination.refusal(name, String.valueOf(e.getMessage()));
        }
        Path file = scratch.file(STEM + driver.extension());
        List<String> options = new ArrayList<>(description.options());
        if (driver == Driver.GEOPACKAGE && startFromExisting(destination, file)) {
            options.addAll(List.of("-update", "-overwrite"));
        }
        if (FormatCapacity.isXml(driver)) {
            checkNoLayerIsLost(destination, rows.geometries());
        }
        gdal.convert(Files.writeString(scratch.file("layer.vrt"), description.vrt()), file, options);
        description.tellLosses(notes);
        if (driver == Driver.SHAPEFILE && result.meaning().interior() == Interior.LEFT) {
            notes.accept("a shapefile's shells all run clockwise, so --interior left cannot read them back");
        }
        deliver(file, destination);
    }

    /** Copies the GeoPackage that is there, if one is, so that its other layers stay. */
    private boolean startFromExisting(Destination destination, Path file) throws IOException {
        Path existing = destination.fileToBuildOn();
        if (existing == null || Driver.of(existing) != Driver.GEOPACKAGE) {
            return false;
        }
        Files.copy(existing, file);
        // This also refuses a damaged file, which ogr2ogr would start afresh.
        if (gdal.layers(file, List.of()).stream().anyMatch(old -> old.name().equalsIgnoreCase(layer))) {
            replacingLayer();
        }
        return true;
    }

    /** GDAL cannot add a layer to KML or GPX. */
    private void checkNoLayerIsLost(Destination destination, GeometryProfile shapes) throws IOException {
        Path existing = destination.fileToBuildOn();
        if (existing == null || Driver.of(existing) != driver) {
            return;
        }
        Path copy = Files.copy(existing, scratch.file("existing" + driver.extension()));
        List<String> layers = Gdal.reading(driver, name, scratch, note -> {}).layers(copy, List.of("-ro")).stream()
                .filter(old -> !old.isEmpty())
                .map(GdalLayer::name)
                .filter(old -> driver == Driver.KML || GPX_LAYERS.containsValue(old))
                .toList();
        boolean ofAnotherKind = driver == Driver.GPX
                && layers.size() == 1
                && !layers.get(0).equals(GPX_LAYERS.get(shapes.commonMultiType()));
        if (layers.size() > 1 || ofAnotherKind) {
            throw Destination.refusal(
                    name,
                    "its " + String.join(" and ", layers) + " would be lost; name another file, or delete it first");
        }
    }

    private void deliver(Path file, Destination destination) throws IOException {
        if (format == Format.ZIP) {
            zip(destination);
            return;
        }
        Files.copy(file, destination.stream());
        if (format == Format.SHP) {
            for (String extension : SIDECARS) {
                destination.sidecar(extension, made(extension));
            }
        }
    }

    private void zip(Destination destination) throws IOException {
        List<String> extensions =
                Stream.concat(Stream.of(driver.extension()), SIDECARS.stream()).toList();
        ZippedShapefile zip = new ZippedShapefile(destination.stream(), layer);
        Path existing = destination.fileToBuildOn();
        try {
            if (existing != null && zip.keepMembersOf(existing, extensions)) {
                replacingLayer();
            }
        } catch (ZipException | EOFException e) {
            throw Destination.refusal(name, "what it holds cannot be kept: " + e.getMessage());
        }
        Map<String, Path> files = new LinkedHashMap<>();
        for (String extension : extensions) {
            Path file = made(extension);
            if (file != null) {
                files.put(extension, file);
            }
        }
        zip.finish(files);
    }

    private @Nullable Path made(String extension) throws IOException {
        Path file = scratch.file(STEM + extension);
        return Files.exists(file) ? file : null;
    }
}
