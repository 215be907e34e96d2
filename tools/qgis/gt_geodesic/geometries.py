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


def computed(table: Table, main: Optional[Upload], frame: Frame, sends_m: bool,
             feedback: QgsProcessingFeedback) -> Geometries:
    results = [frame.from_wire(result.geometry) for result in table.results]
    layer_type = table.layer_type or (QgsWkbTypes.Type.NoGeometry if main is None else main.wkb_type)
    if main is not None:
        lost = [table.origin(result, main) for result, drawn in zip(table.results, results) if drawn is None]
        if lost:
            feedback.pushWarning(f"The CRS of the layer cannot show {len(lost)} of the results, which have no "
                                 f"geometry; the first is that of {main.describe(lost[0])}.")
        _warn_of_losses(main, frame, layer_type, sends_m, feedback)
    return Geometries(layer_type, [QgsGeometry() if drawn is None else shapes.fitted(drawn, layer_type)
                                   for drawn in results])


def warn_of_curves(upload: Upload, feedback: QgsProcessingFeedback) -> None:
    if any(each.hasGeometry() and each.geometry().constGet().hasCurvedSegments() for each in upload.features):
        feedback.pushWarning(f"The curves of {upload.title} were sent as short straight segments.")


def _warn_of_losses(main: Upload, frame: Frame, layer_type: int, sends_m: bool,
                    feedback: QgsProcessingFeedback) -> None:
    types = {each.geometry().wkbType() for each in main.features}
    for name, has in ("Z", QgsWkbTypes.hasZ), ("M", QgsWkbTypes.hasM):
        if any(map(has, types)) and not has(layer_type):
            why = "play no part in this process" if name == "Z" or sends_m else "cannot be sent to this server"
            feedback.pushWarning(f"The {name} values of {main.title} {why}, so the result has none.")
    is_drawn = QgsWkbTypes.geometryType(layer_type) != QgsWkbTypes.GeometryType.PointGeometry
    if isinstance(frame, ConvertingFrame) and is_drawn and not frame.crs.isGeographic():
        feedback.pushWarning(f"The server does not share the CRS of {main.title}, so it worked in degrees on the same "
                             "datum: lines are cut at 180 degrees, and deviations measured in longitude and latitude.")
