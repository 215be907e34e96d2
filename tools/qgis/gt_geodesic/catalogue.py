"""The processes to offer, known without asking the server, so that QGIS starts and models open when it is down."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Iterable, List

from qgis.core import QgsApplication

from .descriptions import Process

SHIPPED = Path(__file__).with_name("processes.json")


def known() -> List[Process]:
    """The shipped descriptions, brought up to date by those that a server has given."""
    return _merged(read(SHIPPED) + _cached())


def remember(processes: List[Process]) -> bool:
    """Caches descriptions and tells whether any is new. None is forgotten, since a saved model may use it."""
    before = known()
    if _merged(before + processes) == before:
        return False
    write(cache_file(), _merged(_cached() + processes))
    return True


def cache_file() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "geodesic", "processes.json")


def read(file: Path) -> List[Process]:
    return [Process.from_json(each) for each in json.loads(file.read_text(encoding="utf-8"))]


def write(file: Path, processes: Iterable[Process]) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps([asdict(each) for each in processes], indent=1) + "\n", encoding="utf-8")


def _cached() -> List[Process]:
    try:
        return read(cache_file())
    except (OSError, ValueError, KeyError, TypeError):
        return []  # Absent or damaged; the next refresh writes it again.


def _merged(processes: List[Process]) -> List[Process]:
    return list({each.name: each for each in processes}.values())
