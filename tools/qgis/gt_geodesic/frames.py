"""The coordinates in which a layer travels.

A projected layer goes as it is if the server reads its EPSG code as QGIS does, so that lines are cut at the edge of
that map and deviations are measured on it. Any other goes as degrees on its own datum, with its ellipsoid.
"""

import math
from typing import Callable, Dict, List, Optional, Sequence, Tuple

from osgeo import osr
from qgis.core import (QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext,
                       QgsCsException, QgsGeometry)

from . import shapes
from .errors import Failure, Refusal
from .shapes import POINT, Move, Part, Shape
from .wire import Answer, Layer, Row

Locate = Callable[[Layer], List[Answer]]
"""Has the server run DirectFeatures on a layer."""

# In degrees: about half a millimetre, which is as closely as GeoTools iterates some inverse projections.
_AGREEMENT = 5e-9
_WEST = ",west,"  # The direction of longitude on some planets, as WKT gives it.


class Frame:
    """Sends coordinates unchanged."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, srs_name: Optional[str] = None,
                 ellipsoid: Optional[str] = None) -> None:
        self.crs = crs
        self.srs_name = srs_name
        self.ellipsoid = ellipsoid

    def to_wire(self, shape: Shape) -> Shape:
        return shape

    def from_wire(self, geometry: QgsGeometry) -> Optional[QgsGeometry]:
        """Returns None if the CRS cannot show the geometry."""
        return geometry


class ConvertingFrame(Frame):
    """Sends degrees. A vertex that comes back untouched gets its own coordinates again, to the last digit."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, datum: "Datum",
                 context: QgsCoordinateTransformContext) -> None:
        super().__init__(crs, ellipsoid=datum.ellipsoid)
        self._forward = mover(crs, datum.lon_lat, context)
        self._back = mover(datum.lon_lat, crs, context)
        self._originals: Dict[Tuple[float, float], Tuple[float, float]] = {}

    def to_wire(self, shape: Shape) -> Shape:
        return shapes.moved(shape, self._send)

    def from_wire(self, geometry: QgsGeometry) -> Optional[QgsGeometry]:
        shape = shapes.from_qgis(geometry)
        result = shapes.moved(shape, lambda lon, lat: self._originals.get((lon, lat)) or self._back(lon, lat))
        return None if any(math.isnan(vertex[0]) for vertex in shapes.vertices(result)) else shapes.geometry_of(result)

    def _send(self, x: float, y: float) -> Tuple[float, float]:
        lon_lat = self._forward(x, y)
        self._originals[lon_lat] = (x, y)
        return lon_lat


class Datum:
    """Longitude and latitude in degrees on the datum of a CRS, and its ellipsoid as the processes take it."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        definition = osr.SpatialReference(_qgis_wkt(crs))
        if not (definition.IsProjected() or definition.IsGeographic()) or "DERIVINGCONVERSION" in _wkt(definition):
            raise Failure(f"The CRS {crs.userFriendlyIdentifier()} is neither projected nor plain longitude and "
                          "latitude; reproject the layer first.")
        geographic = definition.CloneGeogCS()
        is_plain = math.isclose(geographic.GetAngularUnits(), math.radians(1)) and _WEST not in _wkt(geographic)
        if not is_plain:
            geographic.SetAngularUnits("degree", math.radians(1))
        self.lon_lat = crs if is_plain and definition.IsGeographic() else QgsCoordinateReferenceSystem.fromWkt(
            _wkt(geographic).replace(_WEST, ",east,"))
        self.ellipsoid = f"{geographic.GetSemiMajor()!r},{geographic.GetInvFlattening()!r}"


def choose(crs: QgsCoordinateReferenceSystem, layer: Sequence[Shape], locate: Locate) -> Frame:
    if not crs.isValid():
        return Frame(crs)
    datum = Datum(crs)
    if datum.lon_lat is crs:
        return Frame(crs, ellipsoid=datum.ellipsoid)
    if crs.authid().startswith("EPSG:") and not crs.isGeographic() and _server_agrees(crs, datum, layer, locate):
        return Frame(crs, srs_name=crs.authid())
    return ConvertingFrame(crs, datum, QgsCoordinateTransformContext())


def beside(crs: QgsCoordinateReferenceSystem, main: QgsCoordinateReferenceSystem,
           context: QgsCoordinateTransformContext) -> Frame:
    """The frame of a second layer: degrees on the datum of the first, by the transformation that the project uses."""
    return ConvertingFrame(crs, Datum(main if main.isValid() else wgs84()), context) if crs.isValid() else Frame(crs)


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def mover(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem,
          context: QgsCoordinateTransformContext) -> Move:
    """Gives NaN for a position that cannot be converted."""
    if source.celestialBodyName() != target.celestialBodyName():
        # PROJ names the planet of a CRS read from WKT, but not of one from a PROJ string, and QGIS compares the names.
        source, target = (QgsCoordinateReferenceSystem.fromWkt(_qgis_wkt(each)) for each in (source, target))
    transform = QgsCoordinateTransform(source, target, context)
    if not transform.isValid():
        raise Failure(f"QGIS cannot convert {source.userFriendlyIdentifier()} to {target.userFriendlyIdentifier()}.")

    def move(x: float, y: float) -> Tuple[float, float]:
        try:
            point = transform.transform(x, y)
        except QgsCsException:
            return math.nan, math.nan
        return (point.x(), point.y()) if math.isfinite(point.x() + point.y()) else (math.nan, math.nan)

    return move


def _server_agrees(crs: QgsCoordinateReferenceSystem, datum: Datum, layer: Sequence[Shape], locate: Locate) -> bool:
    """Compares the outermost vertices, which shows an unknown code, other axes, or other projection formulas."""
    points = [vertex[:2] for shape in layer for vertex in shapes.vertices(shape)]
    if not points:
        return False
    samples = sorted({pick(points, key=lambda point: point[axis]) for pick in (min, max) for axis in (0, 1)})
    probe = [Row([Part(POINT, [[point]])], {"azimuth": "0", "distance": "0"}) for point in samples]
    try:
        answers = locate(Layer(probe, crs.authid()))
    except Refusal:
        return False
    unproject = mover(crs, datum.lon_lat, QgsCoordinateTransformContext())
    return all(_same_place(unproject(*point), answer) for point, answer in zip(samples, answers))


def _same_place(lon_lat: Tuple[float, float], answer: Answer) -> bool:
    lon, lat = lon_lat
    east = math.remainder(float(answer.values["lon1"]) - lon, 360) * math.cos(math.radians(lat))
    return math.hypot(east, float(answer.values["lat1"]) - lat) <= _AGREEMENT


def _qgis_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def _wkt(definition: osr.SpatialReference) -> str:
    return str(definition.ExportToWkt(["FORMAT=WKT2_2018"]))
