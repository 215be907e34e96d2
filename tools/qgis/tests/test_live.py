"""Against a real GeoServer: the provider agrees with the command line, and Cancel really stops a job."""

import csv
import json
import subprocess
import sys
import unittest

from qgis.core import QgsGeometry, QgsVectorFileWriter, QgsVectorLayer, QgsWkbTypes

from gt_geodesic import catalogue
from gt_geodesic.connection import Connection
from gt_geodesic.settings import Settings
from gt_geodesic.wps import Wps

from . import LIVE_URL, ROOT, SCRATCH
from .stage import ask_live
from .support import MILLIMETRE, ProviderTest, column, convert, ground_distance, layer, xy

ROUTES = ROOT / "examples" / "routes.csv"
COUNTRIES = ROOT.parent / "shared" / "data" / "naturalearth" / "ne_110m_admin_0_countries.json"


@unittest.skipUnless(LIVE_URL, "GEOSERVER_URL is not set")
class LiveTest(ProviderTest):
    def assert_agrees(self, process, command, path, attributes):
        Settings(LIVE_URL).save()
        source = QgsVectorLayer(str(path))
        result = self.run_process(process, features=source)
        output = subprocess.run([ROOT / "geodesic", command, "--features", path, "--format", "geojson"],
                                check=True, stdout=subprocess.PIPE).stdout
        expected = json.loads(output)["features"]
        self.assertEqual([result.featureCount(), len(expected)], 2 * [source.featureCount()])
        gaps = []
        for ours, theirs in zip(result.getFeatures(), expected):
            # The command line winds rings as GeoJSON asks, and QGIS gets them as they were sent.
            drawn = ours.geometry()
            if drawn.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
                drawn = QgsGeometry.fromMultiPolygonXY(
                    [[ring[::-1] for ring in part] for part in drawn.forceRHR().asMultiPolygon()])
            vertices, wanted = xy(drawn), list(_positions(theirs["geometry"]["coordinates"]))
            self.assertEqual(len(vertices), len(wanted))
            gaps += [0 if pair[0] == pair[1] else ground_distance(*(convert(each, result.crs(), "EPSG:4326")
                                                                    for each in pair))
                     for pair in zip(vertices, wanted)]
            self.assertEqual([ours[name] for name in attributes], [theirs["properties"][name] for name in attributes])
        print(f"\n{process}: {len(expected)} features, {len(gaps)} vertices, at most {max(gaps):.1e} m from the "
              "command line", file=sys.stderr)
        self.assertLess(max(gaps), MILLIMETRE)
        return result

    def test_points_in_web_mercator(self):
        with ROUTES.open(encoding="utf-8") as file:
            starts = [(row["route"], convert((float(row["lon1"]), float(row["lat1"])), "EPSG:4326", "EPSG:3857"))
                      for row in csv.DictReader(file)]
        rows = [("Point(%r %r)" % start, name, 31.7 * i, 250000.5 * (i + 1)) for i, (name, start) in enumerate(starts)]
        points = layer("Point", "route:string,azimuth:double,distance:double", *rows, crs="EPSG:3857")
        path = SCRATCH / "points.geojson"
        QgsVectorFileWriter.writeAsVectorFormatV3(points, str(path), points.transformContext(), _geojson())
        result = self.assert_agrees("directfeatures", "direct-features", path, ["route"])
        self.assertEqual(result.crs().authid(), "EPSG:3857")

    def test_a_table_of_routes(self):
        self.assert_agrees("tracefeatures", "trace-features", ROUTES, ["route", "distance", "azimuth1"])

    @unittest.skipUnless(COUNTRIES.exists(), "the Natural Earth countries are not in ../shared/data")
    def test_the_countries(self):
        result = self.assert_agrees("densify", "densify", COUNTRIES, [])
        source = QgsVectorLayer(str(COUNTRIES))
        for name in source.fields().names():
            self.assertEqual(column(result, name), column(source, name))

    def test_cancel_stops_a_long_job(self):
        routes = layer(None, "lon1:int,lat1:int,lon2:int,lat2:int", *(200 * [(0, 10, 30, 40)]))
        self.feedback.progressChanged.connect(lambda percent: percent > 11 and self.feedback.cancel())
        self.assertIsNone(self.run_process("tracefeatures", features=routes, method="kivioja", step=10))
        self.assertEqual(self.stage.sent("GetExecutionResult"), [])
        (dismissal,) = self.stage.sent("Dismiss")
        status = ask_live("service=WPS&version=1.0.0&request=GetExecutionStatus&executionId="
                          + dismissal.query["executionId"])
        self.assertRegex(status, "Unknown execution|dismissed")

    def test_the_shipped_descriptions_have_the_inputs_of_the_server(self):
        def outline(processes):
            return {(process.name, each.name, each.required, each.is_layer, each.default, each.choices)
                    for process in processes for each in process.inputs}

        self.assertEqual(outline(catalogue.read(catalogue.SHIPPED)),
                         outline(Wps(Connection(Settings(LIVE_URL))).describe()))


def _geojson():
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GeoJSON"
    return options


def _positions(coordinates):
    if isinstance(coordinates[0], list):
        for each in coordinates:
            yield from _positions(each)
    else:
        yield tuple(coordinates)
