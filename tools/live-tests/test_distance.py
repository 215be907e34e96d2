"""Distances to lines and polygons, and positions along lines."""

import unittest

import server
from features import geojson, point, run
from reference import EQUATOR_DEGREE, METRES

setUpModule = server.require_server

EQUATOR = geojson(({"type": "LineString", "coordinates": [[170, 0], [-170, 0]]}, {"name": "equator"}))
ZONE = geojson(({"type": "MultiPolygon", "coordinates": [
    [[[175, -5], [180, -5], [180, 5], [175, 5], [175, -5]]],
    [[[-180, -5], [-175, -5], [-175, 5], [-180, 5], [-180, -5]]]]}, {"name": "cut at 180"}))


class DistanceTest(unittest.TestCase):
    def assert_degrees(self, expected, rows, name):
        self.assertEqual(len(expected), len(rows))
        for degrees, row in zip(expected, rows):
            self.assertAlmostEqual(degrees * EQUATOR_DEGREE, row.number(name), delta=10 * METRES)

    def test_the_distance_to_a_polygon(self):
        places = geojson((point(180, 0), {}), (point(173, 0), {}), (point(0, 0), {}))
        rows = run("DistanceMatrix", features=places, targets=ZONE, max_distance="1000 km")
        self.assert_degrees([0, 2], rows, "distance")

    def test_positions_along_a_line(self):
        self.assert_degrees([11], run("Locate", features=geojson((point(-179, 1), {})), targets=EQUATOR), "along")
        self.assert_degrees([5], run("PointsAlong", features=EQUATOR, fraction="25%"), "distance")
        self.assert_degrees([18], run("Substring", features=EQUATOR, start_distance=2 * EQUATOR_DEGREE), "length")

    def test_a_cut_is_no_border(self):
        self.assert_degrees([5, 15], run("Crossings", features=EQUATOR, targets=ZONE), "along")
