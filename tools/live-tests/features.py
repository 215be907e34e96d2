"""Reads a result in any of GeoServer's formats, and writes layers to send."""

import csv
import io
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree

import shapefiles
import wps
from shapefiles import Position

GML = "{http://www.opengis.net/gml}"


@dataclass(frozen=True)
class Feature:
    """A null attribute is None or absent. Each point, line or ring is one part."""

    id: str | None
    attributes: Mapping[str, Any]
    parts: list[list[Position]]

    def number(self, name: str) -> float:
        return float(self.attributes[name])


def read(answer: bytes, kind: str = wps.GEOJSON) -> list[Feature]:
    if kind == wps.GEOJSON:
        return [from_geojson(feature) for feature in json.loads(answer)["features"]]
    if kind == wps.CSV:
        rows = csv.DictReader(io.StringIO(answer.decode()))
        return [Feature(None, {name: value or None for name, value in row.items()}, []) for row in rows]
    if kind == wps.SHAPEFILE:
        return [Feature(None, *record) for record in shapefiles.read(answer)]
    return [_from_gml(member[0]) for member in ElementTree.fromstring(answer).iter(GML + "featureMember")]


def run(process: str, kind: str = wps.GEOJSON, /, **inputs: object) -> list[Feature]:
    return read(wps.execute(process, kind, **inputs), kind)


def from_geojson(feature: Mapping[str, Any]) -> Feature:
    geometry = feature["geometry"]
    return Feature(feature["id"], feature["properties"], list(_parts(geometry["coordinates"])) if geometry else [])


def _parts(coordinates: list[Any]) -> Iterator[list[Position]]:
    if not isinstance(coordinates[0], list):
        yield [(coordinates[0], coordinates[1])]
    elif not isinstance(coordinates[0][0], list):
        yield [(x, y) for x, y, *_ in coordinates]
    else:
        for part in coordinates:
            yield from _parts(part)


def _from_gml(element: ElementTree.Element) -> Feature:
    properties = [child for child in element if child.tag != GML + "boundedBy"]
    parts = []
    for shape in (node for child in properties for node in child.iter()):
        if shape.tag in (GML + "Point", GML + "LineString", GML + "LinearRing"):
            numbers = [float(word) for word in " ".join(shape.itertext()).replace(",", " ").split()]
            parts.append(list(zip(numbers[::2], numbers[1::2])))
    attributes = {child.tag.split("}")[1]: child.text for child in properties if len(child) == 0}
    return Feature(element.get("fid") or element.get(GML + "id"), attributes, parts)


def point(lon: float, lat: float) -> dict[str, object]:
    return {"type": "Point", "coordinates": [lon, lat]}


def geojson(*rows: tuple[object, Mapping[str, object]]) -> wps.Layer:
    return wps.inline(geojson_text(*rows), wps.GEOJSON)


def geojson_text(*rows: tuple[object, Mapping[str, object]]) -> str:
    """Each row is a geometry and its properties. Ids are r.1, r.2 and so on."""
    members = [{"type": "Feature", "id": f"r.{number}", "geometry": geometry, "properties": properties}
               for number, (geometry, properties) in enumerate(rows, 1)]
    return json.dumps({"type": "FeatureCollection", "features": members}, separators=(",", ":"))


def gml(kind: str, *rows: tuple[str, Mapping[str, object]]) -> wps.Layer:
    """Each row is a geometry in GML and its properties. Ids are r.1, r.2 and so on."""
    members = "".join(
        f'<gml:featureMember><my:r {"fid" if kind == wps.GML2 else "gml:id"}="r.{number}"><my:g>{geometry}</my:g>'
        + "".join(f"<my:{name}>{value}</my:{name}>" for name, value in properties.items())
        + "</my:r></gml:featureMember>" for number, (geometry, properties) in enumerate(rows, 1))
    return wps.inline('<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:my="urn:example" '
                      f'xmlns:gml="{GML[1:-1]}">{members}</wfs:FeatureCollection>', kind)


def table(header: str, rows: Sequence[Sequence[object]]) -> wps.Layer:
    return wps.inline("\n".join([header, *(",".join(map(str, row)) for row in rows)]), wps.CSV)
