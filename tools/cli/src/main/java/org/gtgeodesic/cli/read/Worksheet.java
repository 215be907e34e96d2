package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.gtgeodesic.cli.gdal.FieldType;
import org.gtgeodesic.cli.gdal.Gdal;
import org.gtgeodesic.cli.gdal.GdalLayer;

/** A sheet of a workbook. People lay it out as they do CSV, with titles and totals, so it is read as that. */
final class Worksheet {
    private static final List<String> AS_TEXT =
            List.of("--config", "OGR_XLSX_HEADERS", "DISABLE", "--config", "OGR_XLSX_FIELD_TYPES", "STRING");

    private Worksheet() {}

    /** The layer has the types that GDAL finds when it takes the first row for the header. Dates reach it as text. */
    static Table open(InputFile file, Gdal gdal, Path workbook, GdalLayer layer, ReadOptions options)
            throws IOException {
        Path cells = gdal.select(workbook, "SELECT * FROM " + gdal.quoted(layer.rawName()), AS_TEXT);
        Path sheet = file.scratch().file("sheet.csv");
        Map<Integer, FieldType> seen = new HashMap<>();
        try (CSVParser in = CSVFormat.RFC4180.parse(Files.newBufferedReader(cells));
                CSVPrinter out = CSVFormat.RFC4180.print(Files.newBufferedWriter(sheet))) {
            for (CSVRecord record : in) {
                // The first record has the names that GDAL made up.
                if (record.getRecordNumber() > 1) {
                    out.printRecord(record);
                }
                for (int i = 0; record.getRecordNumber() > 2 && i < record.size(); i++) {
                    if (!record.get(i).isEmpty()) {
                        seen.merge(
                                i,
                                FieldType.ofText(record.get(i)),
                                (one, other) -> one == other ? one : FieldType.TEXT);
                    }
                }
            }
        }
        List<FieldType> types = new ArrayList<>();
        for (GdalLayer.Field field : layer.fields()) {
            types.add(field.type() == FieldType.TEXT ? seen.getOrDefault(types.size(), FieldType.TEXT) : field.type());
        }
        return new CsvTable(new TextFile(file.name(), sheet, options), types, options);
    }
}
