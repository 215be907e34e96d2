"""Measures the processor time that a GeoServer on this machine spends on maps and jobs of tables in PostGIS."""

import argparse
import csv
import functools
import json
import os
import re
import statistics
from collections.abc import Callable
from pathlib import Path

import maps
import postgis
import server
import wps
from workspace import Workspace

TILES = {
    "world": maps.tile(0, 0, 0),
    "zoom 2, Europe": maps.tile(2, 10, 50),
    "zoom 4, western Europe": maps.tile(4, 10, 50),
    "zoom 8, London": maps.tile(8, -0.4619, 51.4706),
    "zoom 14, Heathrow": maps.tile(14, -0.461941, 51.4706),
    "zoom 20, Heathrow": maps.tile(20, -0.461941, 51.4706),
    "zoom 12, no route, North Atlantic": maps.tile(12, -45.3, 21.2),
    "zoom 4, no route, Southern Ocean": maps.tile(4, 10, -62),
}
WARM_UP_ROUNDS = 3


def seconds(pid: int, work: Callable[[], object]) -> float:
    """Returns the user and system time of all the server's threads. The database's own is not counted."""
    def so_far() -> float:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    before = so_far()
    work()
    return so_far() - before


def load_routes(schema: postgis.Schema, routes: Path, column: str) -> None:
    with routes.open() as file:
        rows = ",".join("({},{},{},{})".format(*(float(row[name]) for name in ("lon1", "lat1", "lon2", "lat2")))
                        for row in csv.DictReader(file))
    schema.run(f"""
        CREATE TABLE ends AS SELECT row_number() OVER () AS id, * FROM (VALUES {rows}) AS v(lon1, lat1, lon2, lat2);
        CREATE TABLE starts(id bigint PRIMARY KEY, lon2 float8, lat2 float8, geom {column}(Point, 4326));
        CREATE TABLE lines(id bigint PRIMARY KEY, geom {column}(LineString, 4326));
        INSERT INTO starts SELECT id, lon2, lat2, ST_Point(lon1, lat1, 4326) FROM ends;
        INSERT INTO lines SELECT id, ST_MakeLine(ST_Point(lon1, lat1, 4326), ST_Point(lon2, lat2, 4326)) FROM ends;
        CREATE INDEX ON starts USING gist(geom); CREATE INDEX ON lines USING gist(geom); ANALYZE starts, lines""")


def store_buffers(schema: postgis.Schema, lines: str) -> None:
    """Stores buffers of 200 nmi, as finely as zoom 4 needs them, to show what the renderer alone spends."""
    schema.run("CREATE TABLE buffers(id bigserial PRIMARY KEY, geom geometry(Geometry, 4326))")
    answer = wps.execute("Buffer", features=wps.published(lines), distance="200 nmi", max_deviation="4 km")
    rows = ",".join(f"(ST_GeomFromGeoJSON('{json.dumps(feature['geometry'])}'))"
                    for feature in json.loads(answer)["features"])
    schema.run(f"INSERT INTO buffers(geom) VALUES {rows}; CREATE INDEX ON buffers USING gist(geom); ANALYZE buffers")


def measure_maps(workspace: Workspace, schema: postgis.Schema, pid: int, rounds: int) -> None:
    starts, lines = schema.publish("starts"), schema.publish("lines")
    plain = workspace.publish_style("plain", maps.PLAIN_LINES)
    styled = {name: (layer, workspace.publish_style(name, maps.example_style(name, labels=False)))
              for name, layer in (("routes", starts), ("densify", lines), ("buffer", lines), ("zone", lines))}
    wide = maps.example_style("buffer").replace("12 nmi", "200 nmi")
    styled["buffer by 200 nmi"] = lines, workspace.publish_style("wide", wide)
    store_buffers(schema, lines)
    fill = re.sub("<Transformation>.*</Transformation>", "", maps.example_style("buffer"), flags=re.DOTALL)
    styled["stored buffers"] = schema.publish("buffers"), workspace.publish_style("fill", fill)
    works = {("plain", "world"): functools.partial(TILES["world"].png, lines, plain)}
    works.update({(name, title): functools.partial(view.png, *drawn)
                  for name, drawn in styled.items() for title, view in TILES.items()})
    # Each round draws everything, so that a change in the machine's load falls on all alike.
    times = [{key: seconds(pid, work) for key, work in works.items()} for _ in range(WARM_UP_ROUNDS + rounds)]
    medians = {key: statistics.median(each[key] for each in times[WARM_UP_ROUNDS:]) for key in works}
    unit = medians["plain", "world"]
    print(f"T, the world tile of the plain style: {unit:.2f} s\n\n| Tile | {' | '.join(styled)} |")
    for title in TILES:
        print(f"| {title} | " + " | ".join(f"{medians[name, title] / unit:.2f} T" for name in styled) + " |")


def measure_job(schema: postgis.Schema, pid: int, rows: int, rounds: int) -> None:
    schema.run(f"""CREATE TABLE many AS SELECT n AS id, lon2, lat2, geom FROM generate_series(1, {rows}) AS n
        JOIN starts ON starts.id = 1 + n % (SELECT count(*) FROM starts); ALTER TABLE many ADD PRIMARY KEY (id)""")
    request = wps.document("InverseFeatures", wps.raw_output(wps.GEOJSON),
                           {"features": wps.published(schema.publish("many"))})

    def run() -> None:
        end = b""
        with server.stream("ows", request.encode()) as answer:
            while chunk := answer.read(1 << 20):
                end = (end + chunk)[-1000:]
        if not end.endswith(b"]}"):
            raise OSError(f"the answer ends with {end!r}")

    print(f"{rows} rows through InverseFeatures: {min(seconds(pid, run) for _ in range(rounds)):.1f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pid", type=int, help="the process id of the server")
    parser.add_argument("routes", type=Path, help="a CSV file with lon1, lat1, lon2 and lat2")
    parser.add_argument("--column", choices=("geometry", "geography"), default="geometry")
    parser.add_argument("--rows", type=int, help="measure a job of so many rows, and not maps")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    with Workspace() as workspace, postgis.Schema(workspace) as schema:
        load_routes(schema, options.routes, options.column)
        if options.rows:
            measure_job(schema, options.pid, options.rows, options.rounds)
        else:
            measure_maps(workspace, schema, options.pid, options.rounds)


if __name__ == "__main__":
    main()
