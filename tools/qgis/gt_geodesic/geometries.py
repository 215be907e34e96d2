"""The geometries of the output layer, with a warning for whatever they lose."""

from typing import List, NamedTuple, Optional

from qgis.core import QgsGeometry, QgsProcessingFeedback, QgsWkbTypes

from . import shapes
from .frames import ConvertingFrame, Frame
from .results import Table
from .uploads import Upload


class Geometries(NamedTuple):
    layer_type: int
    values: List[QgsGeometry]


def original(table: Table, main: Upload) -> Geometries:
    """For a process that only adds attributes: the user's own geometries, with their curves, Z and M."""
    origins = (table.origin(result, main) for result in table.results)
    return Geometries(main.wkb_type, [QgsGeometry() if each is None else each.geometry() for each in origins])


def computed(table: Table, main: Optional[Upload], frame: Frame, feedback: QgsProcessingFeedback) -> Geometries:
    results = [frame.from_wire(result.shape) for result in table.results]
    layer_type = table.layer_type or (QgsWkbTypes.Type.NoGeometry if main is None else main.wkb_type)
    if main is not None:
        lost = [table.origin(result, main) for result, shape in zip(table.results, results) if shape is None]
        if lost:
            feedback.pushWarning(f"The CRS of the layer cannot show {len(lost)} of the results, which have no "
                                 f"geometry; the first is that of {main.describe(lost[0])}.")
        _warn_of_losses(main, frame, layer_type, feedback)
    return Geometries(layer_type, [shapes.to_qgis(shape or [], layer_type) for shape in results])


def warn_of_curves(upload: Upload, feedback: QgsProcessingFeedback) -> None:
    if any(each.hasGeometry() and each.geometry().constGet().hasCurvedSegments() for each in upload.features):
        feedback.pushWarning(f"The curves of {upload.title} were sent as short straight segments.")


def _warn_of_losses(main: Upload, frame: Frame, layer_type: int, feedback: QgsProcessingFeedback) -> None:
    types = {each.geometry().wkbType() for each in main.features}
    if any(map(QgsWkbTypes.hasM, types)):
        feedback.pushWarning(f"The M values of {main.title} cannot be sent, so the result has none.")
    if any(map(QgsWkbTypes.hasZ, types)) and not QgsWkbTypes.hasZ(layer_type):
        feedback.pushWarning(f"The Z values of {main.title} play no part in this process, so the result has none.")
    is_drawn = QgsWkbTypes.geometryType(layer_type) != QgsWkbTypes.GeometryType.PointGeometry
    if isinstance(frame, ConvertingFrame) and is_drawn and not frame.crs.isGeographic():
        feedback.pushWarning(f"The server does not share the CRS of {main.title}, so it worked in degrees on the same "
                             "datum: lines are cut at 180 degrees, and deviations measured in longitude and latitude.")
