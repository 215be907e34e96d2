"""GeoJSON with each geometry packed into a property, as WKB in Base64.

GeoServer reads and writes GeoJSON many times faster than GML, but rounds its coordinates and knows only WGS 84. Text it
leaves alone, so this keeps every digit, any EPSG CRS, Z and M. The processes understand it from version 1.1.0.
"""

import json
import math
import re
import struct
from base64 import b64decode, b64encode
from typing import Any, Callable, Dict, List, Sequence

from qgis.core import QgsGeometry

from .errors import Incomplete
from .shapes import LINE, POINT, Part, Shape, Vertex, ordinates
from .wire import Answer, Layer

MIME_TYPE = "application/json"
COLUMN = "geodesic_wkb"
FIRST_VERSION = (1, 1, 0)

_MULTI, _COLLECTION, _WITH_Z, _WITH_M = 3, 7, 1000, 2000
# GeoServer's JSON parser refuses a text of 20 million characters, and a vertex takes up to 43.
_MOST_VERTICES = 400_000
# How GeoServer opens a feature. No text can hold this, as its quotes would be escaped.
_FEATURE = b'{"type":"Feature",'
_BATCH_BYTES = 1 << 19
_LIKE_A_DATE = re.compile(r"\s*-?\d+-\d+-\d+")


def can_carry(layer: Layer) -> bool:
    """GeoServer would take a column for dates if its first value is an angle such as 40-38-23N."""
    return not any(map(_LIKE_A_DATE.match, layer.rows[0].values.values())) and all(
        sum(len(path) for part in row.shape for path in part.paths) <= _MOST_VERTICES for row in layer.rows)


def write(layer: Layer) -> str:
    """Numbers go as text, since GeoServer would give a column the type of its first number."""
    prefix = f"SRID={layer.srs_name.partition(':')[2]};" if layer.srs_name else ""
    features = ",".join(json.dumps({"type": "Feature", "geometry": None, "properties": {
        COLUMN: prefix + b64encode(_wkb(row.shape)).decode() if row.shape else "",
        **{name: value.strip() for name, value in row.values.items()}}}) for row in layer.rows)
    # The document is sent as CDATA, which ]]> would end.
    return '{"type":"FeatureCollection","features":[' + features.replace(">", "\\u003e") + "]}"


def read(body: bytearray, report: Callable[[float], None]) -> List[Answer]:
    """Empties the body as it goes, so that the answer is never held twice."""
    size = len(body)
    answers: List[Answer] = []
    start = body.find(_FEATURE)
    envelope = body[:start] if start >= 0 else bytearray()
    del body[:max(0, start)]
    try:
        end = body.find(b"," + _FEATURE, _BATCH_BYTES)
        while end >= 0:
            answers += map(_answer, _parsed(b"[" + body[:end] + b"]"))
            del body[:end + 1]
            report(1 - len(body) / size)
            end = body.find(b"," + _FEATURE, _BATCH_BYTES)
        answers += map(_answer, _parsed(bytes(envelope + body))["features"])
    except ValueError:
        raise Incomplete() from None
    report(1)
    return answers


def _parsed(text: bytes) -> Any:
    return json.loads(text, parse_int=str)


def _answer(feature: Dict[str, Any]) -> Answer:
    values = {name: value for name, value in feature["properties"].items() if value is not None}
    geometry = QgsGeometry()
    if COLUMN in values:
        geometry.fromWkb(b64decode(values.pop(COLUMN)))
    return Answer(QgsGeometry() if geometry.isEmpty() else geometry, values)


def _wkb(shape: Shape) -> bytes:
    has_z, has_m = ordinates(shape)
    flags = _WITH_Z * has_z + _WITH_M * has_m
    axes = [0, 1] + [2] * has_z + [3] * has_m
    parts = [_part(part, flags, axes) for part in shape]
    if len(parts) == 1:
        return parts[0]
    dimensions = {part.dimension for part in shape}
    kind = _COLLECTION if len(dimensions) > 1 else dimensions.pop() + 1 + _MULTI
    return struct.pack("<BII", 1, kind + flags, len(parts)) + b"".join(parts)


def _part(part: Part, flags: int, axes: Sequence[int]) -> bytes:
    header = struct.pack("<BI", 1, part.dimension + 1 + flags)
    if part.dimension == POINT:
        # NaN, which marks a point that could not be converted, would in WKB make it merely empty.
        (vertex,) = part.paths[0]
        return header + _vertices([(math.inf, math.inf) if math.isnan(vertex[0]) else vertex], axes)
    paths = b"".join(struct.pack("<I", len(path)) + _vertices(path, axes) for path in part.paths)
    return header + (b"" if part.dimension == LINE else struct.pack("<I", len(part.paths))) + paths


def _vertices(path: List[Vertex], axes: Sequence[int]) -> bytes:
    numbers = [vertex[axis] if axis < len(vertex) else math.nan for vertex in path for axis in axes]
    return struct.pack(f"<{len(numbers)}d", *numbers)
