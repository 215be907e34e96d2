"""The widget for each input of a process, and the text that the server gets from it.

A parameter has the name of its input, except that lon1 and lat1 are the point start, and lon2 and lat2 the point end.
Saved models hold these names.
"""

import math
import re
from typing import Any, Dict, Iterator, Mapping, NamedTuple, Optional

from qgis.core import (NULL, QgsCoordinateReferenceSystem, QgsProcessing, QgsProcessingContext,
                       QgsProcessingParameterDefinition, QgsProcessingParameterDistance, QgsProcessingParameterEnum,
                       QgsProcessingParameterFeatureSource, QgsProcessingParameterField, QgsProcessingParameterNumber,
                       QgsProcessingParameterPoint, QgsProcessingParameters, QgsProcessingParameterString, QgsUnitTypes)

from . import frames
from .descriptions import Input, Process
from .errors import Failure

Values = Mapping[str, Any]

_LENGTH = re.compile(r"(.*_)?(distance|radius|length|deviation|step|interval)")
_METRES = re.compile(r"([\d.]+) m")
_SIGNED = ("distance", "start_distance", "end_distance")
_COUNTS = ("segments", "nearest")
_ADVANCED = ("max_deviation", "segments", "antimeridian", "interior", "method", "step", "ellipsoid", "bad_rows")


class _Point(NamedTuple):
    name: str
    title: str
    lon: str
    lat: str


_POINTS = (_Point("start", "Start point", "lon1", "lat1"), _Point("end", "End point", "lon2", "lat2"))


def definitions(process: Process) -> Iterator[QgsProcessingParameterDefinition]:
    for each in process.inputs:
        point = _point_of(process, each)
        if point is None:
            definition = _definition(process, each)
            definition.setHelp(_help(each, definition))
        elif each.name == point.lon:
            definition = QgsProcessingParameterPoint(point.name, point.title, optional=not each.required)
            definition.setHelp("Pick it on the map, or type x,y [CRS]. With no CRS, it is in that of the project.")
        else:
            continue
        if each.name in _ADVANCED:
            definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        yield definition


def with_point_names(process: Process, text: str) -> str:
    """Makes a text of the server speak of the points that the dialog has."""
    for point in _points(process):
        text = text.replace(f"{point.lon} and {point.lat}", "the " + point.title.lower())
    return text


class Form:
    """What the user filled in."""

    def __init__(self, process: Process, values: Values, context: QgsProcessingContext) -> None:
        self._process = process
        self._values = values
        self._context = context
        self._definitions = {each.name(): each for each in definitions(process)}

    def literals(self) -> Dict[str, str]:
        """Every input but layers, columns and points. One left blank is not sent, so the server's default holds.

        Nor is a choice at its default, which an older server may not know and would refuse.
        """
        names = (each.name for each in self._process.inputs if not each.is_layer and not each.is_column)
        defaults = {each.name: each.default for each in self._process.inputs if each.choices}
        texts = {name: self._text(name) for name in names if name in self._definitions}
        return {name: text + " m" if isinstance(self._definitions[name], QgsProcessingParameterDistance) else text
                for name, text in texts.items() if text and text != defaults.get(name)}

    def picked_columns(self) -> Dict[str, str]:
        texts = {each.name: self._text(each.name) for each in self._process.inputs if each.is_column}
        return {name: text for name, text in texts.items() if text}

    def point_crs(self) -> QgsCoordinateReferenceSystem:
        """The CRS of the first point given; invalid if it has none."""
        return next((self._crs_of(point) for point in self._given_points()), QgsCoordinateReferenceSystem())

    def points(self, lon_lat: QgsCoordinateReferenceSystem) -> Dict[str, str]:
        """The points as inputs, in degrees of the given CRS."""
        literals = {}
        for point in self._given_points():
            place = QgsProcessingParameters.parameterAsPoint(self._definitions[point.name], self._values, self._context)
            lon, lat = place.x(), place.y()
            if self._crs_of(point).isValid():
                lon, lat = frames.mover(self._crs_of(point), lon_lat, self._context.transformContext())(lon, lat)
            if math.isnan(lon):
                raise Failure(f"The {point.title.lower()} lies outside its CRS.")
            literals.update({point.lon: repr(lon), point.lat: repr(lat)})
        return literals

    def _given_points(self) -> Iterator[_Point]:
        return (point for point in _points(self._process) if self._is_given(point.name))

    def _is_given(self, name: str) -> bool:
        value = self._values.get(name)
        return not (value is None or (isinstance(value, (str, type(NULL))) and not value))

    def _crs_of(self, point: _Point) -> QgsCoordinateReferenceSystem:
        return QgsProcessingParameters.parameterAsPointCrs(self._definitions[point.name], self._values, self._context)

    def _text(self, name: str) -> str:
        """Numbers are read as text too: that keeps every digit, and lets the server refuse 2.7 segments."""
        definition = self._definitions[name]
        text = str(QgsProcessingParameters.parameterAsString(definition, self._values, self._context))
        return text if text.strip() else ""


def _point_of(process: Process, each: Input) -> Optional[_Point]:
    return next((point for point in _points(process) if each.name in (point.lon, point.lat)), None)


def _points(process: Process) -> Iterator[_Point]:
    return (point for point in _POINTS if process.has(point.lon) and process.has(point.lat))


def _definition(process: Process, each: Input) -> QgsProcessingParameterDefinition:
    optional = not each.required
    if each.is_layer:
        return QgsProcessingParameterFeatureSource(
            each.name, each.title, [QgsProcessing.SourceType.TypeVector], optional=optional)
    if each.choices:
        # Models then save the choice itself, and not a position that a later server could change.
        return QgsProcessingParameterEnum(each.name, each.title, list(each.choices), defaultValue=each.default,
                                          optional=optional, usesStaticStrings=True)
    if each.is_column and process.layers:
        return QgsProcessingParameterField(
            each.name, each.title, parentLayerParameterName=process.layers[0].name, optional=optional)
    if each.name in _COUNTS:
        return QgsProcessingParameterNumber(
            each.name, each.title, defaultValue=each.default, optional=optional, minValue=1)
    metres = _METRES.fullmatch(each.default or "")
    if _LENGTH.fullmatch(each.name) and (metres or each.default is None):
        length = QgsProcessingParameterDistance(
            each.name, each.title, defaultValue=float(metres[1]) if metres else None, optional=optional)
        length.setDefaultUnit(QgsUnitTypes.DistanceUnit.DistanceMeters)
        if each.name not in _SIGNED:
            length.setMinimum(0)
        return length
    return QgsProcessingParameterString(each.name, each.title, defaultValue=each.default, optional=optional)


def _help(each: Input, definition: QgsProcessingParameterDefinition) -> str:
    """The server's own text, but for what it says of typing a length, which the widget does otherwise."""
    if isinstance(definition, QgsProcessingParameterDistance):
        text = re.sub(r",? such as [^;]*; a bare number[^.]*", "", each.abstract)
        return text + " In scripts, batches and models it is in metres."
    if isinstance(definition, QgsProcessingParameterField) and not each.required:
        return each.abstract + " Left blank, it is found by that name or a synonym."
    return each.abstract
