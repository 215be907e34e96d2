"""Rhumb lines in processes, in a style and in a filter, against the table of RhumbSolve's answers."""

import io
import unittest

import maps
import reference
import server
import wps
from features import read, run
from workspace import Workspace

setUpModule = server.require_server

TEAL = (0x00, 0x79, 0x8C)
RHUMB_EDGES = ('<ogc:Function name="parameter"><ogc:Literal>line_type</ogc:Literal><ogc:Literal>rhumb</ogc:Literal>'
               "</ogc:Function>")

ROWS = [[float(word) for word in row.split()[3:]]
        for row in (reference.TABLES / "rhumb.txt").read_text().splitlines() if row.startswith("random")]
LINES = [reference.Line(*row[:6]) for row in ROWS]
MIDDLES = [(row[7], row[8]) for row in ROWS]


class ProcessTest(unittest.TestCase):
    def test_the_inverse_and_direct_problems(self):
        """GeoServer fills in the default method and step, which must not be refused."""
        for line in LINES[:5]:
            for process in "Inverse", "Trace":
                [result] = run(process, line_type="rhumb", **line.ends())
                self.assertAlmostEqual(line.distance, result.number("distance"), delta=reference.METRES)
                self.assertAlmostEqual(line.azimuth % 360, result.number("azimuth2"), delta=reference.DEGREES)
            for process in "Direct", "Trace":
                [result] = run(process, line_type="rhumb", **line.course())
                self.assertAlmostEqual(line.lon2, result.number("lon2"), delta=reference.DEGREES)
                self.assertAlmostEqual(line.lat2, result.number("lat2"), delta=reference.DEGREES)

    def test_what_has_no_meaning_is_refused_by_name(self):
        for inputs, message in [({"method": "vincenty"}, "the method vincenty"), ({"step": "10 m"}, "step: rhumb"),
                                ({"distance": "20000 km"}, r"north pole after \d+"),
                                ({"line_type": "straight"}, "straight")]:
            with self.subTest(message), self.assertRaisesRegex(wps.Refusal, message):
                run("Trace", **{"line_type": "rhumb", **LINES[0].course(), **inputs})


class MapTest(unittest.TestCase):
    """The second line stays on one side of the antimeridian, and the fifteenth crosses it."""

    CHOSEN = (1, 14)

    @classmethod
    def setUpClass(cls):
        server.require_login()
        try:
            from PIL import Image
        except ImportError:
            raise unittest.SkipTest("install python3-pil to test maps") from None
        cls.open_image = staticmethod(Image.open)
        workspace = cls.enterClassContext(Workspace())
        ends = [LINES[number][:4] for number in cls.CHOSEN]
        cls.lines = workspace.publish_rows("lines", "geom:LineString:srid=4326", *(
            "LINESTRING({} {},{} {})".format(*line) for line in ends))
        starts = workspace.publish_rows("starts", "geom:Point:srid=4326,lon2:Double,lat2:Double", *(
            "POINT({} {})|{}|{}".format(*line) for line in ends))
        densify = maps.example_style("densify").replace("</ogc:Function>", "</ogc:Function>" + RHUMB_EDGES, 1)
        cls.styled = [(cls.lines, workspace.publish_style("densify", densify)),
                      (starts, workspace.publish_style("trace", densify.replace(":Densify", ":TraceFeatures")))]

    def is_drawn_at(self, place, zoom, layer, style):
        """Looks at the three pixels each way of a place, in the middle of a map."""
        size = maps.tile(zoom, *place).size
        x, y = reference.mercator(*place)
        image = self.open_image(io.BytesIO(maps.View(x - size / 2, y - size / 2, size).png(layer, style)))
        middle = maps.TILE_PIXELS // 2
        return TEAL in image.convert("RGB").crop((middle - 3, middle - 3, middle + 3, middle + 3)).getdata()

    def test_a_style_draws_the_rhumb_line_and_not_the_geodesic(self):
        for layer, style in self.styled:
            for number in self.CHOSEN:
                with self.subTest(style, line=number):
                    for zoom in 3, 10, 18:
                        self.assertTrue(self.is_drawn_at(MIDDLES[number], zoom, layer, style), zoom)
                    on_geodesic = reference.great_circle_midpoint(*LINES[number][:4])
                    self.assertFalse(self.is_drawn_at(on_geodesic, 4, layer, style))

    def test_a_filter_measures_it(self):
        metres = LINES[self.CHOSEN[1]].distance
        answer = server.ows("WFS", "1.0.0", "GetFeature", typeName=self.lines, outputFormat=wps.GEOJSON,
                            cql_filter=f"geodesicLength(geom, 'rhumb') BETWEEN {metres - 1e-6} AND {metres + 1e-6}")
        self.assertEqual(["lines.2"], [feature.id for feature in read(wps.checked(answer))])
