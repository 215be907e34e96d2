package org.gtgeodesic.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gtgeodesic.core.Spheroid;

/** A spheroid with its table of reference geodesics. */
record Body(String name, Spheroid spheroid, List<TrueLine> lines) {

    /** Reads the table named after the body, whose first line is like {@code # a=6378137 f=1/298.257223563}. */
    static Body read(Path folder, String name) throws IOException {
        List<String> rows =
                Files.readAllLines(folder.resolve(name.toLowerCase(Locale.ROOT).replace(" ", "") + ".txt"));
        String[] header = rows.get(0).split("[ =/]", -1);
        double flattening = header.length > 5 ? 1 / Double.parseDouble(header[5]) : Double.parseDouble(header[4]);
        Spheroid spheroid = Spheroid.of(Double.parseDouble(header[2]), flattening);
        return new Body(
                name,
                spheroid,
                rows.stream()
                        .filter(row -> !row.startsWith("#"))
                        .map(TrueLine::parse)
                        .toList());
    }
}
