package org.gtgeodesic.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;

/** GDAL's own programs, which make the files that tests read and judge those that they write. */
record Ogr(Path folder) {
    static void assumeInstalled() {
        boolean installed;
        try {
            installed = Spawned.run(new ProcessBuilder("ogr2ogr", "--version")).status() == 0;
        } catch (IOException | InterruptedException e) {
            installed = false;
        }
        assumeTrue(installed, "GDAL's ogr2ogr is not on the PATH");
    }

    void convert(String arguments) throws IOException, InterruptedException {
        Spawned.run(Spawned.command(folder, Path.of("ogr2ogr"), arguments)).text();
    }

    String info(String arguments) throws IOException, InterruptedException {
        return Spawned.run(Spawned.command(folder, Path.of("ogrinfo"), "-ro " + arguments))
                .text();
    }
}
