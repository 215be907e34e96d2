package org.gtgeodesic.wps.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.wps.internal.host.GeoJsonInput;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Puntal;

/**
 * Numbers held in the columns of a layer. A column is found by its exact name, else whatever its case, spaces and
 * punctuation, else by a synonym. Two equally good columns are an error, never a guess.
 */
public final class ColumnFields implements Fields {
    private static final int ABSENT = -1;

    /** Punctuation, and a note that the unit is degrees. Any other unit stays, so that its column is not misread. */
    private static final Pattern NOT_OF_THE_NAME = Pattern.compile("[(\\[]deg(?:rees)?[)\\]]|[^\\p{L}\\p{N}]");

    private static final Pattern UNIT_IN_HEADER = Pattern.compile("(?i)[(\\[_ ](m|km|mi|miles|nmi|nm|ft|feet)[)\\]]?$");

    private final InputLayer layer;
    private final Arguments arguments;
    private final LonLatFrame frame;
    private final List<AttributeDescriptor> columns;
    private final Set<Integer> namedAsResults = new HashSet<>();
    private final Set<Integer> read = new LinkedHashSet<>();

    public ColumnFields(InputLayer layer, Arguments arguments) {
        this.layer = layer;
        this.arguments = arguments;
        frame = LonLatFrame.of(layer.crs());
        columns = layer.schema().getAttributeDescriptors();
    }

    @Override
    public ToDoubleFunction<SimpleFeature> number(Quantity quantity) {
        int index = find(quantity);
        if (index == ABSENT) {
            String wanted = arguments.given(quantity.column()).orElse(quantity.plainName());
            throw new IllegalArgumentException(layer.name() + " has no column " + wanted + " (input "
                    + quantity.column().name() + ")" + listing());
        }
        if (key(name(index)).equals(key(quantity.plainName()))) {
            namedAsResults.add(index);
        }
        return reader(quantity, index);
    }

    @Override
    public Function<SimpleFeature, Coordinate> start() {
        boolean hasOwnColumns = Fields.anyGiven(arguments, Quantity::column, Quantity.LON1, Quantity.LAT1)
                || byName("lon1") != ABSENT
                || byName("lat1") != ABSENT;
        if (!hasOwnColumns && layer.hasGeometries()) {
            return this::point;
        }
        if (!hasOwnColumns && find(Quantity.LON1) == ABSENT && find(Quantity.LAT1) == ABSENT) {
            throw noPoints("lon1 and lat1");
        }
        return pair(number(Quantity.LON1), number(Quantity.LAT1));
    }

    /** A row's place is its geometry, or in a table its lon and lat columns. */
    @Override
    public Function<SimpleFeature, Coordinate> position() {
        if (layer.hasGeometries()) {
            return this::point;
        }
        int lon = find(Quantity.LON1);
        int lat = find(Quantity.LAT1);
        if (lon == ABSENT || lat == ABSENT) {
            throw noPoints("lon and lat");
        }
        return pair(reader(Quantity.LON1, lon), reader(Quantity.LAT1, lat));
    }

    @Override
    public boolean hasEnds() {
        Fields.checkOneKindOfLine(arguments, Quantity::column);
        if (Fields.anyGiven(arguments, Quantity::column, Quantity.AZIMUTH, Quantity.DISTANCE)) {
            return false;
        }
        boolean hasEnds = Fields.anyGiven(arguments, Quantity::column, Quantity.LON2, Quantity.LAT2)
                || find(Quantity.LON2) != ABSENT
                || find(Quantity.LAT2) != ABSENT;
        if (!hasEnds && find(Quantity.AZIMUTH) == ABSENT && find(Quantity.DISTANCE) == ABSENT) {
            throw new IllegalArgumentException(layer.name()
                    + " needs the columns lon2 and lat2, or azimuth and distance (for lines, use Densify)" + listing());
        }
        return hasEnds;
    }

    @Override
    public boolean mentionsEnds() {
        return layer.plainColumns()
                .mapToObj(column -> key(name(column)))
                .anyMatch(key -> Stream.of(Quantity.LON2, Quantity.LAT2)
                        .anyMatch(end -> key.equals(key(end.plainName())) || end.isSynonym(key)));
    }

