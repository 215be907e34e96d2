"""What the tests share: a provider talking to the stage, and short ways to make layers and run algorithms."""

import time
import unittest

import processing
from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsDistanceArea,
                       QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsProcessingFeedback, QgsProject,
                       QgsVectorLayer)

from gt_geodesic import catalogue
from gt_geodesic.provider import GeodesicProvider
from gt_geodesic.settings import Settings

from .stage import Reply, Stage, legible

MILLIMETRE = 0.001


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, warning):
        self.warnings.append(warning)


class ProviderTest(unittest.TestCase):
    def setUp(self):
        self.stage = Stage()
        self.addCleanup(self.stage.close)
        Settings(self.stage.url).save()
        catalogue.cache_file().unlink(missing_ok=True)
        self.addCleanup(QgsProject.instance().clear)
        self.feedback = Feedback()
        self.add_provider()

    def add_provider(self):
        self.provider = GeodesicProvider()
        QgsApplication.processingRegistry().addProvider(self.provider)
        self.addCleanup(QgsApplication.processingRegistry().removeProvider, "geodesic")

    def run_process(self, name, **parameters):
        results = processing.run("geodesic:" + name, {"OUTPUT": "memory:", **parameters}, feedback=self.feedback)
        return results.get("OUTPUT")

    def failure_of(self, name, **parameters):
        """The message of a run that must fail, in one sentence."""
        with self.assertRaises(QgsProcessingException) as caught:
            self.run_process(name, **parameters)
        message = str(caught.exception)
        self.assertNotRegex(message, r"\n|Traceback|Exception|\. [A-Z]")
        return message

    def pose_as_the_first_release(self):
        self.stage.override = lambda request, usual: Reply(
            usual().body.replace('processVersion="1.1.0"', 'processVersion="1.0.0"'))

    def last_job(self):
        return legible(self.stage.sent("Execute")[-1].body)

    def assert_warned(self, *beginnings):
        self.assertEqual(len(self.feedback.warnings), len(beginnings), self.feedback.warnings)
        for warning, beginning in zip(self.feedback.warnings, beginnings):
            self.assertTrue(warning.startswith(beginning), warning)


def layer(kind, fields, *rows, crs="EPSG:4326", name="places"):
    """Fields are written as `a:double,b:string`. Unless the kind is None, each row starts with WKT or None."""
    result = QgsVectorLayer(f"{kind}?" + "&".join("field=" + each for each in fields.split(",") if each),
                            name, "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs))
    for row in rows:
        feature = QgsFeature(result.fields())
        if kind and row[0]:
            feature.setGeometry(QgsGeometry.fromWkt(row[0]))
        feature.setAttributes(list(row[1:] if kind else row))
        assert result.dataProvider().addFeature(feature), row
    return result


def column(result, name):
    return [feature[name] for feature in result.getFeatures()]


def only(result):
    (feature,) = result.getFeatures()
    return feature


def xy(geometry):
    return [(vertex.x(), vertex.y()) for vertex in geometry.vertices()]


def convert(point, source, target):
    systems = [QgsCoordinateReferenceSystem(each) for each in (source, target)]
    return tuple(QgsCoordinateTransform(*systems, QgsProject.instance()).transform(*point))


def ground_distance(first, second, ellipsoid="EPSG:7030"):
    """QGIS's own geodesic between two points in degrees: the independent answer."""
    measure = QgsDistanceArea()
    assert measure.setEllipsoid(ellipsoid)
    return measure.measureLine(QgsPointXY(*first), QgsPointXY(*second))


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        QgsApplication.processEvents()
        time.sleep(0.01)
