"""What the toolbox offers, with and without a server."""

import threading
from unittest import mock

import processing
from qgis.core import (QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm,
                       QgsProcessingModelChildParameterSource, QgsProcessingModelOutput, QgsProcessingModelParameter,
                       QgsProcessingParameterFeatureSource)

from gt_geodesic import catalogue, classFactory
from gt_geodesic.connection import Connection
from gt_geodesic.errors import Failure
from gt_geodesic.settings import Settings
from gt_geodesic.wps import Wps

from . import HERE, ROOT, SCRATCH
from .stage import Reply, recorded
from .support import MILLIMETRE, ProviderTest, layer, only, wait_until
from .test_processes import EQUATORIAL_DEGREE


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById("geodesic:" + name)


def later_plugin(request, _):
    """A server with a process that this release has never heard of."""
    return Reply(recorded(request.kind).replace("geodesic:Circle", "geodesic:Ellipse"))


class ToolboxTest(ProviderTest):
    def test_every_published_input_is_offered_without_asking_the_server(self):
        published = (ROOT / "config" / "published-processes.txt").read_text(encoding="utf-8").splitlines()
        inputs = [line.split() for line in published if " input " in line and "Geometry input " not in line]
        self.assertGreater(len(inputs), 80)
        points = {"lon1": "start", "lat1": "start", "lon2": "end", "lat2": "end"}
        for process, _, name, *_ in inputs:
            self.assertTrue(algorithm(process).parameterDefinition(points.get(name, name)).help(), (process, name))
        self.assertEqual(self.stage.requests, [])

    def test_parameters_keep_the_names_and_types_that_saved_models_hold(self):
        offered = {f"{each.id()} {parameter.name()} {parameter.type()}"
                   for each in self.provider.algorithms() for parameter in each.parameterDefinitions()}
        published = (HERE / "published-parameters.txt").read_text(encoding="utf-8").splitlines()[1:]
        self.assertEqual(offered, set(published))

    def test_help_and_choices_come_from_the_description(self):
        self.stage.override = lambda request, _: Reply(recorded(request.kind))
        (circle,) = Wps(Connection(Settings.load())).describe()
        self.provider.offer([circle])
        self.assertEqual(algorithm("circle").displayName(), circle.title)
        self.assertIn(circle.abstract, algorithm("circle").shortHelpString())
        unit = algorithm("circle").parameterDefinition("unit")
        self.assertEqual((unit.options(), unit.defaultValue()), (["m", "km", "mi", "nmi", "ft"], "m"))
        self.assertIn(f">{unit.help()}<", recorded("DescribeProcess"))
        picker = algorithm("circle").parameterDefinition("radius_column")
        self.assertEqual(picker.parentLayerParameterName(), "features")

    def test_a_server_without_the_plugin_is_reported(self):
        self.stage.override = lambda request, _: Reply(recorded(request.kind).replace("geodesic:", "other:"))
        with self.assertRaisesRegex(Failure, "does not offer the geodesic processes"):
            Wps(Connection(Settings.load())).describe()

    def test_a_damaged_cache_is_ignored(self):
        catalogue.cache_file().parent.mkdir(exist_ok=True)
        catalogue.cache_file().write_text('[{"name": ')
        self.assertEqual(catalogue.known(), catalogue.read(catalogue.SHIPPED))

    def test_a_saved_model_opens_with_the_server_down_and_runs_with_it_up(self):
        path = str(SCRATCH / "lengths.model3")
        self.assertTrue(_densify_then_measure().toFile(path))
        self.provider.refreshAlgorithms()
        model = QgsProcessingModelAlgorithm()
        self.assertTrue(model.fromFile(path))
        self.assertEqual(model.validate(), (True, []))
        self.assertEqual(self.stage.requests, [])
        lines = layer("LineString", "", ("LineString(0 0,1 0)",))
        result = processing.run(model, {"lines": lines, "measure:measured": "memory:"})["measure:measured"]
        self.assertEqual(len(list(only(result).geometry().vertices())), 4)
        self.assertAlmostEqual(only(result)["length"] * 1000, EQUATORIAL_DEGREE, delta=MILLIMETRE)


class StartTest(ProviderTest):
    def add_provider(self):
        """Here the plugin adds it."""

    def start(self):
        plugin = classFactory(mock.Mock(**{"mainWindow.return_value": None}))
        plugin.initGui()
        return plugin

    def stop(self, plugin):
        plugin.unload()
        wait_until(lambda: QgsApplication.taskManager().count() == 0)
        self.assertIsNone(algorithm("direct"))

    def test_starting_and_stopping_do_not_wait_for_a_server_that_hangs(self):
        released = threading.Event()
        self.addCleanup(released.set)
        self.stage.override = lambda *_: released.wait()
        plugin = self.start()
        self.assertIsNotNone(algorithm("direct"))
        wait_until(lambda: self.stage.requests)
        self.assertEqual(QgsApplication.taskManager().countActiveTasks(), 1)
        self.stop(plugin)

    def test_starting_does_not_ask_for_the_master_password(self):
        Settings(self.stage.url, "abc1234").save()
        plugin = self.start()
        self.assertEqual(QgsApplication.taskManager().count(), 0)
        self.stop(plugin)

    def test_a_process_of_a_later_plugin_appears_and_stays_when_the_server_is_down(self):
        self.stage.override = later_plugin
        plugin = self.start()
        wait_until(lambda: algorithm("ellipse"))
        self.stop(plugin)
        self.stage.override = lambda *_: Reply("", 503)
        plugin = self.start()
        self.assertEqual(algorithm("ellipse").parameterDefinition("radius").type(), "distance")
        self.assertIsNotNone(algorithm("direct"))
        self.stop(plugin)


def _densify_then_measure():
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("lengths")
    model.addModelParameter(QgsProcessingParameterFeatureSource("lines"), QgsProcessingModelParameter("lines"))
    steps = {
        "densify": {"features": source.fromModelParameter("lines"), "segments": source.fromExpression("1 + 2")},
        "measure": {"features": source.fromChildOutput("densify", "OUTPUT"), "unit": source.fromStaticValue("km")}}
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm("geodesic:" + name)
        child.setChildId(name)
        for parameter, value in sources.items():
            child.addParameterSources(parameter, [value])
        if name == "measure":
            output = QgsProcessingModelOutput("measured")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"measured": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model
