"""Layers and results as they travel, whatever the format."""

from typing import Any, Dict, NamedTuple, Optional, Sequence

from qgis.core import QgsGeometry

from .shapes import Shape


class Row(NamedTuple):
    """A feature to send. A blank value is null."""

    shape: Shape
    values: Dict[str, str]


class Layer(NamedTuple):
    """Rows, of which the first must have a shape if any has, and the EPSG code of their CRS unless that is degrees."""

    rows: Sequence[Row]
    srs_name: Optional[str]


class Answer(NamedTuple):
    """A feature that came back. Its null values are left out. The others are text, or floats if they came as such."""

    geometry: QgsGeometry
    values: Dict[str, Any]
