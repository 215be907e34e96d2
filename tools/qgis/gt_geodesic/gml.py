"""GML 2, which any version of the processes takes. It is slow and has no M, but keeps every digit, any EPSG CRS and Z.

GeoServer takes the schema of a collection from its first feature. It drops a column that is absent there, and converts
every later geometry to the type found there: a line to its centroid, or the parts of a multiline to one line. It
sorts the features by their ids, as text.
"""

import math
import re
from typing import Dict, Iterator, List, Sequence
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape

from .shapes import LINE, POINT, POLYGON, Part, Shape, Vertex, geometry_of
from .wire import Answer, Layer, Row

MIME_TYPE = "text/xml; subtype=wfs-collection/1.0"
RESERVED_NAMES = ("geom", "name", "description", "location", "boundedBy", "metaDataProperty")

_GML = "{http://www.opengis.net/gml}"
_SIMPLE = ("Point", "LineString", "Polygon")
_MEMBERS = {"MultiPoint": "pointMember", "MultiLineString": "lineStringMember", "MultiPolygon": "polygonMember",
            "MultiGeometry": "geometryMember"}
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def write(layer: Layer) -> str:
    rows = layer.rows
    kind = _common_kind(rows)
    srs = f' srsName="{layer.srs_name}"' if layer.srs_name else ""
    members = "".join(
        f'<gml:featureMember><q:row fid="r{i:09}">{_geometry(row.shape, kind, srs)}'
        + "".join(_value(name, value) for name, value in row.values.items())
        + "</q:row></gml:featureMember>" for i, row in enumerate(rows))
    return ('<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml" '
            f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:q="urn:gtgeodesic:qgis">{members}'
            "</wfs:FeatureCollection>")


def read(collection: Element) -> List[Answer]:
    return [_read_row(feature) for feature in collection.iterfind(_GML + "featureMember/*")]


def text(value: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", value))


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _common_kind(rows: Sequence[Row]) -> str:
    dimensions = {part.dimension for row in rows for part in row.shape}
    if len(dimensions) != 1:
        return "MultiGeometry"
    return ("Multi" if any(len(row.shape) > 1 for row in rows) else "") + _SIMPLE[dimensions.pop()]


def _value(name: str, value: str) -> str:
    return f"<q:{name}>{text(value)}</q:{name}>" if value.strip() else f'<q:{name} xsi:nil="true"/>'


def _geometry(shape: Shape, kind: str, srs: str) -> str:
    if not shape:
        return ""
    member = _MEMBERS.get(kind)
    content = "".join(
        _tag(member, _tag(_SIMPLE[part.dimension], _content(part))) if member else _content(part) for part in shape)
    return f"<q:geom><gml:{kind}{srs}>{content}</gml:{kind}></q:geom>"


def _content(part: Part) -> str:
    paths = [_tag("coordinates", _coordinates(path)) for path in part.paths]
    if part.dimension != POLYGON:
        return paths[0]
    return "".join(
        _tag("innerBoundaryIs" if i else "outerBoundaryIs", _tag("LinearRing", path)) for i, path in enumerate(paths))


def _coordinates(path: List[Vertex]) -> str:
    written = " ".join(",".join(map(repr, _without_m(vertex))) for vertex in path)
    return written.replace("nan", "NaN").replace("inf", "Infinity")


def _without_m(vertex: Vertex) -> Vertex:
    return vertex[:2] if len(vertex) > 3 and math.isnan(vertex[2]) else vertex[:3]


def _tag(name: str, content: str) -> str:
    return f"<gml:{name}>{content}</gml:{name}>"


def _read_row(feature: Element) -> Answer:
    shape: Shape = []
    values: Dict[str, str] = {}
    for child in feature:
        if child.tag.startswith(_GML):
            continue
        if len(child):
            shape.extend(_read_parts(child))
        elif child.text:
            values[local_name(child)] = child.text
    return Answer(geometry_of(shape), values)


def _read_parts(geometry: Element) -> Iterator[Part]:
    name = local_name(geometry)
    if name == "Polygon":
        part = Part(POLYGON, [_read_path(ring) for ring in geometry.iter(_GML + "LinearRing")])
    elif name in ("Point", "LineString", "LinearRing"):
        part = Part(POINT if name == "Point" else LINE, [_read_path(geometry)])
    else:
        for child in geometry:
            yield from _read_parts(child)
        return
    if part.paths and part.paths[0]:
        yield part


def _read_path(element: Element) -> List[Vertex]:
    listed = [tuple(map(float, vertex.split(","))) for vertex in element.findtext(_GML + "coordinates", "").split()]
    return listed or [tuple(float(axis.text or "nan") for axis in coord) for coord in element.iterfind(_GML + "coord")]
