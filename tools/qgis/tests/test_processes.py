"""Each kind of process and input, from processing.run."""

import math

from qgis.core import (NULL, QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingFeatureSourceDefinition, QgsProject,
                       QgsReferencedPointXY, QgsWkbTypes)

from .support import MILLIMETRE, ProviderTest, column, convert, ground_distance, layer, only, xy

# Geoscience Australia's worked example on GRS80, Flinders Peak to Buninyong, published to 1 mm.
FLINDERS = (144 + 25 / 60 + 29.52440 / 3600, -(37 + 57 / 60 + 3.72030 / 3600))
BUNINYONG = (143 + 55 / 60 + 35.38390 / 3600, -(37 + 39 / 60 + 10.15610 / 3600))
LENGTH = 54972.271

EQUATORIAL_DEGREE = 6378137 * math.pi / 180


def gda94(point):
    return f"{point[0]!r},{point[1]!r} [EPSG:4283]"


class SingleLineTest(ProviderTest):
    def test_inverse_gives_the_published_length_in_the_chosen_unit(self):
        result = self.run_process("inverse", start=gda94(FLINDERS), end=gda94(BUNINYONG), unit="km")
        self.assertAlmostEqual(only(result)["distance"] * 1000, LENGTH, delta=MILLIMETRE)
        self.assertEqual(result.crs().authid(), "EPSG:4283")

    def test_direct_takes_minutes_and_seconds_and_a_length_in_metres_whatever_the_unit(self):
        result = self.run_process("Direct", start=gda94(FLINDERS), azimuth="306°52'05.37\"", distance=LENGTH, unit="mi")
        # The azimuth is published to 0.01 second, which is 2.7 mm at this distance.
        self.assertLess(ground_distance(xy(only(result).geometry())[0], BUNINYONG), 3 * MILLIMETRE)

    def test_a_point_picked_on_a_projected_map_becomes_degrees(self):
        picked = QgsReferencedPointXY(QgsPointXY(EQUATORIAL_DEGREE, 0), QgsCoordinateReferenceSystem("EPSG:3857"))
        result = self.run_process("direct", start=picked, azimuth=90, distance=-2 * EQUATORIAL_DEGREE)
        self.assertLess(ground_distance(xy(only(result).geometry())[0], (-1, 0)), MILLIMETRE)
        self.assertEqual(result.crs().authid(), "EPSG:4326")

    def test_a_bare_point_is_in_the_crs_of_the_project(self):
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        result = self.run_process("inverse", start="0,0", end=f"{EQUATORIAL_DEGREE},0", segments=1)
        self.assertAlmostEqual(only(result)["lon2"], 1, places=9)

    def test_trace_needs_no_end_when_it_has_an_azimuth(self):
        result = self.run_process("trace", start="0,0", azimuth=90, distance=300, segments=3, shape="points")
        self.assertEqual(column(result, "waypoint"), [0, 1, 2, 3])
        self.assertEqual([type(value) for value in next(result.getFeatures()).attributes()], [int] + 4 * [float])
        self.assertEqual(result.wkbType(), QgsWkbTypes.Point)

    def test_degrees_on_a_chosen_ellipsoid_are_not_labelled_wgs84(self):
        result = self.run_process("inverse", start="0,0", end="90,0", ellipsoid="1000,0", segments=1)
        self.assertAlmostEqual(only(result)["distance"], 500 * math.pi, places=9)
        self.assertFalse(result.crs().isValid())


class LayerTest(ProviderTest):
    def test_direct_features_stays_in_web_mercator(self):
        points = layer("Point", "azimuth:double,distance:string", ("Point(1000 0)", 90, "2 km"), crs="EPSG:3857")
        result = self.run_process("directfeatures", features=points)
        self.assertLess(math.dist(xy(only(result).geometry())[0], (3000, 0)), MILLIMETRE)
        self.assertEqual(result.crs().authid(), "EPSG:3857")

    def test_a_table_of_routes_is_cut_at_the_antimeridian(self):
        routes = layer(None, "From Lon:int,From Lat:int,dest_lng:int,dest_lat:int", (179, 0, -179, 0), (0, 0, 1, 0))
        result = self.run_process("tracefeatures", features=routes, segments=1)
        self.assertEqual([feature.geometry().asWkt(9) for feature in result.getFeatures()],
                         ["MultiLineString ((179 0, 180 0),(-180 0, -179 0))", "MultiLineString ((0 0, 1 0))"])
        self.assertEqual(result.crs().authid(), "EPSG:4326")

    def test_picked_fields_win_over_names(self):
        routes = layer(None, "lon1:int,lat1:int,lon2:int,name:int,Долгота:int", (0, 0, 50, 0, 1))
        result = self.run_process("inversefeatures", features=routes, lon2_column="Долгота", lat2_column="name")
        self.assertAlmostEqual(only(result)["distance"], EQUATORIAL_DEGREE, delta=MILLIMETRE)
        self.assertEqual(only(result)["input_lon2"], 50)

    def test_only_the_selected_features_are_sent(self):
        lines = layer("LineString", "n:int", ("LineString(0 0,77 0)", 1), ("LineString(0 0,1 0)", 2))
        QgsProject.instance().addMapLayer(lines)
        lines.selectByExpression("n = 2")
        result = self.run_process("measure", features=QgsProcessingFeatureSourceDefinition(lines.id(), True))
        self.assertEqual(only(result)["n"], 2)
        self.assertAlmostEqual(only(result)["length"], EQUATORIAL_DEGREE, delta=MILLIMETRE)
        self.assertNotIn("77.0", self.last_job())

    def test_an_empty_layer_gives_an_empty_result_with_all_its_fields(self):
        result = self.run_process("circle", features=layer("Point", "n:int", crs="EPSG:3857"), radius=10, segments=4)
        self.assertEqual(result.featureCount(), 0)
        self.assertEqual(result.fields().names(), ["n", "radius"])
        self.assertEqual((result.wkbType(), result.crs().authid()), (QgsWkbTypes.MultiPolygon, "EPSG:3857"))

    def test_circles_round_the_rows_of_a_table(self):
        table = layer(None, "longitude:double,latitude:double,radius:string", (10, 50, "1 nmi"))
        ring = xy(only(self.run_process("circle", features=table, segments=8)).geometry())
        self.assertEqual(len(ring), 9)
        for vertex in ring:
            self.assertAlmostEqual(ground_distance((10, 50), vertex), 1852, delta=MILLIMETRE)


