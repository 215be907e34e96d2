"""Every process is listed, described and executed, by KVP, by XML and by a real client."""

import json
import math
import unittest
from xml.etree import ElementTree

import features
import reference
import server
import wps
from features import geojson, point, read, run, table
from reference import DEGREES, EQUATOR_DEGREE, METRES

setUpModule = server.require_server

PROCESSES = {f"geodesic:{name}" for name in (
    "Direct Inverse Trace DirectFeatures InverseFeatures TraceFeatures Densify Measure Circle DistanceMatrix "
    "Buffer Locate PointsAlong Substring Crossings".split())}
LINES = reference.lines()[:20]
LINE = LINES[0]
EQUATOR = {"type": "LineString", "coordinates": [[0, 0], [10, 0]]}


def by_xml_and_kvp(process, **inputs):
    """Both encodings must give the same features."""
    def encoded(value):
        return f"{value}@mimetype={wps.GEOJSON}" if isinstance(value, Inline) else value

    by_kvp = read(wps.execute_kvp(process, **{name: encoded(value) for name, value in inputs.items()}))
    by_xml = run(process, **{
        name: wps.inline(value, wps.GEOJSON) if isinstance(value, Inline) else value for name, value in inputs.items()})
    assert by_kvp == by_xml, f"{by_kvp} by KVP, but {by_xml} by XML"
    return by_xml


class Inline(str):
    """GeoJSON text, which can travel in either encoding."""


def layer(*rows):
    return Inline(features.geojson_text(*rows))


class DescriptionTest(unittest.TestCase):
    def test_capabilities_list_every_process(self):
        capabilities = ElementTree.fromstring(server.ows("WPS", "1.0.0", "GetCapabilities"))
        listed = {name.text for name in capabilities.iterfind(".//{*}Process/{*}Identifier")}
        self.assertLessEqual(PROCESSES, listed)

    def test_every_process_is_described(self):
        for process in sorted(PROCESSES):
            with self.subTest(process):
                answer = ElementTree.fromstring(server.ows("WPS", "1.0.0", "DescribeProcess", identifier=process))
                inputs = {each.findtext("{*}Identifier"): each for each in answer.iter("Input")}
                self.assertTrue(all(each.findtext("{*}Abstract") for each in inputs.values()))
                self.assertEqual("0", inputs["unit"].get("minOccurs"))
                self.assertEqual("m", inputs["unit"].findtext(".//DefaultValue"))
                self.assertIn("nmi", [value.text for value in inputs["unit"].iterfind(".//{*}Value")])
                self.assertIn(wps.GEOJSON, [kind.text for kind in answer.iterfind(".//Output//MimeType")])

    def test_the_module_is_listed(self):
        server.require_login()
        modules = json.loads(server.send("rest/about/status.json"))["statuss"]["status"]
        self.assertIn("Geodesic processes", [module["name"] for module in modules])


