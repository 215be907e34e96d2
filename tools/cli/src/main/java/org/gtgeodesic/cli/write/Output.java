package org.gtgeodesic.cli.write;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.geotools.process.ProcessException;
import org.gtgeodesic.cli.gdal.TemporaryFolder;
import org.jspecify.annotations.Nullable;

/** Where a result goes, and in which format. What can be refused is refused on opening, before the work is done. */
public final class Output implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final OutputName name;
    private final TemporaryFolder scratch = new TemporaryFolder();
    private final @Nullable GdalWriter gdal;
    private final Destination destination;
    private final Consumer<String> notes;
    private final @Nullable String file;

    /**
     * Opens a file, or standard output if that is null.
     *
     * @param format the format that the user asked for, if any
     * @param layer the name that the user gave the layer, if any
     * @param notes receives what the format could not hold
     */
    public Output(
            @Nullable String file,
            @Nullable Format format,
            @Nullable String layer,
            OutputStream standardOutput,
            Consumer<String> notes)
            throws IOException {
        this.file = file;
        this.notes = notes;
        name = OutputName.of(file == null ? "" : file, format);
        if (layer != null && name.format().driver() == null) {
            throw new ProcessException("--output-layer: " + name.format() + " has no layers");
        }
        String shown = file == null || file.equals("-") ? "standard output" : file;
        try {
            gdal = name.format().driver() == null ? null : new GdalWriter(name, shown, layer, scratch, notes);
            destination = Destination.open(file, standardOutput);
        } catch (IOException | RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    /** Takes note of a file that is read. A format of GDAL's holds more than is read from it, so it must be spared. */
    public void spare(String input) throws IOException {
        if (gdal != null
                && file != null
                && new File(file).isFile()
                && new File(input).isFile()
                && Files.isSameFile(Path.of(file), Path.of(input))) {
            gdal.spareExisting();
        }
    }

    /** Returns the format that was chosen. */
    public Format format() {
        return name.format();
    }

    /** Writes all the features. Nobody sees them until {@link #commit}. */
    public void write(Result result) throws IOException {
        if (gdal != null) {
            gdal.write(result, destination);
        } else if (name.gzipped()) {
            GZIPOutputStream out = new GZIPOutputStream(destination.stream(), BUFFER);
            writeText(result, out);
            out.finish();
        } else {
            writeText(result, destination.stream());
        }
    }

    private void writeText(Result result, OutputStream out) throws IOException {
        switch (name.format()) {
            case GEOJSON -> new GeoJsonWriter(result, out).write(notes);
            case CSV -> new CsvWriter(result, out).write();
            case SVG -> new SvgWriter(result, out).write();
            default -> new TextWriter(result, out).write();
        }
    }

    /** Delivers what was written. */
    public void commit() throws IOException {
        destination.commit();
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            destination.close();
        }
    }
}
