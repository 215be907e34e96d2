"""The Geodesic group of the Processing Toolbox."""

from pathlib import Path
from typing import List

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import catalogue
from .algorithm import GeodesicAlgorithm
from .descriptions import NAMESPACE, Process


class GeodesicProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodesic"

    def name(self) -> str:
        return "Geodesic"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def loadAlgorithms(self) -> None:
        for process in catalogue.known():
            algorithm = GeodesicAlgorithm(process)
            # Ids are in lower case, as QGIS asks; the name in the process reference works too.
            QgsApplication.processingRegistry().addAlgorithmAlias(
                NAMESPACE + process.name, NAMESPACE + algorithm.name())
            self.addAlgorithm(algorithm)

    def offer(self, processes: List[Process]) -> None:
        """Takes in what a server has described."""
        if catalogue.remember(processes):
            self.refreshAlgorithms()
