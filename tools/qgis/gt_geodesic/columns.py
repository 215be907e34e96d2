"""Which fields of a layer the server needs, and their names on the wire."""

import re
from typing import Dict, List, Mapping, Sequence

from . import gml, packed
from .descriptions import Process

ROW_MARKER = "qgis_row_"
"""With the name of its input, the last column of each layer sent. It numbers the rows."""

# The server chooses among these names; they only keep the other fields at home.
_LON = "(lon|longitude|lng|long|x)"
_LAT = "(lat|latitude|y)"
_START = "(start|from|origin|source|src|1)"
_END = "(end|to|destination|dest|dst|target|2)"
_SYNONYMS = {
    "lon1": f"{_START}?{_LON}{_START}?",
    "lat1": f"{_START}?{_LAT}{_START}?",
    "lon2": f"{_END}{_LON}|{_LON}{_END}",
    "lat2": f"{_END}{_LAT}|{_LAT}{_END}",
    "azimuth": "(azimuth|azi)1?|az|bearing",
    "distance": "distance|dist",
}


def sought(process: Process, picked: Mapping[str, str], is_main: bool, is_table: bool) -> List[str]:
    """The quantities for which the server will look in a layer by itself."""
    inputs = [each for each in process.inputs if each.is_column and is_main]
    quantities = [each.default or each.name[:-len("_column")] for each in inputs if each.name not in picked]
    if is_table and not any(each.name == "lon1_column" for each in inputs):
        quantities += ["lon1", "lat1", "lon2", "lat2"]
    return quantities


def could_hold(field: str, quantity: str) -> bool:
    return re.fullmatch(_SYNONYMS.get(quantity, re.escape(_key(quantity))), _key(field)) is not None


def wire_names(fields: Sequence[str]) -> Dict[str, str]:
    """Gives each field a name that XML allows, and under which the server still recognises it."""
    names: Dict[str, str] = {}
    for field in fields:
        name = field
        if not _is_plain(field):
            name = _key(field) + "_" if _is_plain(_key(field) + "_") else "field_"
            while name in fields or name in names.values():
                name += "_"
        names[field] = name
    return names


def _is_plain(name: str) -> bool:
    return bool(re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name)) and ROW_MARKER not in name \
        and name not in (*gml.RESERVED_NAMES, packed.COLUMN, "geometry")


def _key(name: str) -> str:
    return "".join(filter(str.isalnum, re.sub(r"[(\[]deg(rees)?[)\]]", "", name.lower())))
