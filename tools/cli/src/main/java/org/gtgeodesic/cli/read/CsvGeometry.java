package org.gtgeodesic.cli.read;

import java.util.Set;
import java.util.function.IntPredicate;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.cli.shape.GeometryCell;
import org.gtgeodesic.cli.shape.GeometryRepair;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.core.Lengths;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Where a CSV row's geometry comes from: a column of WKT or WKB, or x and y columns in a CRS that is not in degrees, or nowhere. */
final class CsvGeometry {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final CsvHeader header;
    private final @Nullable CoordinateReferenceSystem crs;
    private final int wkt;
    private final @Nullable String srid;
    private final int x;
    private final int y;

    private CsvGeometry(CsvHeader header, @Nullable CoordinateReferenceSystem crs, int wkt, int x, int y) {
        this.header = header;
        this.crs = crs;
        this.wkt = wkt;
        this.srid = srid(header, wkt);
        this.x = x;
        this.y = y;
    }

    static CsvGeometry find(CsvHeader header, TextFile file, ReadOptions options) {
        int wkt = wktCell(header);
        CoordinateReferenceSystem crs = CrsNames.choose(srid(header, wkt), file, options);
        if (wkt >= 0 || LonLatFrame.of(crs).isLonLat()) {
            return new CsvGeometry(header, crs, wkt, -1, -1);
        }
        int other = first(header, i -> ColumnNames.isQualifiedOrdinate(header.name(i)));
        if (other >= 0) {
            options.notes()
                    .accept(file.name() + ": only x and y are in the units of --crs; a column such as "
                            + header.name(other) + " is read as degrees");
        }
        int x = axis(header, ColumnNames.EASTING, file);
        int y = axis(header, ColumnNames.NORTHING, file);
        return new CsvGeometry(header, crs, -1, x, y);
    }

    private static @Nullable String srid(CsvHeader header, int wkt) {
        return wkt < 0 ? null : GeometryCell.srid(header.firstValue(wkt));
    }

    /** Goes by the name wkt, then by a usual name with WKT below it, then by the values alone. */
    private static int wktCell(CsvHeader header) {
        IntPredicate holdsWkt = i -> GeometryCell.isGeometry(header.firstValue(i));
        int cell = first(header, i -> header.name(i).equalsIgnoreCase("wkt"));
        if (cell < 0) {
            cell = first(header, holdsWkt.and(i -> ColumnNames.isGeometry(header.name(i))));
        }
        return cell < 0 ? first(header, holdsWkt) : cell;
    }

    private static int first(CsvHeader header, IntPredicate test) {
        return header.namedCells().filter(test).findFirst().orElse(-1);
    }

    private static int axis(CsvHeader header, Set<String> keys, TextFile file) {
        int[] cells = header.namedCells()
                .filter(i -> keys.contains(ColumnNames.key(header.name(i))))
                .toArray();
        if (cells.length > 1) {
            throw file.refusal("the columns " + String.join(" and ", header.names(cells))
                    + " could be the same coordinate; rename one");
        }
        return cells.length == 0 ? -1 : cells[0];
    }

    boolean exists() {
        return wkt >= 0 || (x >= 0 && y >= 0);
    }

    /** Returns the place of the WKT column, or -1. */
    int wktCell() {
        return wkt;
    }

    @Nullable
    CoordinateReferenceSystem crs() {
        return crs;
    }

    /**
     * Returns the row's geometry, or null if its cells are empty.
     *
     * @throws IllegalArgumentException with the column and the value, if they cannot be read
     */
    @Nullable
    Geometry read(String[] cells, Set<GeometryRepair> repairs) {
        if (wkt >= 0) {
            try {
                return GeometryCell.parse(CsvHeader.cell(cells, wkt), srid, repairs);
            } catch (IllegalArgumentException e) {
                throw inColumn(wkt, e);
            }
        }
        if (CsvHeader.cell(cells, x).isBlank() && CsvHeader.cell(cells, y).isBlank()) {
            return null;
        }
        return FACTORY.createPoint(new Coordinate(ordinate(cells, x), ordinate(cells, y)));
    }

    /** An ordinate is written like a length, but is in the unit of the CRS and so may not carry its own. */
    private double ordinate(String[] cells, int cell) {
        String text = CsvHeader.cell(cells, cell).strip();
        try {
            double value = Lengths.parse(text, LengthUnit.METRE);
            char last = text.charAt(text.length() - 1);
            if (!Character.isDigit(last)) {
                throw new IllegalArgumentException(text + " must be a plain number, in the unit of the CRS");
            }
            return value;
        } catch (IllegalArgumentException e) {
            throw inColumn(cell, e);
        }
    }

    private IllegalArgumentException inColumn(int cell, IllegalArgumentException cause) {
        return new IllegalArgumentException("column " + header.name(cell) + ": " + cause.getMessage(), cause);
    }
}
