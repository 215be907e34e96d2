"""The filter functions in each service, filter language, CRS and store, against ST_DWithin on geography."""

import io
import json
import unittest

import postgis
import server
import wps
from filter_layers import LON_LAT, UTM, Places
from workspace import Workspace

SERVICES = [("WFS", "1.0.0"), ("WFS", "1.1.0"), ("WFS", "2.0.0"), ("WMS", "1.1.1"), ("WMS", "1.3.0")]
# WFS 2.0 sends its report with an HTTP error, of which the client keeps only the start.
REPORTING = [service for service in SERVICES if service != ("WFS", "2.0.0")]
WEST, SOUTH, EAST, NORTH, PIXELS_IN_DEGREE = -3, 45, 9, 55, 24

PARIS, RADIUS = (2.35, 48.85), 160_000
SYDNEY, FAR = (151.2, -33.9), 16_900_000


def function(name, *arguments):
    return f'<Function name="{name}">{"".join(arguments)}</Function>'


def literal(value):
    return f"<Literal>{value}</Literal>"


def point(lon, lat):
    return literal(f"SRID=4326;POINT({lon} {lat})")


def box(centre, reach):
    x, y = map(float, centre.split())
    return "POLYGON(({0} {1},{2} {1},{2} {3},{0} {3},{0} {1}))".format(x - reach, y - reach, x + reach, y + reach)


class Xml:
    """Writes a filter in the dialect of one service."""

    def __init__(self, _service, version):
        self.is_fes = version == "2.0.0"

    def attribute(self, name):
        tag = "ValueReference" if self.is_fes else "PropertyName"
        return f"<{tag}>{name}</{tag}>"

    def filter(self, operator, *operands):
        names = ("fes/2.0", "gml/3.2") if self.is_fes else ("ogc", "gml")
        return ('<Filter xmlns="http://www.opengis.net/{}" xmlns:gml="http://www.opengis.net/{}">'.format(*names)
                + f'<{operator}>{"".join(operands)}</{operator}></Filter>')


class FilterMatrixTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        server.require_login()
        postgis.require_database()
        try:
            from PIL import Image
        except ImportError:
            raise unittest.SkipTest("install python3-pil to test maps") from None
        cls.open_image = staticmethod(Image.open)
        workspace = cls.enterClassContext(Workspace())
        cls.places = Places(workspace, cls.enterClassContext(postgis.Schema(workspace)))
        cls.near = cls.places.within(*PARIS, RADIUS)
        cls.far = cls.places.within(*SYDNEY, FAR)

    def selected(self, layer, service, version, **condition):
        if service == "WFS":
            answer = server.ows("WFS", version, "GetFeature", typeName=layer.name, outputFormat="json", **condition)
            return {feature["properties"]["n"] for feature in json.loads(wps.checked(answer))["features"]}
        area = ({"srs": "EPSG:4326", "bbox": f"{WEST},{SOUTH},{EAST},{NORTH}"} if version == "1.1.1" else
                {"crs": "EPSG:4326", "bbox": f"{SOUTH},{WEST},{NORTH},{EAST}"})
        image = self.open_image(io.BytesIO(wps.checked(server.ows(
            "WMS", version, "GetMap", layers=layer.name, styles="point", format="image/png", transparent="true",
            width=(EAST - WEST) * PIXELS_IN_DEGREE, height=(NORTH - SOUTH) * PIXELS_IN_DEGREE, **area, **condition))))
        opacity = image.convert("RGBA").getchannel("A")
        return {n for n, (lon, lat) in self.places.positions.items()
                if opacity.getpixel(((lon - WEST) * PIXELS_IN_DEGREE, (NORTH - lat) * PIXELS_IN_DEGREE))}

    def check(self, expected, cql=None, xml=None, layers=None):
        """Each filter is a function of the service and the version."""
        for layer in layers or self.places.layers:
            for service in SERVICES:
                for parameter, write in ("cql_filter", cql), ("filter", xml):
                    if write:
                        with self.subTest(layer.name, service=service, language=parameter):
                            self.assertEqual(expected, self.selected(layer, *service, **{parameter: write(*service)}))

    def test_the_referee_splits_the_places_and_none_is_within_the_sag_of_a_circle(self):
        for some in self.near, self.far:
            self.assertTrue(20 < len(some) < len(self.places.positions) - 20)
        self.assertEqual(self.near, self.places.within(*PARIS, RADIUS * 0.999))

    def test_within_a_distance(self):
        for (lon, lat), metres, expected in (PARIS, RADIUS, self.near), (SYDNEY, FAR, self.far):
            def xml(*service):
                x = Xml(*service)
                within = function("geodesicDWithin", x.attribute("the_geom"), point(lon, lat), literal(metres))
                return x.filter("PropertyIsEqualTo", within, literal("true"))

            cql = f"geodesicDWithin(the_geom, SRID=4326;POINT({lon} {lat}), '{metres // 1000} km') = true"
            self.check(expected, lambda *_: cql, xml)

    def test_a_circle_round_a_literal(self):
        def xml(*service):
            x = Xml(*service)
            circle = function("geodesicCircle", point(*PARIS), literal("160 km"))
            return x.filter("Intersects", x.attribute("the_geom"), circle)

        cql = "INTERSECTS(the_geom, geodesicCircle(SRID=4326;POINT({} {}), '160 km'))".format(*PARIS)
        self.check(self.near, lambda *_: cql, xml)

    def test_a_circle_whose_radius_is_an_attribute(self):
        cql = "INTERSECTS(the_geom, geodesicCircle(SRID=4326;POINT({} {}), r * {}))".format(*PARIS, RADIUS)
        self.check(self.near, lambda *_: cql)

    def test_a_literal_with_no_crs_has_latitude_first_from_wfs_1_1(self):
        layers = [layer for layer in self.places.layers if layer.declared == layer.stored == LON_LAT]
        for form in ("INTERSECTS(the_geom, geodesicCircle(POINT({} {}), '160 km'))",
                     "geodesicDWithin(the_geom, POINT({} {}), '160 km') = true"):
            self.check(self.near, lambda service, version: form.format(
                *(reversed(PARIS) if service == "WFS" and version != "1.0.0" else PARIS)), layers=layers)

    def test_a_literal_with_no_crs_is_where_the_host_puts_its_own(self):
        # On a reprojected layer that is the declared CRS in WFS, and the stored one in WMS.
        for layer in (layer for layer in self.places.layers if layer.declared == LON_LAT and layer.stored == UTM):
            for service, place in (("WFS", "1.0.0"), "3 48"), (("WMS", "1.1.1"), "500000 5316300"):
                with self.subTest(layer.name, service=service):
                    units = 1000 if service[0] == "WMS" else 0.01
                    own = self.selected(layer, *service, cql_filter=f"INTERSECTS(the_geom, {box(place, units)})")
                    self.assertEqual([(3, 48)], [self.places.positions[n] for n in own])
                    self.assertEqual(own, self.selected(
                        layer, *service, cql_filter=f"geodesicDWithin(the_geom, POINT({place}), '1 km') = true"))

    def test_the_default_geometry_is_in_the_crs_of_the_layer(self):
        # The attribute makes the store load the geometry.
        cql = "the_geom IS NOT NULL AND geodesicDistance(geometry(), SRID=4326;POINT({} {})) < {}".format(*SYDNEY, FAR)
        self.check(self.far, lambda *_: cql)

    def test_a_number_attribute_lends_a_literal_no_crs(self):
        # Ten degrees of the equator are 1,113,194.9 m.
        cql = "geodesicLength(geodesicDensify(SRID=4326;LINESTRING(100 0,110 0), r * 1e6)) BETWEEN 1113194 AND 1113195"
        self.check(set(self.places.positions), lambda *_: cql)

    def test_a_circle_that_the_layer_cannot_show_is_refused_with_the_form_that_works(self):
        cql = "INTERSECTS(the_geom, geodesicCircle(SRID=4326;POINT({} {}), {}))".format(*SYDNEY, FAR)
        for layer in (layer for layer in self.places.layers if layer.declared == UTM):
            for service in REPORTING:
                with self.subTest(layer.name, service=service):
                    self.assertIn("write geodesicDWithin", self.refusal(layer, *service, cql_filter=cql))

    def test_gml_inside_a_function_is_refused_with_the_form_that_works(self):
        for service in REPORTING:
            x = Xml(*service)
            gml = "<gml:Point><gml:coordinates>2,48</gml:coordinates></gml:Point>"
            circle = function("geodesicCircle", literal(gml), literal(5))
            xml = x.filter("Intersects", x.attribute("the_geom"), circle)
            with self.subTest(service=service):
                self.assertIn("SRID=4326;POINT", self.refusal(self.places.layers[0], *service, filter=xml))

    def refusal(self, layer, service, version, **condition):
        with self.assertRaises(wps.Refusal) as refused:
            self.selected(layer, service, version, **condition)
        return str(refused.exception)