class ExecuteTest(unittest.TestCase):
    def assert_solves(self, line, feature):
        self.assertAlmostEqual(line.distance, feature.number("distance"), delta=METRES)
        self.assertAlmostEqual(line.azimuth, feature.number("azimuth1"), delta=DEGREES)
        self.assertAlmostEqual(line.lon2, feature.number("lon2"), delta=DEGREES)
        self.assertAlmostEqual(line.lat2, feature.number("lat2"), delta=DEGREES)

    def test_single_lines(self):
        for process, inputs in [("Direct", LINE.course()), ("Inverse", LINE.ends()),
                                ("Trace", LINE.course()), ("Trace", LINE.ends())]:
            with self.subTest(process, inputs=inputs):
                self.assert_solves(LINE, *by_xml_and_kvp(process, **inputs))

    def test_a_line_for_each_row(self):
        for process, given in [("DirectFeatures", reference.Line.course), ("InverseFeatures", reference.Line.ends),
                               ("TraceFeatures", reference.Line.ends)]:
            with self.subTest(process):
                results = by_xml_and_kvp(process, features=layer(*((None, given(line)) for line in LINES[:5])))
                for line, result in zip(LINES[:5], results, strict=True):
                    self.assert_solves(line, result)

    def test_another_body(self):
        line = reference.lines("mars")[0]
        self.assert_solves(line, *run("Direct", ellipsoid="3396190,169.894447223612", **line.course()))

    def test_waypoints(self):
        points = run("Trace", lon1=0, lat1=0, lon2=8, lat2=0, segments=4, shape="points", unit="km")
        for lon, waypoint in zip(range(0, 9, 2), points, strict=True):
            self.assertAlmostEqual(lon * EQUATOR_DEGREE / 1000, waypoint.number("distance"), delta=METRES)
            self.assertEqual([[(lon, 0)]], waypoint.parts)

    def test_densify(self):
        [line] = by_xml_and_kvp("Densify", features=layer((EQUATOR, {})), segments=5)
        self.assertEqual([[(lon, 0) for lon in range(0, 11, 2)]], line.parts)

    def test_measure(self):
        octant = {"type": "Polygon", "coordinates": [[[0, 0], [90, 0], [0, 90], [0, 0]]]}
        line, polygon = by_xml_and_kvp("Measure", features=layer((EQUATOR, {}), (octant, {})))
        self.assertAlmostEqual(10 * EQUATOR_DEGREE, line.number("length"), delta=METRES)
        self.assertAlmostEqual(1, polygon.number("area") / (reference.surface_area() / 8), delta=1e-14)

    def test_circle(self):
        [ring] = by_xml_and_kvp("Circle", features=layer((point(0, 0), {})), radius=5 * EQUATOR_DEGREE, segments=8)
        self.assertLessEqual({(-5, 0), (5, 0)}, set(ring.parts[0]))

    def test_distance_matrix(self):
        targets = layer(*((point(lon, 0), {}) for lon in (30, 10, 20)))
        rows = by_xml_and_kvp("DistanceMatrix", features=layer((point(0, 0), {})), targets=targets, nearest=2)
        self.assertEqual(["r.2", "r.3"], [row.attributes["target_fid"] for row in rows])
        self.assertAlmostEqual(20 * EQUATOR_DEGREE, rows[1].number("distance"), delta=METRES)

    def test_chaining_to_and_from_stock_processes(self):
        projected = wps.chained("gs:Reproject", features=geojson((point(LINE.lon1, LINE.lat1), LINE.course())),
                                targetCRS="EPSG:3857")
        [end] = run("gs:Centroid", wps.GML2, features=wps.chained("DirectFeatures", features=projected))
        self.assertLess(math.dist(reference.mercator(LINE.lon2, LINE.lat2), end.parts[0][0]), 1e-6)

    def test_owslib(self):
        try:
            from owslib.wps import SYNC, WebProcessingService
        except ImportError:
            self.skipTest("install python3-owslib to test with a real client")
        client = WebProcessingService(f"{server.URL}/ows", username=server.USER or None, password=server.PASSWORD)
        self.assertLessEqual(PROCESSES, {process.identifier for process in client.processes})
        described = client.describeprocess("geodesic:Inverse")
        self.assertEqual(list(LINE.ends()), [each.identifier for each in described.dataInputs if each.minOccurs])
        execution = client.execute("geodesic:Inverse", [(name, str(value)) for name, value in LINE.ends().items()],
                                   output=[("result", False, wps.GEOJSON)], mode=SYNC)
        self.assert_solves(LINE, *read(execution.processOutputs[0].data[0].encode()))


class RefusalTest(unittest.TestCase):
    def test_a_bad_literal_is_named_with_its_value(self):
        for name, value in [("lat1", "91"), ("lon1", "NaN"), ("azimuth", "north-ish"), ("distance", "12 parsecs"),
                            ("segments", "2.7"), ("max_segment_length", "-5"), ("ellipsoid", "EPSG:0")]:
            for execute in (wps.execute, wps.execute_kvp):
                with self.subTest(name, by=execute.__name__), self.assertRaisesRegex(wps.Refusal, f"{name}: .*{value}"):
                    execute("Trace", **{**LINE.course(), name: value})

    def test_a_wrong_choice_lists_the_right_ones(self):
        with self.assertRaisesRegex(wps.Refusal, "method: fast is not one of precise, vincenty"):
            wps.execute("Inverse", method="fast", **LINE.ends())

    def test_messages_are_free_of_escapes_and_class_names(self):
        with self.assertRaises(wps.Refusal) as caught:
            wps.execute("Inverse", **{**LINE.ends(), "lat1": "<\"&'>"})
        self.assertNotRegex(str(caught.exception), "&|Exception")

    def test_a_blank_input_takes_the_default(self):
        self.assertEqual(run("Inverse", **LINE.ends()), run("Inverse", ellipsoid="", segments="", **LINE.ends()))

    def test_a_bad_last_row_gives_only_the_error(self):
        rows = [line[:4] for line in LINES] * 100 + [(0, 0, 0, 95)]
        with self.assertRaisesRegex(wps.Refusal, "row 2001: column lat2: .*95"):
            wps.execute("TraceFeatures", features=table("lon1,lat1,lon2,lat2", rows))

    def test_an_absurd_spacing_names_the_limit(self):
        with self.assertRaisesRegex(wps.Refusal, "GEODESIC_MAX_GEOMETRY_VERTICES"):
            wps.execute("Trace", max_segment_length="1e-6", **LINE.ends())
