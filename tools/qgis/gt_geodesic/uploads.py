"""An input layer: the little of it that is sent, and the features that stay here to be joined to the results."""

import re
from typing import Dict, List, Mapping, Sequence

from qgis.core import (NULL, QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource,
                       QgsWkbTypes)

from . import columns, shapes
from .errors import Failure
from .frames import Frame
from .progress import Progress
from .shapes import LINE, POINT, POLYGON, Part, Shape
from .wire import Layer, Row

_LABEL_LENGTH = 40
_IDS_LISTED = 10
_STAND_INS = {
    QgsWkbTypes.GeometryType.LineGeometry: Part(LINE, [[(0.0, 0.0), (0.1, 0.0)]]),
    QgsWkbTypes.GeometryType.PolygonGeometry: Part(POLYGON, [[(0.0, 0.0), (0.1, 0.0), (0.0, 0.1), (0.0, 0.0)]]),
}


class Upload:
    def __init__(self, name: str, source: QgsProcessingFeatureSource, progress: Progress) -> None:
        self.name = name
        self.title: str = source.sourceName() or name
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        self.is_table: bool = self.wkb_type == QgsWkbTypes.Type.NoGeometry
        self.crs = QgsCoordinateReferenceSystem() if self.is_table else source.sourceCrs()
        self.features: List[QgsFeature] = []
        self.shapes: List[Shape] = []
        # Validity in the plane says nothing about a polygon that crosses 180 degrees or holds a pole.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        count = source.featureCount()
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            progress.report(len(self.features) / max(count, len(self.features) + 1))
            self.features.append(feature)
            self.shapes.append(shapes.from_qgis(feature.geometry()))
        self.has_shapes = any(self.shapes)
        first = next((i for i, shape in enumerate(self.shapes) if shape), 0)
        self._order = sorted(range(len(self.features)), key=lambda i: i != first)
        self._wire_names: Dict[str, str] = {}

    def choose_columns(self, picked: Mapping[str, str], sought: Sequence[str]) -> Dict[str, str]:
        """Settles which fields are sent, and returns the column inputs as the server must get them."""
        fields = {name: self._field(wanted) for name, wanted in picked.items()}
        self._wire_names = columns.wire_names([
            field for field in self.fields.names()
            if field in fields.values() or any(columns.could_hold(field, quantity) for quantity in sought)])
        return {name: self._wire_names[field] for name, field in fields.items()}

    def to_wire(self, frame: Frame) -> Layer:
        if not self.features:
            return Layer([self._stand_in()], None)
        indexes = {wire: self.fields.indexOf(field) for field, wire in self._wire_names.items()}
        rows = []
        for i in self._order:
            values = {wire: _text(self.features[i][index]) for wire, index in indexes.items()}
            rows.append(Row(frame.to_wire(self.shapes[i]), {**values, columns.ROW_MARKER + self.name: str(i)}))
        return Layer(rows, frame.srs_name)

    def describe(self, feature: QgsFeature) -> str:
        """Names a feature by its id, and by its first text, which is easier to find in the attribute table."""
        label = next((value for value in feature.attributes() if isinstance(value, str) and value.strip()), "")
        return f"{self.title}, feature id {feature.id()}" + (f" ({label.strip()[:_LABEL_LENGTH]})" if label else "")

    def describe_many(self, indexes: Sequence[int]) -> str:
        ids = ", ".join(str(self.features[index].id()) for index in indexes[:_IDS_LISTED])
        if len(indexes) == 1:
            return f"{self.title}, 1 feature (id {ids})"
        return f"{self.title}, {len(indexes)} features (ids {ids}{' and more' if len(indexes) > _IDS_LISTED else ''})"

    def reword(self, message: str, is_main: bool) -> str:
        """Puts a message of the server about this layer in the user's terms. Any other is returned as it is."""
        row = re.match(("" if is_main else self.name + " ") + r"row (\d+): ", message)
        if row and self.features:
            feature = self.features[self._order[int(row[1]) - 1]]
            return f"{self.describe(feature)}: {self.with_field_names(message[row.end():])}"
        if message.startswith(self.name + " "):
            # The list of columns holds only those sent, and the advice on formats is for other clients.
            cause = re.split(r"; its columns are |; it has no columns|\. GeoServer ", message[len(self.name):])[0]
            return self.title + self.with_field_names(cause)
        return message

    def with_field_names(self, message: str) -> str:
        fields = {wire: field for field, wire in self._wire_names.items()}
        message = re.sub(r"the coordinate \((NaN|Infinity), \1\).*", "a coordinate lies outside the CRS of the layer",
                         message)
        return re.sub(r"\w+", lambda word: fields.get(word[0], word[0]), message)

    def _field(self, wanted: str) -> str:
        index = self.fields.lookupField(wanted)
        if index < 0:
            raise Failure(f"{self.title} has no field {wanted}.")
        return str(self.fields.at(index).name())

    def _stand_in(self) -> Row:
        """GeoServer cannot read an empty layer. One made-up row brings back the fields that the result would have."""
        part = _STAND_INS.get(QgsWkbTypes.geometryType(self.wkb_type), Part(POINT, [[(0.0, 0.0)]]))
        values = {wire: "1" for wire in self._wire_names.values()}
        return Row([] if self.is_table else [part], {**values, columns.ROW_MARKER + self.name: "0"})


def _text(value: object) -> str:
    return "" if value is None or value == NULL else str(value)
