package org.gtgeodesic.cli.crs;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtgeodesic.internal.crs.LonLatFrame;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.locationtech.jts.geom.Coordinate;

class WktDialectTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/wkt-dialects.tsv", delimiter = '\t', quoteCharacter = '`', numLinesToSkip = 1)
    void wktIsReadAsProjReadsIt(double lon, double lat, double x, double y, String wkt) {
        Coordinate read = LonLatFrame.of(CrsDefinitions.read(wkt)).toLonLat(new Coordinate(x, y));
        assertThat(read.distance(new Coordinate(lon, lat))).isLessThan(1e-6);
    }
}
