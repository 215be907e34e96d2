"""Runs inside QGIS Desktop, as a new user would: installs the zip, names the server, and uses the dialogs.

It leaves what it saw in report.json and some pictures, in the folder that GEODESIC_DESKTOP names.
"""

import json
import os
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsFillSymbol, QgsLineSymbol,
                       QgsProcessingModelAlgorithm, QgsProject, QgsRectangle, QgsVectorLayer)
from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QComboBox, QDockWidget, QLineEdit, QToolBar, QToolButton
from qgis.utils import iface

FOLDER = Path(os.environ["GEODESIC_DESKTOP"])
ORDERS = json.loads((FOLDER / "orders.json").read_text(encoding="utf-8"))
report = {}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        QTest.qWait(20)


def picture(name):
    QTest.qWait(500)
    QApplication.primaryScreen().grabWindow(0).save(str(FOLDER / f"{name}.png"))


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById("geodesic:" + name)


def name_the_server():
    def fill_in():
        dialog = QApplication.activeModalWidget()
        try:
            dialog.address.setText(ORDERS["url"])
            dialog.test_button.click()
            wait_until(lambda: not dialog.outcome.text().endswith("..."))
            report["server"] = dialog.outcome.text()
            picture("server")
        finally:
            dialog.accept()

    QTimer.singleShot(100, fill_in)
    next(each for each in iface.mainWindow().findChildren(QAction) if each.text() == "Server...").trigger()


def lay_out_the_map():
    world = QgsVectorLayer(QgsApplication.pkgDataPath() + "/resources/data/world_map.gpkg|layername=countries", "world")
    if world.isValid():
        world.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#dfe3d8", "outline_style": "no"}))
        QgsProject.instance().addMapLayer(world)
    QgsProject.instance().addMapLayer(QgsVectorLayer(ORDERS["routes"], "routes"))
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    for bar in iface.mainWindow().findChildren(QToolBar, options=Qt.FindDirectChildrenOnly):
        bar.hide()
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "ProcessingToolbox")
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.searchBox.setText("geodesic")
    toolbox.setMinimumWidth(400)
    iface.mainWindow().setGeometry(QApplication.primaryScreen().geometry())


def open_dialog(name, parameters=None):
    dialog = processing.createAlgorithmDialog("geodesic:" + name, parameters or {})
    dialog.resize(820, 500)
    dialog.show()
    return dialog


def widget(dialog, parameter):
    return dialog.mainWidget().wrappers[parameter].wrappedWidget()


def run(dialog):
    before = set(QgsProject.instance().mapLayers())
    dialog.runButton().click()
    wait_until(lambda: set(QgsProject.instance().mapLayers()) - before)
    (added,) = set(QgsProject.instance().mapLayers()) - before
    return QgsProject.instance().mapLayer(added)


def trace_the_routes():
    dialog = open_dialog("tracefeatures", {"features": "routes"})
    for name in ("lon1", "lat1", "lon2", "lat2"):
        widget(dialog, name + "_column").setField(name)
    length = widget(dialog, "max_segment_length")
    length.findChild(QgsDoubleSpinBox).setValue(ORDERS["kilometres"])
    units = length.findChild(QComboBox)
    units.setCurrentIndex(units.findText("kilometers"))
    report["fields"] = [widget(dialog, "lon1_column").itemText(i) for i in range(widget(dialog, "lon1_column").count())]
    result = run(dialog)
    report["routes"] = [feature["route"] for feature in result.getFeatures()]
    result.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#c2410c", "width": "0.5"}))
    iface.messageBar().clearWidgets()
    iface.mapCanvas().setExtent(QgsRectangle(-180, -270, 180, 90))
    iface.mapCanvas().zoomScale(iface.mapCanvas().scale() * iface.mapCanvas().height() / iface.mapCanvas().width())
    iface.mapCanvas().setCenter(QgsRectangle(0, -62, 0, -62).center())
    iface.mapCanvas().refreshAllLayers()
    iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox").algorithmTree.clearSelection()
    dialog.showParameters()
    dialog.setGeometry(0, 575, 995, 400)
    QTest.qWait(300)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    picture("qgis")
    dialog.close()


def pick_a_point():
    dialog = open_dialog("trace")
    widget(dialog, "start").findChild(QToolButton).click()
    QTest.mouseClick(iface.mapCanvas().viewport(), Qt.LeftButton)
    report["picked"] = widget(dialog, "start").findChild(QLineEdit).text()
    picture("trace")
    widget(dialog, "start").findChild(QLineEdit).setText("0,0 [EPSG:4326]")
    widget(dialog, "azimuth").setText("N 45°30' W")
    widget(dialog, "distance").findChild(QgsDoubleSpinBox).setValue(1000)
    widget(dialog, "unit").setCurrentIndex(0)
    report["trace"] = [[feature["azimuth1"], feature["distance"]] for feature in run(dialog).getFeatures()]
    dialog.close()


def run_a_batch():
    dialog = BatchAlgorithmDialog(algorithm("inverse"), iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    for row in range(2):
        values = {"start": "0,0 [EPSG:4326]", "end": f"{row + 1},0 [EPSG:4326]", "segments": 1}
        for name, value in values.items():
            wrapper = next(each for each in panel.wrappers[row] if each.parameterDefinition().name() == name)
            wrapper.setParameterValue(value, panel.processing_context)
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(FOLDER / f"batch{row}.gpkg"))
    dialog.runAlgorithm()
    picture("batch")
    report["batch"] = [feature["distance"] for row in range(2)
                       for feature in QgsVectorLayer(str(FOLDER / f"batch{row}.gpkg")).getFeatures()]
    dialog.close()


def open_in_the_model_designer():
    model = QgsProcessingModelAlgorithm()
    dialog = ModelerParametersDialog(algorithm("circle"), model)
    dialog.resize(600, 600)
    dialog.show()
    picture("model")
    child = dialog.createAlgorithm()
    report["model"] = {name: sources[0].staticValue() for name, sources in child.parameterSources().items()
                       if name in ("unit", "bad_rows")}
    dialog.close()


def main():
    try:
        pyplugin_installer.instance().installFromZipFile(ORDERS["zip"])
        report["algorithms"] = len(QgsApplication.processingRegistry().providerById("geodesic").algorithms())
        for step in (name_the_server, lay_out_the_map, trace_the_routes, pick_a_point, run_a_batch,
                     open_in_the_model_designer):
            step()
    except Exception:
        report["error"] = traceback.format_exc()
        picture("error")
    finally:
        (FOLDER / "report.json").write_text(json.dumps(report, default=str), encoding="utf-8")
        os._exit(0)  # Quitting properly would ask whether to save the project.


QTimer.singleShot(0, main)
