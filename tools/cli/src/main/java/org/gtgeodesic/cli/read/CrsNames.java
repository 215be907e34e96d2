package org.gtgeodesic.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.gtgeodesic.cli.crs.CrsDefinitions;
import org.gtgeodesic.cli.crs.SouthWestGrid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Finds the CRS of a file, from what it says and what the user says. */
final class CrsNames {
    private static final int SAMPLE_SIZE = 1000;

    /** Takes the notes of a reading that only samples the file, and marks it, so that it does not start another. */
    @SuppressWarnings("UnnecessaryLambda") // It is known by identity, which a method reference does not keep.
    private static final Consumer<String> WHILE_SAMPLING = note -> {};

    private CrsNames() {}

    /** Returns the CRS that the file names, or else the one that the user names, or else null. */
    static @Nullable CoordinateReferenceSystem choose(@Nullable String own, TextFile file, ReadOptions options) {
        String option = options.crs() == null ? null : definition(options.crs());
        CoordinateReferenceSystem given = option == null ? null : decode(option, "--crs");
        if (own == null) {
            return option == null || given == null ? null : inOrderOfFile(given, option, file, options);
        }
        CoordinateReferenceSystem named = decode(own, file.name());
        if (given != null && !CRS.equalsIgnoreMetadata(given, named)) {
            options.notes()
                    .accept(file.name() + " names its own CRS, " + CrsDefinitions.quote(own)
                            + ", so --crs does not apply to it");
        }
        return inOrderOfFile(named, own, file, options);
    }

    /** WKT says which axis comes first. With a code for a grid of southings and westings, only the data can. */
    @SuppressWarnings("ReferenceEquality")
    private static CoordinateReferenceSystem inOrderOfFile(
            CoordinateReferenceSystem crs, String name, TextFile file, ReadOptions options) {
        SouthWestGrid grid = SouthWestGrid.of(crs).orElse(null);
        if (grid == null || CrsDefinitions.isWkt(name) || options.notes() == WHILE_SAMPLING) {
            return crs;
        }
        int order = grid.compareOrders(sample(file, options));
        if (order > 0) {
            options.notes().accept(file.name() + " is read westing first, which fits the area of " + name + " better");
            return grid.westingFirst();
        }
        if (order == 0) {
            options.notes().accept(file.name() + ": " + name + " is taken to have its southing first, as in GDAL");
        }
        return crs;
    }

    /** Returns a vertex from each of the first rows. What is wrong with the file is left for the real reading to say. */
    private static List<Coordinate> sample(TextFile file, ReadOptions options) {
        ReadOptions quietly = new ReadOptions(
                options.crs(),
                options.encoding(),
                options.layer(),
                options.columns(),
                options.keepWktText(),
                WHILE_SAMPLING);
        List<Coordinate> vertices = new ArrayList<>();
        try {
            Table table = file.firstCharacter() == '{' ? new GeoJsonTable(file, quietly) : new CsvTable(file, quietly);
            try (Table.Rows rows = table.open()) {
                for (Row row = rows.next(); row != null && vertices.size() < SAMPLE_SIZE; row = rows.next()) {
                    var values = row.values();
                    if (table.hasGeometry()
                            && values[values.length - 1] instanceof Geometry shape
                            && !shape.isEmpty()) {
                        vertices.add(shape.getCoordinate());
                    }
                }
            }
            return vertices;
        } catch (IOException | ProcessException unreadable) {
            return vertices;
        }
    }

    /** Only the user may name a .prj file. What a data file says is never a path. */
    private static String definition(String option) {
        if (!option.toLowerCase(Locale.ROOT).endsWith(".prj")) {
            return option;
        }
        try (InputStream prj = Files.newInputStream(Path.of(option))) {
            byte[] bytes = prj.readNBytes(CrsDefinitions.MAX_LENGTH + 1);
            String text = new String(bytes, UTF_8).replace("\uFEFF", "").trim();
            if (bytes.length > CrsDefinitions.MAX_LENGTH || !CrsDefinitions.isWkt(text)) {
                throw new ProcessException(
                        "--crs: " + option + " must hold WKT, of at most " + CrsDefinitions.MAX_LENGTH + " bytes");
            }
            return text;
        } catch (IOException | InvalidPathException e) {
            throw new ProcessException("--crs: cannot read " + option + ": "
                    + (e instanceof NoSuchFileException ? "there is no such file" : e.getMessage()));
        }
    }

    private static CoordinateReferenceSystem decode(String text, String origin) {
        try {
            return CrsDefinitions.read(text);
        } catch (IllegalArgumentException e) {
            throw new ProcessException(origin + ": " + e.getMessage());
        }
    }
}
