package org.gtgeodesic.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gtgeodesic.cli.gdal.Driver;

/**
 * A zip file: a workbook, zipped shapefiles or KMZ. Members are unpacked under names of our own, so that no name in the
 * archive is ever a path.
 */
final class Archive {
    private static final List<String> SIDECARS = List.of(".shx", ".dbf", ".prj", ".cpg");
    private static final List<String> WORKBOOK_SETTINGS = List.of("xl/workbook.xml", "xl/styles.xml");

    private final InputFile file;
    private final ZipFile zip;

    private Archive(InputFile file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    static Table open(InputFile file, ReadOptions options) throws IOException {
        try (ZipFile zip = zip(file.path())) {
            return new Archive(file, zip).table(options);
        } catch (ZipException | EOFException e) {
            throw file.refusal("cannot unpack it: " + e.getMessage());
        }
    }

    /** Older programs write names in a code page, and do not say which. */
    private static ZipFile zip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException e) {
            return new ZipFile(path.toFile(), ISO_8859_1);
        }
    }

    private Table table(ReadOptions options) throws IOException {
        if (zip.getEntry("xl/workbook.xml") != null) {
            return GdalSource.open(file, Driver.XLSX, workbook(), SourceChanges.NONE, options);
        }
        List<String> shapefiles = members(".shp");
        if (!shapefiles.isEmpty()) {
            return GdalSource.open(
                    file, Driver.SHAPEFILE, shapefile(shapefiles, options), SourceChanges.NONE, options.withoutLayer());
        }
        List<String> documents = members(".kml");
        if (documents.isEmpty()) {
            throw file.refusal(
                    "this spreadsheet or zip file is not xlsx, and holds no shapefile or KML; save it as one, or as CSV");
        }
        return kmz(documents, options);
    }

    /** GDAL reads more attributes from plain KML, but only it can follow the links between several documents. */
    private Table kmz(List<String> documents, ReadOptions options) throws IOException {
        List<String> filled = new ArrayList<>();
        for (String document : documents) {
            if (hasPlacemark(unpack(document, ".kml"))) {
                filled.add(document);
            }
        }
        KmlRewriter rewriter = new KmlRewriter();
        if (filled.size() > 1) {
            Path kmz = repacked(
                    documents, ".kmz", member -> rewriter.rewrite(file, document(member, options), "part.kml"));
            return GdalSource.open(file, Driver.KML, kmz, rewriter, options);
        }
        Path kml = document((filled.isEmpty() ? documents : filled).get(0), options);
        return GdalSource.openXml(file, Driver.KML, kml, rewriter, options);
    }

    private Path document(String member, ReadOptions options) throws IOException {
        return XmlEncoding.inUtf8(file, unpack(member, ".kml"), ".kml", options);
    }

    private Path workbook() throws IOException {
        List<String> parts = Stream.concat(members(".xml").stream(), members(".rels").stream())
                .sorted(Comparator.comparing(part -> !WORKBOOK_SETTINGS.contains(part)))
                .toList();
        WorkbookRewriter rewriter = new WorkbookRewriter(file);
        return repacked(parts, ".xlsx", member -> {
            Path part = unpack(member, ".xml");
            boolean matters = WORKBOOK_SETTINGS.contains(member) || member.matches("(?i)xl/.*sheet.*\\.xml");
            return matters ? rewriter.rewrite(file, part, "part.xml") : part;
        });
    }

    private interface Content {
        Path of(String member) throws IOException;
    }

    /** Returns a zip file of these members, with other content. Together they may be as large as one unpacked file. */
    private Path repacked(List<String> members, String extension, Content content) throws IOException {
        Path copy = file.scratch().file("repacked" + extension);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            long size = 0;
            for (String member : members) {
                Path part = content.of(member);
                size += Files.size(part);
                file.checkUnpacked(size, Files.size(file.path()));
                out.putNextEntry(new ZipEntry(member));
                Files.copy(part, out);
            }
        }
        return copy;
    }

    private static boolean hasPlacemark(Path kml) throws IOException {
        byte[] word = "Placemark".getBytes(ISO_8859_1);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(kml))) {
            int matched = 0;
            for (int b = in.read(); b >= 0 && matched < word.length; b = in.read()) {
                matched = b == word[matched] ? matched + 1 : 0;
            }
            return matched == word.length;
        }
    }

    /** macOS adds a twin of each file, whose name starts with a dot. */
    private List<String> members(String extension) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension))
                .filter(name -> !withoutFolder(name).startsWith("._"))
                .toList();
    }

    private static String withoutFolder(String member) {
        return member.replaceFirst("(?s).*[/\\\\]", "");
    }

    private static String stem(String member) {
        return member.substring(0, member.lastIndexOf('.'));
    }

    private Path shapefile(List<String> members, ReadOptions options) throws IOException {
        List<String> stems = members.stream().map(Archive::stem).toList();
        List<String> names =
                stems.stream().map(Archive::withoutFolder).distinct().toList();
        int chosen = options.layer().among(names.size() == stems.size() ? names : stems, layer -> true, file);
        for (String extension : SIDECARS) {
            for (String member : members(extension)) {
                if (stem(member).equalsIgnoreCase(stems.get(chosen))) {
                    unpack(member, extension);
                }
            }
        }
        return unpack(members.get(chosen), ".shp");
    }

    private Path unpack(String member, String extension) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(member))) {
            CheckedInputStream checked = new CheckedInputStream(in, new CRC32());
            Path copy = file.unpack(checked, "member" + extension, Files.size(file.path()));
            if (checked.getChecksum().getValue() != zip.getEntry(member).getCrc()) {
                throw new ZipException(member + " is damaged");
            }
            return copy;
        }
    }
}
