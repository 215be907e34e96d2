"""Geometries as plain lists, between those of QGIS and GML."""

import math
from typing import Callable, Iterator, List, NamedTuple, Optional, Sequence, Tuple

from qgis.core import (QgsAbstractGeometry, QgsGeometry, QgsGeometryCollection, QgsLineString, QgsMultiLineString,
                       QgsMultiPoint, QgsMultiPolygon, QgsPoint, QgsPolygon, QgsWkbTypes)

Vertex = Tuple[float, ...]
"""x, y and perhaps z."""

Move = Callable[[float, float], Tuple[float, float]]

POINT, LINE, POLYGON = range(3)

# A curve becomes one straight segment for each tenth of a degree, which shortens it by 1.3 parts in ten million.
_CURVE_STEP = math.radians(0.1)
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
    parts = [_to_qgis(part, QgsWkbTypes.hasZ(layer_type)) for part in shape]
    flat_type = QgsWkbTypes.flatType(layer_type)
    if flat_type == QgsWkbTypes.Type.Point:
        return QgsGeometry(parts[0])
    collection = _COLLECTIONS.get(flat_type, QgsGeometryCollection)()
    for part in parts:
        collection.addGeometry(part)
    return QgsGeometry(collection)


def layer_type(shapes: Sequence[Shape]) -> Optional[int]:
    """The type that holds all the shapes, if any. Lines and polygons are always multi, as 180 degrees may cut them."""
    dimensions = {part.dimension for shape in shapes for part in shape}
    if not dimensions:
        return None
    types = QgsWkbTypes.Type
    if len(dimensions) > 1:
        flat = types.GeometryCollection
    elif dimensions == {POINT} and all(len(shape) <= 1 for shape in shapes):
        flat = types.Point
    else:
        flat = (types.MultiPoint, types.MultiLineString, types.MultiPolygon)[dimensions.pop()]
    has_z = any(len(vertex) > 2 for shape in shapes for vertex in vertices(shape))
    result: int = QgsWkbTypes.addZ(flat) if has_z else flat
    return result


def vertices(shape: Shape) -> Iterator[Vertex]:
    return (vertex for part in shape for path in part.paths for vertex in path)


def moved(shape: Shape, move: Move) -> Shape:
    return [Part(part.dimension, [[move(vertex[0], vertex[1]) + vertex[2:] for vertex in path] for path in part.paths])
            for part in shape]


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
    return (point.x(), point.y()) if math.isnan(point.z()) else (point.x(), point.y(), point.z())


def _closed(ring: List[Vertex]) -> List[Vertex]:
    return ring if ring[0][:2] == ring[-1][:2] else ring + ring[:1]


def _padded(path: List[Vertex], least: int) -> List[Vertex]:
    """QGIS allows paths so short that GeoServer would refuse the whole request, naming no row."""
    return path + path[-1:] * (least - len(path))


def _to_qgis(part: Part, has_z: bool) -> QgsAbstractGeometry:
    lines = [QgsLineString([vertex[0] for vertex in path], [vertex[1] for vertex in path],
                           [vertex[2] if len(vertex) > 2 else math.nan for vertex in path] if has_z else [])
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
