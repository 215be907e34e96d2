"""The Execute requests in examples/requests."""

import math
import unittest

import reference
import server
import wps
from features import read
from workspace import Workspace

setUpModule = server.require_server

# From GeographicLib.
THOUSAND_MILES_NORTH_WEST = (-92.154324, 48.206878)
TOKYO_TO_LOS_ANGELES = 8831621.797646


def request(name):
    return (server.EXAMPLES / "requests" / f"{name}.xml").read_text()


class ExamplesTest(unittest.TestCase):
    def test_direct(self):
        [end] = read(wps.post(request("direct")))
        self.assertLess(math.dist(THOUSAND_MILES_NORTH_WEST, (end.number("lon2"), end.number("lat2"))), 1e-6)

    def test_trace_features(self):
        pacific, _ = read(wps.post(request("trace-features")))
        self.assertAlmostEqual(TOKYO_TO_LOS_ANGELES, pacific.number("distance"), delta=1e-6)
        self.assertEqual(2, len(pacific.parts))

    def test_chain(self):
        [end] = read(wps.post(request("chain")), wps.GML2)
        self.assertLess(math.dist(reference.mercator(*THOUSAND_MILES_NORTH_WEST), end.parts[0][0]), 0.2)

    def test_published_layer(self):
        with Workspace() as workspace:
            workspace.publish_rows("lines", "geom:LineString:srid=4326", "LINESTRING(0 0,1 0)")
            [line] = read(wps.post(request("published-layer").replace("demo", workspace.name)), wps.CSV)
        self.assertAlmostEqual(reference.EQUATOR_DEGREE / 1000, line.number("length"), delta=1e-10)
