"""The example styles, checked by pixels, and the filter functions in CQL and WFS."""

import io
import unittest

import reference
import server
import wps
from features import read
from workspace import Workspace

SIZE = 200
RED, TEAL, AMBER, INK = (0xD1, 0x49, 0x5B), (0x00, 0x79, 0x8C), (0xED, 0xAE, 0x49), (0x30, 0x34, 0x3F)

# Across the Atlantic and the Pacific, each far north of its straight line; a short line; and one of 13,358 km.
ROUTES = [(-74, 41, 30, 50), (140, 36, -118, 34), (30, 0, 40, 0), (-170, 0, -50, 0)]
ATLANTIC, PACIFIC, SHORT, LONG = (reference.great_circle_midpoint(*route) for route in ROUTES)


class PublishedTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.workspace = cls.enterClassContext(Workspace())
        cls.starts = cls.workspace.publish_rows("starts", "geom:Point:srid=4326,lon2:Double,lat2:Double", *(
            "POINT({} {})|{}|{}".format(*route) for route in ROUTES))
        cls.lines = cls.workspace.publish_rows("lines", "geom:LineString:srid=4326", *(
            "LINESTRING({} {},{} {})".format(*route) for route in ROUTES))


class MapTest(PublishedTest):
    @classmethod
    def setUpClass(cls):
        server.require_login()
        try:
            from PIL import Image
        except ImportError:
            raise unittest.SkipTest("install python3-pil to test maps") from None
        cls.open_image = staticmethod(Image.open)
        super().setUpClass()
        for sld in (server.EXAMPLES / "styles").glob("*.sld"):
            cls.workspace.publish_style(sld.stem, sld.read_text())

    def colours(self, layer, style, centre, degrees=1, crs="EPSG:4326", **parameters):
        """Returns the colours of a tile that reaches so many degrees each way."""
        corners = [(centre[0] + reach, centre[1] + reach) for reach in (-degrees, degrees)]
        if crs == "EPSG:3857":
            corners = [reference.mercator(*corner) for corner in corners]
        png = wps.checked(server.ows(
            "WMS", "1.1.1", "GetMap", layers=layer, styles=f"{self.workspace.name}:{style}", srs=crs, width=SIZE,
            height=SIZE, format="image/png", bbox="{},{},{},{}".format(*corners[0], *corners[1]), **parameters))
        return {colour for _, colour in self.open_image(io.BytesIO(png)).convert("RGB").getcolors(SIZE * SIZE)}

    def test_a_curve_is_drawn_on_a_tile_that_its_source_misses(self):
        for layer, style in (self.starts, "routes"), (self.lines, "densify"):
            for crs in "EPSG:4326", "EPSG:3857":
                with self.subTest(style, crs=crs):
                    self.assertIn(TEAL, self.colours(layer, style, ATLANTIC, crs=crs))
                    self.assertIn(TEAL, self.colours(layer, style, PACIFIC, crs=crs))
                    self.assertNotIn(TEAL, self.colours(layer, style, (-22, 45.5), crs=crs), "the straight line")
                    self.assertNotIn(TEAL, self.colours(layer, style, (11, 35), crs=crs), "a jump across the map")

    def test_rules_and_labels_use_results(self):
        self.assertEqual({RED}, {RED, TEAL} & self.colours(self.starts, "routes", LONG))
        self.assertEqual({TEAL}, {RED, TEAL} & self.colours(self.starts, "routes", SHORT))
        colours = self.colours(self.starts, "routes", SHORT, degrees=6)
        self.assertTrue(any(max(abs(a - b) for a, b in zip(colour, INK)) < 32 for colour in colours), "a label")

    def test_a_circle_is_drawn_to_its_radius(self):
        edge = 30 + 1e6 / reference.EQUATOR_DEGREE
        for crs in "EPSG:4326", "EPSG:3857":
            with self.subTest(crs):
                self.assertEqual({AMBER}, self.colours(self.starts, "circles", (edge - 0.1, 0), 0.05, crs))
                self.assertNotIn(AMBER, self.colours(self.starts, "circles", (edge + 0.1, 0), 0.05, crs))

    def test_a_projected_layer(self):
        layer = self.workspace.publish_rows("mercator", "geom:LineString:srid=3857", "LINESTRING({} {},{} {})".format(
            *reference.mercator(*ROUTES[0][:2]), *reference.mercator(*ROUTES[0][2:])))
        for crs in "EPSG:4326", "EPSG:3857":
            self.assertIn(TEAL, self.colours(layer, "densify", ATLANTIC, crs=crs))

    def test_features_that_cannot_reach_the_tile_are_not_read(self):
        """A feature that the process would refuse spoils only the tiles near it."""
        for name, good, bad in [("circles", "POINT(0 0)", "LINESTRING(100 50,101 50)"),
                                ("densify", "LINESTRING(-1 0,1 0)", "LINESTRING(100 50,101 95)")]:
            with self.subTest(name):
                strict = (server.EXAMPLES / f"styles/{name}.sld").read_text().replace(">keep<", ">fail<")
                self.workspace.publish_style(f"strict_{name}", strict)
                layer = self.workspace.publish_rows(f"spoilt_{name}", "geom:Geometry:srid=4326", good, bad)
                self.assertTrue({AMBER, TEAL} & self.colours(layer, f"strict_{name}", (0, 0)))
                with self.assertRaisesRegex(wps.Refusal, r"row \d"):
                    self.colours(layer, f"strict_{name}", (100, 50))

    def test_functions_in_a_style(self):
        self.assertIn(RED, self.colours(self.lines, "functions", LONG))
        self.assertNotIn(RED, self.colours(self.lines, "functions", SHORT))
        self.assertIn(RED, self.colours(self.lines, "functions", (-22, 68), degrees=21))

    def test_functions_in_a_cql_filter(self):
        for metres, is_drawn in (1e6, True), (2e6, False):
            colours = self.colours(self.lines, "densify", SHORT, cql_filter=f"geodesicLength(geom) > {metres}")
            self.assertEqual(is_drawn, TEAL in colours)


