package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.nio.file.Path;
import org.gtgeodesic.cli.gdal.Driver;

/** Tells a file's format by its content, and opens it. GDAL gets only a file that is what its driver expects. */
final class Formats {
    private Formats() {}

    static Table open(InputFile file, ReadOptions options) throws IOException {
        if (InputFile.head(file.path()).startsWith("PK\003\004")) {
            return Archive.open(file, options);
        }
        Driver driver = Driver.of(file.path());
        if (driver == null) {
            return text(file, options);
        }
        if (driver == Driver.SHAPEFILE && !file.hasExtension(".shp")) {
            throw file.refusal("this is part of a shapefile; name its .shp, with the rest beside it, or a zip of them");
        }
        if (driver == Driver.KML || driver == Driver.GPX) {
            Path xml = XmlEncoding.inUtf8(file, file.path(), driver.extension(), options);
            return driver == Driver.KML
                    ? GdalSource.openXml(file, driver, xml, new KmlRewriter(), options)
                    : GdalSource.openXml(file, driver, xml, new GpxRewriter(options.layer()), options);
        }
        return GdalSource.open(file, driver, file.withExtension(driver.extension()), SourceChanges.NONE, options);
    }

    private static Table text(InputFile input, ReadOptions options) throws IOException {
        TextFile file = new TextFile(input.name(), input.path(), options);
        int first = file.firstCharacter();
        if (first < 0) {
            throw file.refusal("there is nothing in it");
        }
        if (first == '<' && !input.isNamed(".csv")) {
            throw file.refusal("this looks like XML, of which only KML and GPX are read");
        }
        if (options.layer().name() != null) {
            options.notes()
                    .accept(file.name() + " has no layers, so "
                            + options.layer().option() + " does not apply to it");
        }
        return first == '{' || input.isNamed("json") ? new GeoJsonTable(file, options) : new CsvTable(file, options);
    }
}