class MatrixTest(ProviderTest):
    def test_both_layers_keep_their_attributes(self):
        homes = layer("Point", "name:string", ("Point(0 0)", "Åre"), ("Point(10 0)", "Brno"))
        shops = layer("Point", "name:string,open:bool,fid:int", (f"Point({EQUATORIAL_DEGREE} 0)", "東", True, 70),
                      (f"Point({8 * EQUATORIAL_DEGREE} 0)", None, False, 80), crs="EPSG:3857")
        result = self.run_process("distancematrix", features=homes, targets=shops, nearest=1)
        self.assertEqual(result.fields().names()[:6],
                         ["name", "target_fid", "target_name", "target_open", "input_target_fid", "rank"])
        self.assertEqual([feature.attributes()[:6] for feature in result.getFeatures()],
                         [["Åre", 1, "東", True, 70, 1], ["Brno", 2, NULL, False, 80, 1]])
        self.assertAlmostEqual(column(result, "distance")[1], 2 * EQUATORIAL_DEGREE, delta=MILLIMETRE)

    def test_targets_are_moved_to_the_datum_of_the_points(self):
        place = (400000, 300000)
        homes = layer("Point", "", ("Point(%r %r)" % place,), crs="EPSG:27700")
        same_place = layer("Point", "", ("Point(%r %r)" % convert(place, "EPSG:27700", "EPSG:4326"),))
        result = self.run_process("distancematrix", features=homes, targets=same_place)
        # The datums are 100 m apart here, and a Helmert shift there and back closes to a few millimetres.
        self.assertLess(only(result)["distance"], 0.01)

    def test_a_bad_target_is_named_or_kept(self):
        homes = layer("Point", "n:int", ("Point(0 0)", 1))
        shops = layer(None, "shop:string,lon:int,Lat (°):int", ("pole", 0, 91), ("near", 1, 0), name="shops")
        complaint = "shops, feature id 1 (pole): column Lat (°): "
        self.assertIn(complaint, self.failure_of("distancematrix", features=homes, targets=shops))
        result = self.run_process("distancematrix", features=homes, targets=shops, bad_rows="keep")
        self.assertEqual((column(result, "n"), column(result, "target_shop")), ([1, NULL], ["near", "pole"]))
        self.assertIn(complaint, column(result, "error")[1])

    def test_no_targets_is_an_error(self):
        homes, shops = layer("Point", "", ("Point(0 0)",)), layer("Point", "", name="shops")
        self.assertEqual(self.failure_of("distancematrix", features=homes, targets=shops), "shops has no features.")


class AlongLinesTest(ProviderTest):
    def test_a_table_of_routes_is_lines(self):
        route = layer(None, "route:string,lon1:int,lat1:int,lon2:int,lat2:int", ("equator", 170, 0, -170, 0))
        ships = layer("Point", "ship:string", ("Point(-179 -1)", "near"), ("Point(0 0)", "far"))
        found = only(self.run_process("locate", features=ships, targets=route, max_distance=200000))
        self.assertEqual((found["ship"], found["target_route"]), ("near", "equator"))
        self.assertAlmostEqual(found["along"], 11 * EQUATORIAL_DEGREE, delta=MILLIMETRE)
        self.assertGreater(found["offset"], 0)
        points = self.run_process("pointsalong", features=route, interval=1000000)
        self.assertEqual(column(points, "distance"), [0, 1000000, 2000000])
        part = only(self.run_process("substring", features=route, start_distance=-EQUATORIAL_DEGREE))
        self.assertAlmostEqual(part.geometry().vertexAt(0).x(), -171, delta=1e-9)

    def test_straight_targets_stay_on_their_map(self):
        meridian = layer("LineString", "", ("LineString(0 0, 0 9000000)",), crs="EPSG:3857")
        slanted = layer("LineString", "", ("LineString(-4000000 5621521.486192, 1000000 7000000)",), crs="EPSG:3857")
        found = only(self.run_process("crossings", features=meridian, targets=slanted, line_type="straight"))
        self.assertAlmostEqual(found.geometry().asPoint().y(), 0.2 * 5621521.486192 + 0.8 * 7000000, delta=MILLIMETRE)
        degrees = layer("LineString", "", ("LineString(0 0, 0 70)",))
        complaint = self.failure_of("crossings", features=degrees, targets=slanted, line_type="straight")
        self.assertIn("reproject", complaint)
