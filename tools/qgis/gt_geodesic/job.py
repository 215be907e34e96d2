"""One run of a process, from the filled-in form to the results."""

from typing import Dict, List, Optional, Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from . import columns, frames, geometries, gml, packed, shapes
from .descriptions import Process
from .errors import Failure, Refusal
from .parameters import Form, with_point_names
from .progress import Progress
from .results import Table
from .uploads import Upload
from .wire import Answer, Layer
from .wps import Wps

_KEEP_THEIR_GEOMETRY = ("Measure",)


class Job:
    def __init__(self, wps: Wps, process: Process, form: Form, uploads: Sequence[Upload],
                 progress: Progress) -> None:
        self._wps = wps
        self._process = process
        self._form = form
        self._uploads = uploads
        self._main: Optional[Upload] = uploads[0] if uploads else None
        self._progress = progress
        self._feedback = progress.feedback
        self._packs = False
        self._typed = form.literals()
        self._frame = self._choose_frame()

    def run(self, context: QgsCoordinateTransformContext) -> Table:
        literals = self._literals()
        self._check_straight_edges(self._frame)
        try:
            layers = self._write_layers(context)
            mime_type = packed.MIME_TYPE if self._packs else gml.MIME_TYPE
            rows = self._wps.execute(self._process.name, literals, layers, mime_type, self._progress)
        except Refusal as refusal:
            raise Failure(self._reworded(str(refusal))) from None
        table = Table(rows, self._uploads, literals.get("bad_rows") == "keep")
        for warning in table.warnings:
            self._feedback.pushWarning(warning)
        return table

    def geometries(self, table: Table) -> geometries.Geometries:
        if self._main is not None and self._process.name in _KEEP_THEIR_GEOMETRY:
            return geometries.original(table, self._main)
        return geometries.computed(table, self._main, self._frame, self._packs, self._feedback)

    def release_layers(self) -> None:
        """Makes room for the output, once the results have taken all that they need from the inputs."""
        for upload in self._uploads:
            upload.features.clear()
            upload.shapes.clear()

    def crs(self) -> QgsCoordinateReferenceSystem:
        """Degrees with no CRS are labelled WGS 84, unless they are on an ellipsoid of the user's choice."""
        return self._frame.crs if self._frame.crs.isValid() or "ellipsoid" in self._typed else frames.wgs84()

    def _choose_frame(self) -> frames.Frame:
        if self._main is not None:
            return frames.choose(self._main.crs, self._main.shapes, self._locate)
        crs = self._form.point_crs()
        if not crs.isValid():
            return frames.Frame(crs)
        datum = frames.Datum(crs)
        return frames.Frame(datum.lon_lat, ellipsoid=datum.ellipsoid)

    def _check_straight_edges(self, frame: frames.Frame) -> None:
        """An edge that is straight on a map is not straight in the degrees that would be sent for it."""
        is_converted = isinstance(frame, frames.ConvertingFrame) and not frame.crs.isGeographic()
        if self._typed.get("line_type") == "straight" and is_converted:
            raise Failure(f"The server does not share the CRS {frame.crs.userFriendlyIdentifier()}, so it cannot "
                          "follow edges that are straight on that map; add vertices with QGIS's Densify by interval, "
                          "then use geodesic edges.")

    def _write_layers(self, context: QgsCoordinateTransformContext) -> Dict[str, str]:
        layers = {upload.name: upload.to_wire(self._frame_of(upload, context)) for upload in self._uploads}
        self._packs = bool(layers) and all(map(packed.can_carry, layers.values())) \
            and self._wps.takes_packed(self._feedback)
        return {name: packed.write(layer) if self._packs else gml.write(layer) for name, layer in layers.items()}

    def _frame_of(self, upload: Upload, context: QgsCoordinateTransformContext) -> frames.Frame:
        if upload is self._main:
            return self._frame
        if self._typed.get("line_type") != "straight" or not _has_edges_on_a_map(upload):
            return frames.beside(upload.crs, self._frame.crs, context)
        if upload.crs != self._frame.crs:
            raise Failure(f"The edges of {upload.title} are straight in another CRS than that of the features; "
                          "reproject the features to it first.")
        frame = frames.choose(upload.crs, upload.shapes, self._locate)
        self._check_straight_edges(frame)
        return frame

    def _locate(self, points: Layer) -> List[Answer]:
        # This short job passes Cancel on, and leaves the progress bar alone.
        return self._wps.execute(
            "DirectFeatures", {}, {"features": gml.write(points)}, gml.MIME_TYPE, self._progress.part(0, 0))

    def _literals(self) -> Dict[str, str]:
        crs = self._frame.crs
        literals = {**self._typed, **self._form.points(frames.Datum(crs).lon_lat if crs.isValid() else frames.wgs84())}
        if self._frame.ellipsoid and self._process.has("ellipsoid"):
            literals.setdefault("ellipsoid", self._frame.ellipsoid)
        for upload in self._uploads:
            is_main = upload is self._main
            if not is_main and not upload.features:
                raise Failure(f"{upload.title} has no features.")
            picked = self._form.picked_columns() if is_main else {}
            sought = columns.sought(self._process, picked, is_main, not upload.has_shapes)
            literals.update(upload.choose_columns(picked, sought))
        return literals

    def _reworded(self, message: str) -> str:
        for upload in self._uploads:
            reworded = upload.reword(message, upload is self._main)
            if reworded != message:
                return reworded.rstrip(".") + "."
        return f"GeoServer could not run {self._process.name}: {with_point_names(self._process, message).rstrip('.')}."


def _has_edges_on_a_map(upload: Upload) -> bool:
    is_projected = upload.crs.isValid() and not upload.crs.isGeographic()
    return is_projected and any(part.dimension != shapes.POINT for shape in upload.shapes for part in shape)
