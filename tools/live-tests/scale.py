"""Sends a large layer through a process, and reads the GeoJSON result as it streams. Exits with 1 if it is wrong."""

import argparse
import itertools
import json
import math
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import features
import reference
import server
import shapefiles
import wps
from workspace import Workspace

FEATURE_START = b'{"type":"Feature",'


def results(process: str, inputs: dict[str, object]) -> Iterator[features.Feature]:
    """Holds one feature at a time, relying on how GeoServer opens each."""
    started = time.monotonic()
    size, rest = 0, b""
    with server.stream("ows", wps.document(process, wps.raw_output(wps.GEOJSON), inputs).encode()) as answer:
        print(f"first byte after {time.monotonic() - started:.1f} s")
        while chunk := answer.read(1 << 20):
            size += len(chunk)
            *whole, rest = (rest + chunk).split(FEATURE_START)
            yield from (_feature(text[:-1]) for text in whole if text.startswith(b'"properties"'))
    if not rest.endswith(b"]}"):
        sys.exit(f"the answer ends with {rest[-1000:]!r}")
    yield _feature(rest[:-2])
    print(f"{size / 1e6:.0f} MB after {time.monotonic() - started:.1f} s")


def _feature(text: bytes) -> features.Feature:
    return features.from_geojson(json.loads(FEATURE_START + text))


def stored_rows(count: int) -> None:
    lines = list(itertools.islice(itertools.cycle(reference.lines()), count))
    with Workspace() as workspace:
        name = workspace.publish_shapefile("rows", shapefiles.write("rows", ["lon2", "lat2"], [x[:4] for x in lines]))
        answers = results("InverseFeatures", {"features": wps.published(name)})
        worst = max(abs(row.number("distance") - line.distance) for line, row in zip(lines, answers, strict=True))
    print(f"{count} rows, the worst {worst * 1e9:.0f} nm off")
    # The shapefile holds 12 decimals of a degree.
    sys.exit(0 if worst < 2e-7 else 1)


def routes(path: Path) -> None:
    table = path.read_text()
    distances, vertices = [], 0
    for route in results("TraceFeatures", {"features": wps.inline(table, wps.CSV), "max_segment_length": "10 km"}):
        distances.append(route.number("distance"))
        vertices += sum(map(len, route.parts))
    print(f"{len(distances)} routes, {vertices} vertices, {math.fsum(distances):.3f} m in all")
    sys.exit(0 if len(distances) == len(table.splitlines()) - 1 else 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    work = parser.add_mutually_exclusive_group(required=True)
    work.add_argument("--rows", type=int, help="publish so many rows, and send them through InverseFeatures")
    work.add_argument("--routes", type=Path, help="trace a CSV file of lon1, lat1, lon2, lat2 at 10 km")
    options = parser.parse_args()
    if not server.URL:
        parser.error(server.NO_SERVER)
    if options.routes:
        routes(options.routes)
    elif server.USER:
        stored_rows(options.rows)
    else:
        parser.error(server.NO_LOGIN)


if __name__ == "__main__":
    main()
