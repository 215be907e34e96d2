"""Geometries as plain lists, between those of QGIS and what is sent."""

import math
from typing import Callable, Iterator, List, NamedTuple, Optional, Sequence, Set, Tuple

from qgis.core import (QgsAbstractGeometry, QgsGeometry, QgsGeometryCollection, QgsLineString, QgsMultiLineString,
                       QgsMultiPoint, QgsMultiPolygon, QgsPoint, QgsPolygon, QgsWkbTypes)

Vertex = Tuple[float, ...]
"""x, y, perhaps z, and perhaps m after a z that may be NaN."""

Move = Callable[[float, float], Tuple[float, float]]

POINT, LINE, POLYGON, _MIXED = range(4)

# A curve becomes one straight segment for each tenth of a degree, which shortens it by 1.3 parts in ten million.
_CURVE_STEP = math.radians(0.1)
_DIMENSIONS = {QgsWkbTypes.GeometryType.PointGeometry: POINT, QgsWkbTypes.GeometryType.LineGeometry: LINE,
               QgsWkbTypes.GeometryType.PolygonGeometry: POLYGON}
_COLLECTIONS = {QgsWkbTypes.Type.MultiPoint: QgsMultiPoint, QgsWkbTypes.Type.MultiLineString: QgsMultiLineString,
                QgsWkbTypes.Type.MultiPolygon: QgsMultiPolygon}


class Part(NamedTuple):
    """A point, a line, or a polygon with its shell first."""

    dimension: int
    paths: List[List[Vertex]]


Shape = List[Part]
"""Has no parts where the geometry is null or empty."""


def from_qgis(geometry: QgsGeometry) -> Shape:
    return [] if geometry.isEmpty() else list(_parts(geometry.constGet()))


def to_qgis(shape: Shape, layer_type: int) -> QgsGeometry:
    if not shape:
        return QgsGeometry()
    parts = [_to_qgis(part, QgsWkbTypes.hasZ(layer_type), QgsWkbTypes.hasM(layer_type)) for part in shape]
    flat_type = QgsWkbTypes.flatType(layer_type)
    if flat_type == QgsWkbTypes.Type.Point:
        return QgsGeometry(parts[0])
    collection = _COLLECTIONS.get(flat_type, QgsGeometryCollection)()
    for part in parts:
        collection.addGeometry(part)
    return QgsGeometry(collection)


def geometry_of(shape: Shape) -> QgsGeometry:
    flat_type = _holder({part.dimension for part in shape}, len(shape) > 1)
    return to_qgis(shape, _with(flat_type, *ordinates(shape)))


def fitted(geometry: QgsGeometry, layer_type: int) -> QgsGeometry:
    """The geometry as one of a layer's type. Most need no more than a wrapper, and their vertices stay in C++."""
    if geometry.wkbType() != layer_type and QgsWkbTypes.multiType(geometry.wkbType()) == layer_type:
        geometry.convertToMultiType()
    if geometry.wkbType() == layer_type and QgsWkbTypes.flatType(layer_type) != QgsWkbTypes.Type.GeometryCollection:
        return geometry
    return to_qgis(from_qgis(geometry), layer_type)


def layer_type(geometries: Sequence[QgsGeometry]) -> Optional[int]:
    """The type that holds them all, if any. Lines and polygons are always multi, as 180 degrees may cut them."""
    types = {each.wkbType() for each in geometries if not each.isNull()}
    if not types:
        return None
    dimensions = {_DIMENSIONS.get(QgsWkbTypes.geometryType(each), _MIXED) for each in types}
    return _with(_holder(dimensions, any(map(QgsWkbTypes.isMultiType, types))),
                 any(map(QgsWkbTypes.hasZ, types)), any(map(QgsWkbTypes.hasM, types)))


def ordinates(shape: Shape) -> Tuple[bool, bool]:
    """Whether any vertex has Z, and whether any has M."""
    longer = [vertex for vertex in vertices(shape) if len(vertex) > 2]
    return any(not math.isnan(vertex[2]) for vertex in longer), any(len(vertex) > 3 for vertex in longer)


def vertices(shape: Shape) -> Iterator[Vertex]:
    return (vertex for part in shape for path in part.paths for vertex in path)


def moved(shape: Shape, move: Move) -> Shape:
    return [Part(part.dimension, [[move(vertex[0], vertex[1]) + vertex[2:] for vertex in path] for path in part.paths])
            for part in shape]


def _holder(dimensions: Set[int], has_parts: bool) -> int:
    types = QgsWkbTypes.Type
    kinds = (types.MultiPoint if has_parts else types.Point, types.MultiLineString, types.MultiPolygon,
             types.GeometryCollection)
    result: int = kinds[min(dimensions) if len(dimensions) == 1 else _MIXED]
    return result


def _with(flat_type: int, has_z: bool, has_m: bool) -> int:
    result: int = QgsWkbTypes.zmType(flat_type, has_z, has_m)
    return result


def _parts(geometry: QgsAbstractGeometry) -> Iterator[Part]:
    if geometry.isEmpty():
        return
    if isinstance(geometry, QgsGeometryCollection):
        for i in range(geometry.numGeometries()):
            yield from _parts(geometry.geometryN(i))
    elif geometry.dimension() == POINT:
        yield Part(POINT, [[_vertex(geometry)]])
    elif geometry.dimension() == LINE:
        yield Part(LINE, [_padded(_path(geometry), 2)])
    else:
        rings = [geometry.exteriorRing()] + [geometry.interiorRing(i) for i in range(geometry.numInteriorRings())]
        yield Part(POLYGON, [_padded(_closed(_path(ring)), 4) for ring in rings if not ring.isEmpty()])


def _path(curve: QgsAbstractGeometry) -> List[Vertex]:
    return [_vertex(point) for point in curve.curveToLine(_CURVE_STEP).points()]


def _vertex(point: QgsPoint) -> Vertex:
    if not math.isnan(point.m()):
        return point.x(), point.y(), point.z(), point.m()
    return (point.x(), point.y()) if math.isnan(point.z()) else (point.x(), point.y(), point.z())


def _closed(ring: List[Vertex]) -> List[Vertex]:
    return ring if ring[0][:2] == ring[-1][:2] else ring + ring[:1]


def _padded(path: List[Vertex], least: int) -> List[Vertex]:
    """QGIS allows paths so short that GeoServer would refuse the whole request, naming no row."""
    return path + path[-1:] * (least - len(path))


def _to_qgis(part: Part, has_z: bool, has_m: bool) -> QgsAbstractGeometry:
    def axis(path: List[Vertex], index: int) -> List[float]:
        return [vertex[index] if len(vertex) > index else math.nan for vertex in path]

    lines = [QgsLineString(axis(path, 0), axis(path, 1), axis(path, 2) if has_z else [], axis(path, 3) if has_m else [])
             for path in part.paths]
    if part.dimension == POINT:
        return lines[0].startPoint()
    if part.dimension == LINE:
        return lines[0]
    polygon = QgsPolygon()
    polygon.setExteriorRing(lines[0])
    for hole in lines[1:]:
        polygon.addInteriorRing(hole)
    return polygon
