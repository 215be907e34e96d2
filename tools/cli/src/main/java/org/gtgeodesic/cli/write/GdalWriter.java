package org.gtgeodesic.cli.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.Gdal;
import org.gtgeodesic.cli.gdal.TemporaryFolder;
import org.gtgeodesic.jts.Interior;
import org.jspecify.annotations.Nullable;

/** Has GDAL write a result in a temporary folder, and passes the finished files to the destination. */
final class GdalWriter {
    private static final String STEM = "result";

    /** The files that belong to a .shp. The indexes of an older one would make a program skip our features. */
    private static final List<String> SIDECARS =
            List.of(".shx .dbf .prj .cpg .qpj .qix .sbn .sbx .fbn .fbx .ain .aih .idm .ind".split(" "));

    private final Format format;
    private final Driver driver;
    private final String name;
    private final String layer;
    private final TemporaryFolder scratch;
    private final Consumer<String> notes;
    private final Gdal gdal;

    GdalWriter(OutputName output, String name, @Nullable String layer, TemporaryFolder scratch, Consumer<String> notes)
            throws IOException {
        this.format = output.format();
        this.driver = Objects.requireNonNull(format.driver());
        this.name = name;
        // GeoPackage allows no punctuation at the start of a name, and keeps gpkg for itself.
        String stem = output.stem().replaceFirst("(?i)^([^\\p{L}\\p{N}_]|gpkg)++", "");
        this.layer = layer != null ? layer : stem.isEmpty() ? STEM : stem;
        this.scratch = scratch;
        this.notes = note -> notes.accept(name + ": " + note);
        gdal = Gdal.writing(driver, name, scratch, notes);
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
            notes.accept("replacing its layer " + layer + "; --output-layer names another");
        }
        return true;
    }

    private void deliver(Path file, Destination destination) throws IOException {
        if (format == Format.ZIP) {
            ZipOutputStream zip = new ZipOutputStream(destination.stream());
            String stem = layer.replaceAll("[/\\\\:]", "_");
            add(zip, stem, driver.extension());
            for (String extension : SIDECARS) {
                add(zip, stem, extension);
            }
            zip.finish();
            return;
        }
        Files.copy(file, destination.stream());
        if (format == Format.SHP) {
            for (String extension : SIDECARS) {
                destination.sidecar(extension, made(extension));
            }
        }
    }

    private void add(ZipOutputStream zip, String stem, String extension) throws IOException {
        Path file = made(extension);
        if (file != null) {
            zip.putNextEntry(new ZipEntry(stem + extension));
            Files.copy(file, zip);
        }
    }

    private @Nullable Path made(String extension) throws IOException {
        Path file = scratch.file(STEM + extension);
        return Files.exists(file) ? file : null;
    }
}