class FilterTest(PublishedTest):
    def selected(self, cql, version="1.0.0"):
        answer = server.ows("WFS", version, "GetFeature", typeName=self.lines, outputFormat=wps.GEOJSON, cql_filter=cql)
        return [feature.id for feature in read(wps.checked(answer))]

    def test_each_function(self):
        metres = 10 * reference.EQUATOR_DEGREE
        near = f"BETWEEN {metres - 1e-6} AND {metres + 1e-6}"
        for cql, numbers in [
            (f"geodesicLength(geom) {near}", [3]),
            (f"geodesicDistance(startPoint(geom), endPoint(geom)) {near}", [3]),
            ("geodesicAzimuth(startPoint(geom), endPoint(geom)) = 90", [3, 4]),
            ("numPoints(geodesicDensify(geom, '100 km')) = 13", [3]),
            # A polygon inside a circle of 1 km has a little under pi square kilometres.
            ("geodesicArea(geodesicCircle(startPoint(geom), '1 km')) BETWEEN 3.1e6 AND 3.1416e6", [1, 2, 3, 4]),
        ]:
            for version in "1.0.0", "1.1.0", "2.0.0":
                with self.subTest(cql, version=version):
                    self.assertEqual([f"lines.{number}" for number in numbers], self.selected(cql, version))

    def test_a_literal_point_is_in_the_axis_order_of_the_wfs_version(self):
        for version, place in ("1.0.0", "-74 41"), ("2.0.0", "41 -74"):
            cql = f"geodesicDistance(startPoint(geom), POINT({place})) < 1"
            self.assertEqual(["lines.1"], self.selected(cql, version))

    def test_a_function_in_an_xml_filter(self):
        answer = server.ows("WFS", "1.0.0", "GetFeature", typeName=self.lines, outputFormat=wps.GEOJSON, filter=(
            '<Filter xmlns="http://www.opengis.net/ogc"><PropertyIsLessThan><Function name="geodesicLength">'
            "<PropertyName>geom</PropertyName></Function><Literal>2e6</Literal></PropertyIsLessThan></Filter>"))
        self.assertEqual(["lines.3"], [feature.id for feature in read(wps.checked(answer))])
