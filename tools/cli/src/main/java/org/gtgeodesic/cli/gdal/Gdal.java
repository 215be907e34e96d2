package org.gtgeodesic.cli.gdal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code ogrinfo} and {@code ogr2ogr} on one file.
 *
 * <p>No shell is involved. A path is absolute, so it is never an option or a connection string, and the names of layers
 * and attributes travel in files. Every driver is switched off but those for the job, and so is the network.
 */
public final class Gdal {
    /** The system property or environment variable that names the folder of GDAL's programs. */
    public static final String FOLDER = "GEODESIC_GDAL";

    private static final int MAX_WARNINGS = 20;
    private static final Pattern DRIVER = Pattern.compile("(?m)^  (.+?) -[a-z, ]+- ");
    private static final Pattern MESSAGE = Pattern.compile("(ERROR|Warning) \\d+: (.*)");

    /** Messages about what we deal with ourselves, or about the way through CSV. */
    private static final Pattern HARMLESS = Pattern.compile(
            "Non closed ring|Non-conformant content|type Binary|Binary type|has GPKG application_id|proj_as_wkt");

    private static final Map<String, String> CONFINEMENT = Map.of(
            // curl refuses a proxy of an unknown scheme before it looks up any host.
            "GDAL_HTTP_PROXY", "offline://none",
            "GDAL_HTTPS_PROXY", "offline://none",
            "CPL_VSIL_CURL_ALLOWED_FILENAME", "none",
            "PROJ_NETWORK", "OFF",
            "LIBKML_EXTERNAL_STYLE", "NO",
            "LIBKML_RESOLVE_STYLE", "NO",
            "OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO",
            "SPATIALITE_SECURITY", "strict");

    private final Driver driver;
    private final String subject;
    private final TemporaryFolder scratch;
    private final Consumer<String> notes;
    private final Set<String> warnings = new HashSet<>();
    private final String otherDrivers;

    private Gdal(Driver driver, List<String> needed, String subject, TemporaryFolder scratch, Consumer<String> notes)
            throws IOException {
        this.driver = driver;
        this.subject = subject;
        this.scratch = scratch;
        this.notes = notes;
        List<String> installed = DRIVER.matcher(run("ogrinfo", List.of("--formats"), ""))
                .results()
                .map(line -> line.group(1))
                .toList();
        if (!installed.containsAll(needed)) {
            throw refusal("this GDAL lacks one of the drivers " + String.join(", ", needed));
        }
        otherDrivers = installed.stream().filter(name -> !needed.contains(name)).collect(joining(","));
    }

    /** Prepares to read the file that the user calls by this name, or says what to install. */
    public static Gdal reading(Driver driver, String name, TemporaryFolder scratch, Consumer<String> notes)
            throws IOException {
        return new Gdal(driver, driver.forReading(), name, scratch, notes);
    }

    /** Prepares to write the file that the user calls by this name, or says what to install. */
    public static Gdal writing(Driver driver, String name, TemporaryFolder scratch, Consumer<String> notes)
            throws IOException {
        return new Gdal(driver, driver.forWriting(), name, scratch, notes);
    }

    /** Describes the layers of a file. Options are in GDAL's words. */
    public List<GdalLayer> layers(Path file, List<String> options) throws IOException {
        return layers(file, "WKT2", options);
    }

    /** Returns a layer's CRS in WKT 1, or null if that cannot express it. */
    public @Nullable String olderWkt(Path file, int layer, List<String> options) throws IOException {
        return layers(file, "WKT1", options).get(layer).crs();
    }

    private List<GdalLayer> layers(Path file, String wktFormat, List<String> options) throws IOException {
        return GdalLayer.parse(
                run("ogrinfo", "-so -al -nomd -noextent -wkt_format " + wktFormat, options, local(file)));
    }

