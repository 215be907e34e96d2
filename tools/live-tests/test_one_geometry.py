"""DensifyGeometry in each format, and in chains with GeoServer's own processes."""

import json
import unittest

import server
import wps

setUpModule = server.require_server

WKT, GML = "application/wkt", "text/xml; subtype=gml/3.1.1"
MERIDIAN = wps.inline("LINESTRING(5 -20, 5 20)", WKT)


class OneGeometryTest(unittest.TestCase):
    def assert_halved(self, answer):
        self.assertEqual([[5, -20], [5, 0], [5, 20]], json.loads(answer)["coordinates"])

    def test_each_format(self):
        for kind, text in [
            (WKT, "LINESTRING(5 -20, 5 20)"),
            (wps.GEOJSON, '{"type": "LineString", "coordinates": [[5, -20], [5, 20]]}'),
            (GML, '<LineString xmlns="http://www.opengis.net/gml"><posList>5 -20 5 20</posList></LineString>'),
        ]:
            with self.subTest(kind):
                sent = wps.inline(text, kind)
                if kind == GML:
                    sent = wps.Layer(
                        f'<wps:Data><wps:ComplexData mimeType="{kind}">{text}</wps:ComplexData></wps:Data>')
                self.assert_halved(wps.execute("DensifyGeometry", geometry=sent, segments=2))
                self.assertRegex(wps.execute("DensifyGeometry", kind, geometry=sent).decode(), "(?i)LineString")

    def test_latitude_first_comes_back_as_geojson_has_it(self):
        line = ('<LineString xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326">'
                '<posList>-20 5 20 5</posList></LineString>')
        sent = wps.Layer(f'<wps:Data><wps:ComplexData mimeType="{GML}">{line}</wps:ComplexData></wps:Data>')
        self.assert_halved(wps.execute("DensifyGeometry", geometry=sent, segments=2))
        written = wps.execute("DensifyGeometry", GML, geometry=sent, segments=2).decode()
        self.assertRegex(written, r'(?s)srsName="urn:[^"]*4326".*>-20 5 |srsName="http://[^"]*#4326".*>5 -20 ')

    def test_it_takes_the_result_of_a_stock_process(self):
        hull = wps.chained("geo:convexHull", geom=wps.inline("MULTIPOINT(5 -20, 5 20)", WKT))
        self.assert_halved(wps.execute("DensifyGeometry", geometry=hull, segments=2))

    def test_a_stock_process_takes_its_result(self):
        densified = wps.chained("DensifyGeometry", geometry=MERIDIAN, segments=7)
        self.assertEqual(b"8", wps.execute("geo:numPoints", "text/plain", geom=densified))

    def test_a_warning_is_not_lost(self):
        bow_tie = wps.inline("POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))", WKT)
        with self.assertRaisesRegex(wps.Refusal, "on_warning=proceed"):
            wps.execute("DensifyGeometry", geometry=bow_tie)
        self.assertIn(b"MULTIPOLYGON", wps.execute("DensifyGeometry", WKT, geometry=bow_tie, on_warning="proceed"))
