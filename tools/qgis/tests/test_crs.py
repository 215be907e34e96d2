"""Any CRS works, on its own datum and ellipsoid, whether or not the server knows it."""

import math
import re

from qgis.core import QgsCoordinateReferenceSystem

from gt_geodesic import frames
from gt_geodesic.shapes import POINT, Part, from_qgis, geometry_of

from .stage import Reply
from .support import MILLIMETRE, ProviderTest, column, convert, ground_distance, layer, only, xy

CUSTOM = "PROJ:+proj=laea +lat_0=47 +lon_0=8 +ellps=intl +towgs84=-87,-98,-121 +units=ft"
CUSTOM_DEGREES = "PROJ:+proj=longlat +ellps=intl +towgs84=-87,-98,-121"
MARS = "PROJ:+proj=eqc +R=3396190"
WESTWARD_MARS = "PROJ:+proj=longlat +a=3396190 +b=3376200 +axis=wnu"


class CrsTest(ProviderTest):
    def assert_goes_north(self, crs, start, degrees, ellipsoid):
        """Goes 100 km north, and checks the start and the end as QGIS sees them."""
        points = layer("Point", "azimuth:int,distance:int", ("Point(%r %r)" % start, 0, 100000), crs=crs)
        result = self.run_process("directfeatures", features=points)
        self.assertEqual(result.crs(), points.crs())
        feature = only(result)
        first, last = convert(start, crs, degrees), convert(xy(feature.geometry())[0], crs, degrees)
        self.assertLess(ground_distance(first, (feature["lon1"], feature["lat1"])), MILLIMETRE)
        self.assertLess(ground_distance(last, (first[0], feature["lat2"])), MILLIMETRE)
        self.assertGreater(last[1], first[1])
        self.assertAlmostEqual(ground_distance(first, last, ellipsoid), 100000, delta=MILLIMETRE)

    def test_a_projected_crs_that_the_server_shares_is_sent_as_it_is(self):
        self.assert_goes_north("EPSG:27700", (400000.5, 300000.5), "EPSG:4277", "EPSG:7001")
        self.assertRegex(self.last_job(), r"SRID=27700;Point \(400000.5 300000.5")

    def test_northing_first(self):
        self.assert_goes_north("EPSG:31467", (3500100, 5500000), "EPSG:4314", "EPSG:7004")

    def test_westing_and_southing(self):
        self.assert_goes_north("EPSG:2053", (50000, 2900000), "EPSG:4148", "EPSG:7030")

    def test_southing_and_westing(self):
        self.assert_goes_north("EPSG:5513", (1050000, 750000), "EPSG:4156", "EPSG:7004")

    def test_latitude_first_on_another_datum(self):
        self.assert_goes_north("EPSG:4230", (100, 40), "EPSG:4230", "EPSG:7022")

    def test_a_compound_crs(self):
        self.assert_goes_north("EPSG:7405", (400000, 300000), "EPSG:4277", "EPSG:7001")

    def test_a_code_of_another_authority(self):
        self.assert_goes_north("ESRI:54009", (1000000, 4000000), "EPSG:4326", "EPSG:7030")

    def test_a_custom_crs_with_no_code(self):
        self.assert_goes_north(CUSTOM, (12345.678, -9876.5), CUSTOM_DEGREES, "EPSG:7022")
        self.assertNotIn("SRID", self.last_job())
        self.assert_warned()

    def test_straight_edges_are_refused_on_a_map_that_the_server_does_not_share(self):
        box = layer("Polygon", "", ("Polygon((0 0,2e6 0,2e6 1e6,0 0))",), crs=CUSTOM)
        self.assertIn("edges that are straight", self.failure_of("measure", features=box, line_type="straight"))

    def test_another_planet(self):
        self.assert_goes_north(MARS, (1000, 2000), "PROJ:+proj=longlat +R=3396190", "PARAMETER:3396190:3396190")

    def test_longitudes_that_count_westwards(self):
        points = layer("Point", "azimuth:int,distance:int", ("Point(-10 20)", 90, 1000), crs=WESTWARD_MARS)
        feature = only(self.run_process("directfeatures", features=points))
        self.assertEqual((feature["lon1"], feature["lat1"]), (10, 20))
        self.assertLess(xy(feature.geometry())[0][0], -10)

    def test_grads_from_paris(self):
        points = layer("Point", "azimuth:int,distance:int", ("Point(1 50)", 0, 0), crs="EPSG:4807")
        feature = only(self.run_process("directfeatures", features=points))
        self.assertLess(ground_distance((feature["lon1"], feature["lat1"]), (0.9, 45)), MILLIMETRE)
        self.assertLess(ground_distance(xy(feature.geometry())[0], (1, 50)), MILLIMETRE)

    def test_a_code_that_the_server_reads_otherwise_is_not_trusted(self):
        def misread(request, usual):
            if request.kind == "GetExecutionResult" and len(self.stage.sent("Execute")) == 1:
                return Reply(re.sub(r"(lat1>\d+\.\d{6})\d*", r"\1", usual().body))  # Some centimetres off.
            return usual()

        self.stage.override = misread
        self.assert_goes_north("EPSG:32632", (500100, 5000000), "EPSG:4326", "EPSG:7030")
        self.assertNotIn("SRID", self.last_job())

    def test_a_code_that_the_server_cannot_read(self):
        self.assert_goes_north("EPSG:3993", (37000, 35000), "EPSG:4675", "EPSG:7008")
        self.assertNotIn("SRID", self.last_job())

    def test_a_layer_whose_geometries_are_all_null_still_gets_results_in_its_crs(self):
        rows = layer("Point", "lon1:int,lat1:int,azimuth:int,distance:int", (None, 0, 0, 90, 5000), crs="EPSG:3857")
        end = xy(only(self.run_process("directfeatures", features=rows)).geometry())[0]
        self.assertLess(math.dist(end, (5000, 0)), MILLIMETRE)

    def test_lines_in_a_crs_that_the_server_lacks_come_with_a_warning(self):
        lines = layer("LineString", "", ("LineString(0 0,1000 0)",), crs=CUSTOM)
        middle = xy(only(self.run_process("densify", features=lines, segments=2)).geometry())[1]
        self.assertLess(math.dist(middle, (500, 0)), MILLIMETRE / 0.3048)
        self.assert_warned("The server does not share the CRS of places")

    def test_a_result_beyond_the_map_keeps_its_numbers_with_a_warning(self):
        points = layer("Point", "azimuth:int,distance:int", ("Point(0 0)", 90, 15000000),
                       crs="PROJ:+proj=ortho +R=6371000")
        result = self.run_process("directfeatures", features=points)
        self.assertFalse(only(result).hasGeometry())
        self.assertAlmostEqual(column(result, "lon2")[0], math.degrees(15000 / 6371), places=9)
        self.assert_warned("The CRS of the layer cannot show 1 of the results")

    def test_a_point_beyond_the_map_is_a_bad_row(self):
        points = layer("Point", "", ("Point(0 0)",), ("Point(9000000 0)",), crs="PROJ:+proj=ortho +R=6371000")
        self.assertEqual(self.failure_of("densify", features=points),
                         "places, feature id 2: a coordinate lies outside the CRS of the layer.")

    def test_crss_that_are_not_maps_of_an_ellipsoid_are_refused(self):
        for crs in ("EPSG:4978", "PROJ:+proj=ob_tran +o_proj=longlat +o_lat_p=40 +o_lon_p=0 +lon_0=10 +ellps=GRS80"):
            points = layer("Point", "", ("Point(1 2)",), crs=crs)
            self.assertIn("reproject", self.failure_of("measure", features=points))

    def test_converted_vertices_that_come_back_untouched_keep_every_digit(self):
        frame = frames.choose(QgsCoordinateReferenceSystem(CUSTOM), [], None)
        shape = [Part(POINT, [[(123456.78901234567, -0.1, 7.0)]])]
        self.assertNotEqual(frame.to_wire(shape), shape)
        self.assertEqual(from_qgis(frame.from_wire(geometry_of(frame.to_wire(shape)))), shape)