    @Override
    public Set<Integer> columnsNamedAsResults() {
        return namedAsResults;
    }

    @Override
    public Optional<String> warning() {
        Stream<String> aboutNumbers = layer.isTypedByFirstFeature()
                ? read.stream().flatMap(column -> GeoJsonInput.warning(layer.name(), layer.features(), column).stream())
                : Stream.empty();
        return Stream.concat(layer.warning().stream(), aboutNumbers).reduce((one, next) -> one + ". " + next);
    }

    private ToDoubleFunction<SimpleFeature> reader(Quantity quantity, int index) {
        String column = name(index);
        read.add(index);
        boolean mayBeLost =
                layer.isTypedByFirstFeature() && columns.get(index).getType().getBinding() == String.class;
        LengthUnit unit = arguments.unit();
        if (quantity.isLength()) {
            checkUnitInHeader(column, unit);
        }
        return row -> {
            try {
                return quantity.read(row.getAttribute(index), unit);
            } catch (IllegalArgumentException e) {
                String why = mayBeLost && row.getAttribute(index) == null ? GeoJsonInput.WHY_MISSING : "";
                throw new IllegalArgumentException("column " + column + ": " + e.getMessage() + why, e);
            }
        };
    }

    private static void checkUnitInHeader(String column, LengthUnit unit) {
        Matcher stated = UNIT_IN_HEADER.matcher(column.strip());
        if (stated.find() && LengthUnit.parse(stated.group(1)) != unit) {
            throw new IllegalArgumentException("the name of the column " + column + " says " + stated.group(1)
                    + ", but its numbers would be read in " + unit + "; set unit to match, or rename the column");
        }
    }

    private static Function<SimpleFeature, Coordinate> pair(
            ToDoubleFunction<SimpleFeature> lon, ToDoubleFunction<SimpleFeature> lat) {
        return row -> new Coordinate(lon.applyAsDouble(row), lat.applyAsDouble(row));
    }

    private Coordinate point(SimpleFeature row) {
        return frame.toLonLat(onlyPoint(layer.geometry(row)));
    }

    private static Coordinate onlyPoint(@Nullable Geometry geometry) {
        if (geometry == null || geometry.isEmpty()) {
            throw new IllegalArgumentException("the geometry is missing");
        }
        if (!(geometry instanceof Puntal) || geometry.getNumPoints() != 1) {
            throw new IllegalArgumentException("the geometry must be one point, but is a " + geometry.getGeometryType()
                    + " of " + geometry.getNumPoints() + " points");
        }
        return geometry.getCoordinate();
    }

    private int find(Quantity quantity) {
        Optional<String> given = arguments.given(quantity.column());
        int index = byName(given.orElse(quantity.plainName()));
        return index != ABSENT || given.isPresent()
                ? index
                : only(name -> quantity.isSynonym(key(name)), quantity.plainName());
    }

    private int byName(String wanted) {
        int exact = only(wanted::equals, wanted);
        return exact != ABSENT ? exact : only(name -> key(name).equals(key(wanted)), wanted);
    }

    private int only(Predicate<String> matches, String wanted) {
        int[] found = layer.plainColumns().filter(i -> matches.test(name(i))).toArray();
        if (found.length > 1) {
            throw new IllegalArgumentException(layer.name() + " has both " + name(found[0]) + " and " + name(found[1])
                    + ", either of which could be " + wanted + "; rename one, or name the column to use");
        }
        return found.length == 0 ? ABSENT : found[0];
    }

    private IllegalArgumentException noPoints(String wanted) {
        return new IllegalArgumentException(layer.name() + " has neither point geometries nor the columns " + wanted
                + listing() + layer.whatToSend());
    }

    private String listing() {
        String names = layer.plainColumns().limit(30).mapToObj(this::name).collect(joining(", "));
        return names.isEmpty() ? "; it has no columns" : "; its columns are " + names;
    }

    private String name(int index) {
        return columns.get(index).getLocalName();
    }

    private static String key(String header) {
        return NOT_OF_THE_NAME.matcher(header.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
