"""A process as a Processing algorithm."""

from html import escape
from typing import Any, Dict, List, Optional

from qgis.core import (QgsFeature, QgsFeatureSink, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException,
                       QgsProcessingFeedback, QgsProcessingParameterFeatureSink)

from . import geometries
from .connection import Connection
from .descriptions import Process
from .errors import Cancelled, Failure
from .job import Job
from .parameters import Form, Values, definitions, with_point_names
from .progress import Progress
from .results import Table
from .settings import Settings
from .uploads import Upload
from .wps import Wps

OUTPUT = "OUTPUT"

# Where the progress bar stands when the layers have been read, and when the results have.
_READ, _RUN = 0.1, 0.85


class GeodesicAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, process: Process) -> None:
        super().__init__()
        self._process = process

    def createInstance(self) -> "GeodesicAlgorithm":
        return GeodesicAlgorithm(self._process)

    def name(self) -> str:
        return self._process.name.lower()

    def displayName(self) -> str:
        return self._process.title

    def tags(self) -> List[str]:
        return ["geodesic", "great circle", "ellipsoid", self._process.name]

    def shortDescription(self) -> str:
        return with_point_names(self._process, self._process.abstract)

    def shortHelpString(self) -> str:
        return escape(self.shortDescription()) + "".join(
            f"\n<b>{escape(each.description())}.</b> {escape(each.help())}" for each in definitions(self._process))

    def initAlgorithm(self, configuration: Optional[Values] = None) -> None:
        for definition in definitions(self._process):
            self.addParameter(definition)
        self.addParameter(QgsProcessingParameterFeatureSink(OUTPUT, f"{self._process.name} result"))

    def processAlgorithm(self, parameters: Values, context: QgsProcessingContext,
                         feedback: Optional[QgsProcessingFeedback]) -> Dict[str, Any]:
        progress = Progress(feedback or QgsProcessingFeedback())
        try:
            wps = Wps(Connection(Settings.load()))
            uploads = self._read_layers(parameters, context, progress.part(0, _READ))
            job = Job(wps, self._process, Form(self._process, parameters, context), uploads, progress.part(_READ, _RUN))
            table = job.run(context.transformContext())
            return {OUTPUT: self._write(job, table, parameters, context, progress.part(_RUN, 1))}
        except Cancelled:
            return {}
        except Failure as failure:
            raise QgsProcessingException(str(failure)) from None

    def _read_layers(self, parameters: Values, context: QgsProcessingContext, progress: Progress) -> List[Upload]:
        uploads = []
        for layer in self._process.layers:
            source = self.parameterAsSource(parameters, layer.name, context)
            if source is not None:
                uploads.append(Upload(layer.name, source, progress))
                geometries.warn_of_curves(uploads[-1], progress.feedback)
            elif layer.required or parameters.get(layer.name):
                raise Failure(self.invalidSourceError(parameters, layer.name))
        return uploads

    def _write(self, job: Job, table: Table, parameters: Values, context: QgsProcessingContext,
               progress: Progress) -> str:
        fields = table.fields()
        drawn = job.geometries(table)
        job.release_layers()
        sink, destination = self.parameterAsSink(parameters, OUTPUT, context, fields, drawn.layer_type, job.crs())
        if sink is None:
            raise Failure(self.invalidSinkError(parameters, OUTPUT))
        temporary = context.temporaryLayerStore().mapLayer(destination)
        if temporary is not None:
            temporary.setCrs(job.crs())  # QGIS 3 labels a memory layer WGS 84 if it is made with no CRS.
        for i, geometry in enumerate(drawn.values):
            feature = QgsFeature(fields)
            feature.setGeometry(geometry)
            feature.setAttributes([column.values[i] for column in table.columns])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise Failure(f"Result {i + 1} could not be written ({sink.lastError()}).")
            progress.report((i + 1) / len(drawn.values))
        return str(destination)
