"""Tiles of tables in PostGIS: exact at every zoom, whole when stitched, and open to GetFeatureInfo."""

import io
import json
import math
import random
import re
import unittest

import maps
import postgis
import reference
import wps
from workspace import Workspace

COLUMNS = ("geometry", "geography")
WORLD = maps.tile(0, 0, 0)
PACIFIC = WORLD._replace(crs="EPSG:3832")


class TileTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        try:
            from PIL import Image, ImageChops
        except ImportError:
            raise unittest.SkipTest("install python3-pil to test maps") from None
        cls.images, cls.difference = Image, staticmethod(ImageChops.difference)
        workspace = cls.enterClassContext(Workspace())
        cls.schema = cls.enterClassContext(postgis.Schema(workspace))
        cls.styles = {name: workspace.publish_style(name, maps.example_style(name, labels=False))
                      for name in ("routes", "densify", "circles")}
        wide = maps.example_style("densify").replace('"stroke-width">2<', '"stroke-width">120<')
        cls.styles["wide"] = workspace.publish_style("wide", wide)
        filled = re.sub("(?s)<LineSymbolizer>.*</LineSymbolizer>", "<PolygonSymbolizer><Fill/></PolygonSymbolizer>",
                        maps.example_style("densify"))
        cls.styles["filled"] = workspace.publish_style("filled", filled)

    @classmethod
    def publish(cls, name, column, routes):
        """Returns the layer for each style."""
        ends = ",".join("({},{},{},{})".format(*route) for route in routes)
        layers = []
        for kind, shape in ("Point", "a"), ("LineString", "ST_MakeLine(a, ST_Point(lon2, lat2, 4326))"):
            table = f"{name}_{column}_{kind}".lower()
            cls.schema.run(f"""
                CREATE TABLE {table}(id serial PRIMARY KEY, lon2 float8, lat2 float8, geom {column}({kind}, 4326));
                INSERT INTO {table}(lon2, lat2, geom) SELECT lon2, lat2, {shape}
                FROM (VALUES {ends}) AS v(lon1, lat1, lon2, lat2), ST_Point(lon1, lat1, 4326) AS a""")
            layers.append(cls.schema.publish(table))
        return {"routes": layers[0], "circles": layers[0], "densify": layers[1], "wide": layers[1]}

    def ink(self, view, layers, style):
        """Returns how opaque each pixel is."""
        png = view.ask("GetMap", layers[style], self.styles[style], transparent="true")
        return self.images.open(io.BytesIO(png)).convert("RGBA").getchannel("A")

    def test_a_line_is_within_a_pixel_of_the_geodesic_at_every_zoom(self):
        # PostGIS finds the places on the line, by GeographicLib's solution.
        for number, route in enumerate([(-73.78, 40.64, 103.99, 1.36), (151.18, -33.95, -118.41, 33.94)]):
            layers = self.publish(f"exact{number}", "geometry", [route])
            places = self.schema.run("""
                SELECT ST_X(p::geometry), ST_Y(p::geometry) FROM generate_series(0, 20) AS zoom,
                geography(ST_Point({}, {}, 4326)) AS a, geography(ST_Point({}, {}, 4326)) AS b,
                ST_Project(a, ST_Distance(a, b) * (0.5 + zoom / 47.0), ST_Azimuth(a, b)) AS p""".format(*route))
            for zoom, place in enumerate(places):
                x, y = reference.mercator(*map(float, place))
                size = 2 * maps.HALF_WORLD / 2**zoom
                for style in "routes", "densify":
                    with self.subTest(style, route=route, zoom=zoom):
                        ink = self.ink(maps.View(x - size / 2, y - size / 2, size), layers, style)
                        self.assertLess(_offset(ink), 1)

    def test_tiles_stitched_together_equal_one_large_map(self):
        chance = random.Random(14)
        routes = [[chance.uniform(-limit, limit) for limit in (180, 80, 180, 80)] for _ in range(40)]
        routes += [(x, y, x + 1, y) for x in (-135, -45, 45, 135) for y in (-58.5, 58.5)]
        views = [WORLD._replace(pixels=1024), maps.View(-180, -90, 180, 1024, "EPSG:4326"),
                 maps.View(-5e6, -5e6, 1e7, 1024, "EPSG:3413")]
        for column in COLUMNS:
            layers = self.publish("stitched", column, routes)
            for view in views:
                for style in "routes", "densify", "circles":
                    with self.subTest(style, column=column, crs=view.crs):
                        self.assert_stitches(view, layers, style)

    def test_a_wide_line_reaches_in_from_the_next_tile(self):
        layers = self.publish("wide", "geometry", [(-60, 0.01, 60, 0.01)])
        self.assert_stitches(maps.View(-2e4, -2e4, 4e4, 1024), layers, "wide")

    def assert_stitches(self, view, layers, style):
        whole = self.ink(view, layers, style)
        stitched = self.images.new("L", whole.size)
        for i, quarter in enumerate(view.quarters()):
            for j, tile in enumerate(quarter.quarters()):
                corner = (tile.pixels * (i % 2 * 2 + j % 2), tile.pixels * (i // 2 * 2 + j // 2))
                stitched.paste(self.ink(tile, layers, style), corner)
        self.assertGreater(sum(whole.histogram()[128:]), 1000)
        # The renderer's own clipping shifts the shading at the edge of a line, but by less than half a pixel.
        self.assertLess(self.difference(whole, stitched).getextrema()[1], 128)

    def test_a_circle_is_filled_where_a_pacific_map_ends(self):
        for number, centre in enumerate([(-62.2806, 82.5178), (170, -86), (-30, 10)]):
            with self.subTest(centre=centre):
                layers = self.publish(f"edge{number}", "geometry", [centre + centre])
                self.assert_fills(layers, "circles", "ST_Distance(place, ST_Point({}, {}, 4326)) - 1e6".format(*centre))

    def test_a_polygon_round_a_pole_is_filled_on_a_pacific_map(self):
        ring = "0 -60,120 -60,-120 -60,0 -60"
        self.assert_fills(self.publish_polygon("pacific", ring), "filled", f"""
            ST_Distance(place, 'LINESTRING({ring})'::geography)
            * CASE WHEN ST_Covers('POLYGON(({ring}))'::geography, place) THEN -1 ELSE 1 END""")

    def test_a_line_does_not_jump_across_a_pacific_map(self):
        # Westwards from 20 W to 170 E, which leaves the first 10 degrees of the map and the last 160.
        ink = self.ink(PACIFIC, self.publish("jump", "geometry", [(-20, 0, 170, 0)]), "densify")
        self.assertEqual([True, False, True], [ink.getpixel((x, 128)) > 128 for x in (3, 70, 200)])

    def test_feature_info_on_a_result_that_holds_a_pole(self):
        layer = self.publish_polygon("polar", "0 -60,120 -60,-120 -60,0 -60")["filled"]
        for view in WORLD, PACIFIC:
            with self.subTest(view.crs):
                answer = view.ask("GetFeatureInfo", layer, self.styles["filled"], query_layers=layer, x=100, y=240,
                                  info_format=wps.GEOJSON)
                self.assertEqual(1, len(json.loads(answer)["features"]))

    def publish_polygon(self, table, ring):
        self.schema.run(f"""CREATE TABLE {table}(id serial PRIMARY KEY, geom geometry(Polygon, 4326));
                            INSERT INTO {table}(geom) VALUES ('SRID=4326;POLYGON(({ring}))')""")
        return {"filled": self.schema.publish(table)}

    def assert_fills(self, layers, style, metres_outside):
        """Compares the Pacific map with PostGIS's distances, at pixels more than a pixel from the outline."""
        ink = self.ink(PACIFIC, layers, style)
        pixel = PACIFIC.size / PACIFIC.pixels
        rows = self.schema.run(f"""
            SELECT x, y, ({metres_outside}) / cosd(ST_Y(place::geometry))
            FROM generate_series(2, 255, 4) AS x, generate_series(4, 252, 4) AS y,
            geography(ST_Transform(ST_Point((x - 127.5) * {pixel}, (127.5 - y) * {pixel}, 3832), 4326)) AS place""")
        inside = {(int(x), int(y)): float(far) < 0 for x, y, far in rows if abs(float(far)) > pixel}
        self.assertIn(True, inside.values())
        self.assertEqual([], [place for place in inside if (ink.getpixel(place) > 64) != inside[place]])

    def test_feature_info_in_every_format(self):
        layers = self.publish("info", "geometry", [(-30, 0, 30, 0)])
        metres = 60 * reference.EQUATOR_DEGREE

        def info(kind, style):
            return WORLD.ask("GetFeatureInfo", layers[style], self.styles[style], query_layers=layers[style],
                             x=107, y=128, info_format=kind).decode()

        [route] = json.loads(info(wps.GEOJSON, "routes"))["features"]
        self.assertAlmostEqual(metres / 1000, route["properties"]["distance"])
        gml2, gml3 = "application/vnd.ogc.gml", "application/vnd.ogc.gml/3.1.1"
        self.assertRegex(info(gml2, "routes"), r"distance>6679\.169")
        self.assertRegex(info(gml2, "circles"), r"radius>1000000")
        for style, shape in ("routes", "LineString"), ("densify", "LineString"), ("circles", "Polygon"):
            for kind in gml2, gml3:
                with self.subTest(style, kind=kind):
                    self.assertRegex(info(kind, style), rf"lon2>30\.0<.*<gml:{shape}")


def _offset(ink):
    """Returns the pixels from the middle of a map to the centre of the ink within three pixels of it."""
    middle = ink.width // 2
    near = [(x + 0.5, y + 0.5, ink.getpixel((middle + x, middle + y)))
            for x in range(-3, 3) for y in range(-3, 3) if math.hypot(x + 0.5, y + 0.5) < 3]
    weight = sum(value for _, _, value in near)
    return math.hypot(*(sum(each[axis] * each[2] for each in near) / weight for axis in (0, 1))) if weight else math.inf
