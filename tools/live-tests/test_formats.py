"""Layers in and out in every format, and what GeoServer's readers and writers do to them."""

import json
import math
import unittest

import reference
import server
import shapefiles
import wps
from features import geojson, gml, point, run, table
from reference import METRES
from workspace import Workspace
from wps import CSV, GEOJSON, GML2, GML3, SHAPEFILE

setUpModule = server.require_server

LINES = reference.lines()[:12]
LINE = LINES[0]
TOKYO_TO_LOS_ANGELES = (139.7798, 35.5494, -118.4085, 33.9416)
TOKYO_TO_LOS_ANGELES_METRES = 8831621.797646  # from GeographicLib
ENDS = "lon1,lat1,lon2,lat2"


def gml_point(x, y, crs="EPSG:4326"):
    return f'<gml:Point srsName="{crs}"><gml:coordinates>{x},{y}</gml:coordinates></gml:Point>'


def ends_of(line):
    return {"lon2": line.lon2, "lat2": line.lat2}


def starts_as_shapefile():
    return shapefiles.write("2020 starts", ["lon2", "lat2"], [line[:4] for line in LINES])


class InputTest(unittest.TestCase):
    def assert_distances(self, results, tolerance=METRES):
        for line, result in zip(LINES, results, strict=True):
            self.assertAlmostEqual(line.distance, result.number("distance"), delta=tolerance)

    def test_every_format_to_every_format(self):
        lat_first = '<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>{0.lat1} {0.lon1}</gml:pos></gml:Point>'
        layers = {
            GEOJSON: geojson(*((point(*line[:2]), ends_of(line)) for line in LINES)),
            GML2: gml(GML2, *((gml_point(*line[:2]), ends_of(line)) for line in LINES)),
            GML3: gml(GML3, *((lat_first.format(line), ends_of(line)) for line in LINES)),
            CSV: table("lon,lat,lon2,lat2", [line[:4] for line in LINES]),
            SHAPEFILE: wps.inline(starts_as_shapefile(), SHAPEFILE),
        }
        for sent, layer in layers.items():
            for wanted in layers:
                with self.subTest(sent=sent, wanted=wanted):
                    results = run("InverseFeatures", wanted, features=layer)
                    # The shapefile holds 12 decimals of a degree, and GeoJSON may be written with only 4.
                    self.assert_distances(results, 2e-7 if sent == SHAPEFILE else METRES)
                    if wanted != CSV:
                        self.assertLess(math.dist(LINE[:2], results[0].parts[0][0]), 1e-4)

    def test_ids_and_attributes_are_kept_and_none_invented(self):
        values = {**ends_of(LINE), "town": "São Paulo"}
        for layer in geojson(*[(point(0, 0), values)] * 11), gml(GML2, *[(gml_point(0, 0), values)] * 11):
            results = run("InverseFeatures", features=layer)
            self.assertEqual([f"r.{number}" for number in range(1, 12)], [result.id for result in results])
            self.assertEqual("town lon1 lat1 lon2 lat2 distance azimuth1 azimuth2 reverse_az".split(),
                             list(results[0].attributes))
            self.assertEqual("São Paulo", results[0].attributes["town"])

    def test_a_projected_layer_comes_back_in_its_crs(self):
        layer = gml(GML2, (gml_point(*reference.mercator(*LINE[:2]), "EPSG:3857"), LINE.course()))
        answer = wps.execute("DirectFeatures", GML2, features=layer)
        self.assertRegex(answer, rb'<gml:Point srsName="[^"]*3857"')
        [end] = run("Measure", features=wps.inline(answer, GML2))
        self.assertLess(math.dist(LINE[2:4], end.parts[0][0]), 1e-4)

    def test_a_published_layer(self):
        with Workspace() as workspace:
            name = workspace.publish_rows("starts", "geom:Point:srid=4326,lon2:Double,lat2:Double", *(
                f"POINT({line.lon1} {line.lat1})|{line.lon2}|{line.lat2}" for line in LINES))
            self.assert_distances(run("TraceFeatures", features=wps.published(name)))