    /**
     * Runs a query in OGR SQL, whose names are raw, and returns the rows as a CSV file. The first cell is WKT if the
     * layer has geometries. GDAL rounds a number to 15 digits unless it is in a list, so a real one comes in brackets.
     */
    public Path select(Path file, String query, List<String> options) throws IOException {
        Files.writeString(scratch.file("query.sql"), query, ISO_8859_1);
        Path rows = scratch.file("rows.csv");
        String exactly = "-f CSV -dialect OGRSQL -sql @query.sql -nln rows -mapFieldType Real=RealList"
                + " -lco STRING_QUOTING=ALWAYS --config OGR_WKT_PRECISION 34 --config OGR_WKT_ROUND NO";
        run("ogr2ogr", exactly, options, local(rows), local(file));
        return rows;
    }

    /** Writes the layer that a VRT file of ours describes. */
    public void convert(Path description, Path target, List<String> options) throws IOException {
        List<String> all = Stream.concat(Stream.of("-f", driver.writer()), options.stream())
                .toList();
        // The schema for VRT lags behind what its driver reads.
        String asGiven = "--config GDAL_XML_VALIDATION NO --config OGR_GEOJSON_MAX_OBJ_SIZE 0";
        run("ogr2ogr", asGiven, all, local(target), local(description));
    }

    /** Returns a raw name as a query must spell it. */
    public String quoted(String name) {
        // OGR SQL has no way to keep such a backslash from escaping the quote.
        if (name.endsWith("\\") || name.contains("\\\"")) {
            throw refusal("GDAL cannot be asked for " + GdalLayer.decoded(name) + "; rename it without the backslash");
        }
        return '"' + name.replace("\"", "\\\"") + '"';
    }

    /** GDAL takes a path that starts with /vsi for one of its virtual file systems. */
    private static String local(Path file) {
        return file.toAbsolutePath().toString().replaceFirst("^(?=/vsi)", "/.");
    }

    private String run(String program, String fixedOptions, List<String> options, String... files) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(fixedOptions.split(" ")));
        arguments.addAll(options);
        arguments.addAll(List.of(files));
        return run(program, arguments, otherDrivers);
    }

    private String run(String program, List<String> arguments, String skippedDrivers) throws IOException {
        String folder = System.getProperty(FOLDER, System.getenv().getOrDefault(FOLDER, ""));
        ProcessBuilder builder = new ProcessBuilder(
                folder.isBlank()
                        ? program
                        : Path.of(folder, program).toAbsolutePath().toString());
        builder.command().addAll(arguments);
        builder.environment().keySet().removeAll(Set.of("no_proxy", "NO_PROXY", "CPL_LOG"));
        builder.environment().putAll(CONFINEMENT);
        builder.environment().put("OGR_SKIP", skippedDrivers);
        Path out = scratch.file("gdal.out");
        Path err = scratch.file("gdal.err");
        int status = await(builder.redirectOutput(out.toFile()).redirectError(err.toFile()));
        relay(err);
        if (status != 0) {
            throw refusal("GDAL cannot open it as " + driver + "; is it damaged?");
        }
        return Files.readString(out, ISO_8859_1);
    }

    private int await(ProcessBuilder builder) throws IOException {
        Process process;
        try {
            process = scratch.start(builder);
        } catch (IOException e) {
            throw refusal(driver + " needs GDAL's programs ogr2ogr and ogrinfo, which were not found."
                    + " Install GDAL (apt install gdal-bin, brew install gdal, or QGIS), and put them on the PATH or"
                    + " set " + FOLDER + " to their folder. CSV and GeoJSON need nothing");
        }
        try {
            process.getOutputStream().close();
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    /** GDAL may report an error, leave out the feature and still exit with 0, so any error is a failure. */
    private void relay(Path log) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(log, ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher message = MESSAGE.matcher(GdalLayer.decoded(line));
                if (!message.matches() || HARMLESS.matcher(line).find()) {
                    continue;
                }
                String text = "GDAL says: " + message.group(2).replace(scratch.file("") + "/", "");
                if (message.group(1).equals("ERROR")) {
                    throw refusal(text);
                }
                if (warnings.size() < MAX_WARNINGS && warnings.add(text)) {
                    notes.accept(subject + ": " + text);
                }
            }
        }
    }

    private ProcessException refusal(String cause) {
        return new ProcessException(subject + ": " + cause);
    }
}
