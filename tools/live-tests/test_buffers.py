"""Buffers on a running server: as jobs, and as maps of tables in PostGIS, which also gives the distances."""

import io
import json
import math
import os
import random
import time
import unittest
from pathlib import Path

import maps
import postgis
import reference
import server
import wps
from features import read, table
from workspace import Workspace

setUpModule = server.require_server

PID = os.environ.get("GEOSERVER_PID", "")
WORLD = maps.tile(0, 0, 0)
METRES = 200 * 1852


class BufferJobTest(unittest.TestCase):
    def test_the_example_corridor_is_cut_at_the_antimeridian(self):
        corridor = json.loads(wps.post((server.EXAMPLES / "requests/buffer-geometry.xml").read_text()))
        self.assertEqual(2, len(corridor["coordinates"]))

    def test_a_column_of_distances_and_their_union(self):
        rows = table("lon,lat,distance", [(0, 0, 80), (1, 0, 60)])
        first, _ = read(wps.execute("Buffer", features=rows, unit="km"))
        self.assertEqual(80, first.number("distance"))
        [union] = read(wps.execute("Buffer", features=rows, unit="km", dissolve="true"))
        self.assertEqual(2, union.number("count"))
        [ring] = union.parts
        east = 1 + 60e3 / reference.EQUATOR_DEGREE
        self.assertAlmostEqual(east, max(vertex[0] for vertex in ring), delta=6 / reference.EQUATOR_DEGREE)

    def test_a_sector(self):
        [beam] = read(wps.execute("Circle", features=table("lon,lat", [(0, 0)]), radius=reference.EQUATOR_DEGREE,
                                  inner_radius=reference.EQUATOR_DEGREE / 2, start_azimuth=90, end_azimuth=180))
        on_equator = [vertex[0] for vertex in beam.parts[0] if vertex[1] == 0]
        self.assertEqual((0.5, 1), (min(on_equator), max(on_equator)))

    @unittest.skipUnless(PID, "set GEOSERVER_PID to the process id of a GeoServer on this machine")
    def test_dismiss_stops_the_work_on_one_geometry_within_a_second(self):
        # A wide buffer on a body as flat as Eros is many seconds' work from a small request.
        vertices = ",".join(f"{i / 100} {math.sin(i / 9)}" for i in range(10_000))
        idle = _processor_seconds()
        job = wps.Job("BufferGeometry", geometry=wps.inline(f"LINESTRING({vertices})", "application/wkt"),
                      distance="20 km", ellipsoid="17000,1.48")
        deadline = time.monotonic() + server.TIMEOUT_SECONDS
        while _processor_seconds() < idle + 2:
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.05)
        self.assertNotIn(b"ProcessSucceeded", job.report())
        job.dismiss()
        time.sleep(1)
        before = _processor_seconds()
        time.sleep(1)
        self.assertLess(_processor_seconds() - before, 0.2)


class BufferMapTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        try:
            from PIL import Image, ImageChops
        except ImportError:
            raise unittest.SkipTest("install python3-pil to test maps") from None
        cls.images, cls.difference = Image, staticmethod(ImageChops.difference)
        workspace = cls.workspace = cls.enterClassContext(Workspace())
        cls.schema = cls.enterClassContext(postgis.Schema(workspace))
        cls.style = workspace.publish_style("buffer", maps.example_style("buffer").replace("12 nmi", "200 nmi"))

    def publish(self, name, column, shapes):
        values = ",".join(f"('SRID=4326;{shape}')" for shape in shapes)
        self.schema.run(f"""CREATE TABLE {name}(id serial PRIMARY KEY, geom {column}(Geometry, 4326));
                            INSERT INTO {name}(geom) VALUES {values}""")
        return self.schema.publish(name)

    def ink(self, view, layer, style=None):
        png = view.ask("GetMap", layer, style or self.style, transparent="true")
        return self.images.open(io.BytesIO(png)).convert("RGBA").getchannel("A")

    def test_the_boundary_is_within_a_pixel_at_every_zoom(self):
        layer = self.publish("exact", "geometry", ["LINESTRING(151.18 -33.95, -118.41 33.94)"])
        # A place abeam of the line, and a second a metre further out, which gives the way across the boundary.
        places = self.schema.run(f"""
            SELECT ST_X(p::geometry), ST_Y(p::geometry), ST_X(q::geometry), ST_Y(q::geometry)
            FROM generate_series(2, 20) AS zoom,
            geography(ST_Point(151.18, -33.95, 4326)) AS a, geography(ST_Point(-118.41, 33.94, 4326)) AS b,
            ST_Project(a, ST_Distance(a, b) * zoom / 23.0, ST_Azimuth(a, b)) AS foot,
            ST_Project(foot, {METRES}, ST_Azimuth(foot, b) + pi() / 2) AS p,
            ST_Project(foot, {METRES + 1}, ST_Azimuth(foot, b) + pi() / 2) AS q""")
        for zoom, place in enumerate(places, 2):
            with self.subTest(zoom=zoom):
                x, y = reference.mercator(*map(float, place[:2]))
                further = reference.mercator(*map(float, place[2:]))
                out = math.atan2(further[1] - y, further[0] - x)
                size = 2 * maps.HALF_WORLD / 2**zoom
                ink = self.ink(maps.View(x - size / 2, y - size / 2, size), layer)
                for column in range(124, 132):
                    for row in range(124, 132):
                        beyond = (column - 127.5) * math.cos(out) + (127.5 - row) * math.sin(out)
                        if abs(beyond) > 0.6:
                            self.assertEqual(beyond < 0, ink.getpixel((column, row)) > 127)

    def test_a_buffer_one_pixel_wide_shows_at_any_latitude(self):
        layer = self.publish("specks", "geometry", [f"POINT(-100 {lat})" for lat in range(5, 80, 10)])
        style = self.workspace.publish_style("narrow", maps.example_style("buffer"))
        ink = self.ink(maps.View(-180, 0, 90, 256, "EPSG:4326"), layer, style)
        for lat in range(5, 80, 10):
            row = round(256 * (1 - lat / 90))
            self.assertGreater(sum(ink.crop((0, row - 3, 256, row + 3)).getdata()), 100, lat)

    def test_tiles_stitched_together_equal_one_large_map(self):
        chance = random.Random(17)
        shapes = ["LINESTRING({} {},{} {})".format(*(chance.uniform(-limit, limit) for limit in (180, 80, 180, 80)))
                  for _ in range(15)]
        shapes += ["POLYGON((0 -70,120 -70,-120 -70,0 -70))", "POLYGON((170 50,-160 50,-170 65,170 50))"]
        shapes += [f"POINT({x} {y})" for x in (-135, -45, 45, 135) for y in (-64, 69)]
        # At the east end of a Pacific map, GeoServer's own query loses points in any style, so that is left out.
        views = [WORLD._replace(pixels=1024), maps.View(-1e7, -1e7, 2e7, 1024, "EPSG:3832"),
                 maps.View(-180, -90, 180, 1024, "EPSG:4326"), maps.View(-5e6, -5e6, 1e7, 1024, "EPSG:3413")]
        for column in "geometry", "geography":
            layer = self.publish(f"stitched_{column}", column, shapes)
            for view in views:
                with self.subTest(column, crs=view.crs):
                    self.assert_stitches(view, layer)

    def assert_stitches(self, view, layer):
        whole = self.ink(view, layer)
        stitched = self.images.new("L", whole.size)
        for i, quarter in enumerate(view.quarters()):
            for j, tile in enumerate(quarter.quarters()):
                corner = (tile.pixels * (i % 2 * 2 + j % 2), tile.pixels * (i // 2 * 2 + j // 2))
                stitched.paste(self.ink(tile, layer), corner)
        self.assertGreater(sum(whole.histogram()[128:]), 1000)
        self.assertLess(self.difference(whole, stitched).getextrema()[1], 128)

    def test_the_zone_of_a_crowded_layer_covers_the_places_that_postgis_finds_within_the_distance(self):
        chance = random.Random(17)
        starts = [(chance.uniform(150, 200), chance.uniform(35, 65)) for _ in range(700)]
        layer = self.publish("crowd", "geography", [
            f"LINESTRING({math.remainder(x, 360)} {y},{math.remainder(x + chance.uniform(-9, 9), 360)} {y - 4})"
            for x, y in starts])
        style = self.workspace.publish_style("zone", maps.example_style("zone"))
        for view in maps.View(120, 15, 64, 64, "EPSG:4326"), maps.View(-180, 15, 64, 64, "EPSG:4326"):
            ink = self.ink(view._replace(pixels=256), layer, style)
            places = self.schema.run(f"""
                SELECT i, j, (SELECT min(ST_Distance(geom, geography(ST_Point(
                    {view[0]} + (i + 0.5) / 4, 79 - (j + 0.5) / 4, 4326)))) FROM crowd)
                FROM generate_series(3, 235, 8) AS i, generate_series(3, 255, 8) AS j""")
            clear = [(int(i), int(j), float(gap) < METRES) for i, j, gap in places if abs(float(gap) - METRES) > 3e4]
            self.assertEqual({True, False}, {inside for _, _, inside in clear})
            self.assertEqual([], [(i, j) for i, j, inside in clear if (ink.getpixel((i, j)) > 50) != inside])

    def test_one_slow_feature_stops_within_a_second_of_the_time_limit(self):
        chance = random.Random(17)
        lines = ["LINESTRING({} {},{} {})".format(*(chance.uniform(-limit, limit) for limit in (180, 80, 180, 80)))
                 for _ in range(1500)]
        layer = self.publish("slow", "geometry", lines)
        style = self.workspace.publish_style("dissolving", maps.example_style("zone").replace("200 nmi", "20 nmi"))
        path = "rest/services/wms/settings"

        def limit(seconds):
            server.send(path, json.dumps({"wms": {"maxRenderingTime": seconds}}).encode(), "application/json", "PUT")

        self.addCleanup(limit, json.loads(server.send(path + ".json"))["wms"]["maxRenderingTime"])
        limit(1)
        started = time.monotonic()
        with self.assertRaisesRegex(wps.Refusal, "more time than"):
            WORLD._replace(pixels=2048).png(layer, style)
        self.assertLess(time.monotonic() - started, 2)

    def test_feature_info_gives_the_whole_buffer(self):
        layer = self.publish("info", "geometry", ["LINESTRING(-30 0, 30 0)"])

        def info(kind):
            return WORLD.ask("GetFeatureInfo", layer, self.style, query_layers=layer, x=128, y=127, info_format=kind)

        [found] = json.loads(info(wps.GEOJSON))["features"]
        east = max(vertex[0] for vertex in found["geometry"]["coordinates"][0])
        self.assertAlmostEqual(reference.mercator(30, 0)[0] + METRES, east, delta=1e-4 * METRES)
        self.assertRegex(info("application/vnd.ogc.gml").decode(), r"distance>370400.*<gml:Polygon")


def _processor_seconds():
    fields = Path(f"/proc/{PID}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