class OutputTest(unittest.TestCase):
    def test_a_bad_row_keeps_its_place_and_its_columns(self):
        layer = table("town," + ENDS, [("bad", 0, 99, 0, 0), ("good", *LINE[:4]), ("cut", *TOKYO_TO_LOS_ANGELES)])
        for kind in GEOJSON, GML2, GML3, CSV, SHAPEFILE:
            with self.subTest(kind):
                bad, good, cut = results = run("TraceFeatures", kind, features=layer, bad_rows="keep")
                self.assertEqual(["bad", "good", "cut"], [result.attributes["town"] for result in results])
                self.assertRegex(bad.attributes["error"], "lat1.*99")
                self.assertIsNone(bad.attributes.get("distance"))
                self.assertAlmostEqual(LINE.distance, good.number("distance"), delta=METRES)
                if kind != CSV:
                    self.assertEqual([0, 1, 2], [len(result.parts) for result in results])
                    self.assertEqual((180, -180), (cut.parts[0][-1][0], cut.parts[1][0][0]))

    def test_a_cut_line_survives_being_sent_back(self):
        layer = table(ENDS, [LINE[:4], TOKYO_TO_LOS_ANGELES])
        for kind in GEOJSON, GML2, GML3, SHAPEFILE:
            with self.subTest(kind):
                traced = wps.inline(wps.execute("TraceFeatures", kind, features=layer), kind)
                # Ends rounded to 4 decimals are up to 8 m off each.
                self.assertAlmostEqual(
                    TOKYO_TO_LOS_ANGELES_METRES, run("Measure", features=traced)[1].number("length"), delta=16)

    def test_gml2_and_shapefiles_keep_every_digit(self):
        for kind in GML2, SHAPEFILE:
            [end] = run("Direct", kind, **LINE.course())
            self.assertLess(math.dist(LINE[2:4], end.parts[0][0]), reference.DEGREES)

    def test_results_are_labelled_wgs84_only_on_that_ellipsoid(self):
        for kind in GML2, GML3:
            self.assertRegex(wps.execute("Direct", kind, **LINE.course()), rb"<gml:Point [^>]*epsg.xml#4326")
            self.assertNotIn(b"srsName", wps.execute("Direct", kind, ellipsoid="6378388,297", **LINE.course()))

    def test_continuous_longitudes_survive(self):
        [line] = run("Trace", lon1=170, lat1=0, lon2=-170, lat2=0, segments=1, antimeridian="continuous")
        self.assertEqual([[(170, 0), (190, 0)]], line.parts)


class DamagedInputTest(unittest.TestCase):
    def assert_refused(self, pattern, process, layer):
        with self.assertRaisesRegex(wps.Refusal, pattern):
            wps.execute(process, features=layer)

    def courses(self, *azimuths):
        return geojson(*((point(0, 0), {"azimuth": azimuth, "distance": 1000.0}) for azimuth in azimuths))

    def test_geojson_typed_by_its_first_feature(self):
        for azimuths, pattern in [((45, 45.7), "azimuth .* whole numbers"), ((45.5, None), "azimuth .* 0 in row 2"),
                                  ((45.5, "east"), "azimuth .* 0 in row 2")]:
            with self.subTest(azimuths):
                results = run("DirectFeatures", features=self.courses(*azimuths))
                self.assertRegex(results[1].attributes["warning"], pattern)
        self.assertNotIn("warning", run("DirectFeatures", features=self.courses(45.0, 45.7))[1].attributes)
        self.assert_refused("null or text in the first feature", "DirectFeatures", self.courses(None, 45.7))

    def test_geojson_that_opens_with_a_null_geometry(self):
        results = run("Measure", features=geojson((None, {"n": 1}), (point(0, 0), {"n": 2})))
        self.assertEqual([None, 0], [result.attributes["length"] for result in results])

    def test_gml_typed_by_its_first_feature(self):
        line = '<gml:LineString srsName="EPSG:4326"><gml:coordinates>0,0 1,1</gml:coordinates></gml:LineString>'
        for kind in GML2, GML3:
            self.assert_refused("row 2: .*first GML feature", "Measure", gml(kind, (gml_point(0, 0), {}), (line, {})))

    def test_gml_3_2_as_qgis_sends_it(self):
        self.assert_refused("GML 3.2.*; send GML 2", "Measure", wps.inline(
            '<ogr:FeatureCollection xmlns:ogr="http://ogr.maptools.org/" xmlns:gml="http://www.opengis.net/gml/3.2">'
            '<ogr:featureMember><ogr:p gml:id="p.0"><ogr:geometryProperty><gml:Point><gml:pos>1 2</gml:pos></gml:Point>'
            "</ogr:geometryProperty></ogr:p></ogr:featureMember></ogr:FeatureCollection>", GML2))

    def test_a_lone_geojson_feature(self):
        lone = json.dumps({"type": "Feature", "geometry": point(0, 0), "properties": {}})
        self.assert_refused("wrap .* in a FeatureCollection", "Measure", wps.inline(lone, GEOJSON))

    def test_projected_coordinates_in_geojson(self):
        self.assert_refused("projected coordinates labelled as degrees", "Measure", geojson((point(9e5, 6e6), {})))
