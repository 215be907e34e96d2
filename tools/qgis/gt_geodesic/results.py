"""Joins what the server computed to the user's own attributes, which never left QGIS."""

import re
from typing import Any, Dict, List, NamedTuple, Optional, Sequence, Set

from qgis.core import Qgis, QgsFeature, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QMetaType, QVariant

from . import shapes
from .columns import ROW_MARKER
from .uploads import Upload
from .wire import Answer

if Qgis.QGIS_VERSION_INT >= 33800:
    _INTEGER, _DOUBLE, _TEXT = QMetaType.Type.LongLong, QMetaType.Type.Double, QMetaType.Type.QString
else:
    _INTEGER, _DOUBLE, _TEXT = QVariant.Type.LongLong, QVariant.Type.Double, QVariant.Type.String

_JAVA_DOUBLE = re.compile(r"-?(\d+(\.\d+)?(E-?\d+)?|Infinity)|NaN")


class Column(NamedTuple):
    field: QgsField
    values: List[object]


class Result(NamedTuple):
    """What one row of the answer adds, and the rows that it belongs to, by the name of their input."""

    geometry: QgsGeometry
    values: Dict[str, Any]
    origins: Dict[str, int]


class Table:
    """The results in the order of the main layer. Those that belong to none of its rows come last."""

    def __init__(self, rows: Sequence[Answer], uploads: Sequence[Upload], keeps_bad_rows: bool) -> None:
        self._uploads = uploads
        self._prefixes: Dict[str, str] = {}
        self.results = [self._split(row) for row in rows]
        self.layer_type = shapes.layer_type([row.geometry for row in rows])
        names = dict.fromkeys(name for result in self.results for name in result.values if name != "error")
        if keeps_bad_rows or any("error" in result.values for result in self.results):
            names["error"] = None
        if uploads:
            main = uploads[0]
            self.results.sort(key=lambda result: result.origins.get(main.name, len(main.features)))
        self.warnings = self._warnings() if not uploads or uploads[0].features else []
        added = [column for upload in uploads[1:] for column in self._joined(upload)]
        added += [self._computed(name) for name in names]
        for result in self.results:
            result.values.clear()  # An emptied dictionary would keep its room.
        self.columns = _without_clashes(self._own(added), added)
        if uploads and not uploads[0].features:
            self.results = []

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for column in self.columns:
            fields.append(column.field)
        return fields

    def origin(self, result: Result, upload: Upload) -> Optional[QgsFeature]:
        index = result.origins.get(upload.name)
        return None if index is None or not upload.features else upload.features[index]

    def _warnings(self) -> List[str]:
        """One line for each kind of warning. The server joins those of a row with full stops."""
        rows: Dict[str, Dict[Optional[int], None]] = {}
        for result in self.results:
            for kind in filter(None, str(result.values.get("warning", "")).split(". ")):
                rows.setdefault(kind, {})[result.origins.get(self._uploads[0].name) if self._uploads else None] = None
        return [f"{self._whose([index for index in indexes if index is not None])}{kind.rstrip('.')}."
                for kind, indexes in rows.items()]

    def _whose(self, indexes: List[int]) -> str:
        return self._uploads[0].describe_many(indexes) + ": " if indexes else ""

    def _split(self, row: Answer) -> Result:
        """The server repeats the columns of each layer before its results, and a marker ends each layer's columns."""
        result = Result(row.geometry, {}, {})
        for name, value in row.values.items():
            prefix, marker, layer = name.partition(ROW_MARKER)
            if marker:
                self._prefixes[layer] = prefix
                result.origins[layer] = int(value)
                result.values.clear()
            else:
                result.values[name] = value
        row.values.clear()  # There may be very many, and the result has what is needed.
        return result

    def _own(self, added: List[Column]) -> List[Column]:
        """The main layer's fields, but for numbers that a result of the same name merely repeats."""
        if not self._uploads:
            return []
        main = self._uploads[0]
        repeated = {column.field.name(): column.values for column in added if column.field.type() == _DOUBLE}
        own = [column for column in self._attributes(main, "")
               if column.field.type() != _DOUBLE or repeated.get(column.field.name()) != column.values]
        if [result.origins.get(main.name) for result in self.results] != list(range(len(self.results))):
            # A GeoPackage would take a field named fid as its key, which must be unique.
            own = _without_clashes(own, [Column(QgsField("fid", _INTEGER), [])])[:-1]
        return own

    def _joined(self, upload: Upload) -> List[Column]:
        prefix = self._prefixes.get(upload.name)
        if prefix is None:
            return []
        ids = Column(QgsField(prefix + "fid", _INTEGER),
                     [None if feature is None else feature.id() for feature in self._origins(upload)])
        return [ids] + self._attributes(upload, prefix)

    def _attributes(self, upload: Upload, prefix: str) -> List[Column]:
        features = self._origins(upload)
        return [Column(_renamed(field, prefix + field.name()), [None if each is None else each[i] for each in features])
                for i, field in enumerate(upload.fields)]

    def _origins(self, upload: Upload) -> List[Optional[QgsFeature]]:
        return [self.origin(result, upload) for result in self.results]

    def _computed(self, name: str) -> Column:
        """Takes the values out of the results. Text has no type, but Java writes every double with a point."""
        texts = [result.values.pop(name, None) for result in self.results]
        present = [text for text in texts if text is not None]
        if name == "error":
            return Column(QgsField(name, _TEXT), [text and self._reworded(text) for text in texts])
        if any(isinstance(value, float) for value in present):
            return Column(QgsField(name, _DOUBLE), [None if value is None else float(value) for value in texts])
        if all(re.fullmatch(r"-?\d+", text) for text in present):
            return Column(QgsField(name, _INTEGER), [text and int(text) for text in texts])
        if all(_JAVA_DOUBLE.fullmatch(text) for text in present):
            return Column(QgsField(name, _DOUBLE), [text and float(text) for text in texts])
        return Column(QgsField(name, _TEXT), list(texts))

    def _reworded(self, error: str) -> str:
        for upload in self._uploads[1:]:
            if error.startswith(upload.name + " "):
                return upload.reword(error, False)
        return self._uploads[0].with_field_names(error) if self._uploads else error


def _without_clashes(own: List[Column], added: List[Column]) -> List[Column]:
    """Added columns keep their names, and any in their way becomes input_NAME. Case counts for nothing in files."""
    wanted = {column.field.name().lower() for column in own + added}
    taken: Set[str] = set()

    def place(column: Column) -> Column:
        name = column.field.name()
        if name.lower() in taken:
            while name.lower() in taken or name.lower() in wanted:
                name = "input_" + name
        taken.add(name.lower())
        return Column(_renamed(column.field, name), column.values)

    placed = [place(column) for column in added]
    return [place(column) for column in own] + placed


def _renamed(field: QgsField, name: str) -> QgsField:
    copy = QgsField(field)
    copy.setName(name)
    return copy
