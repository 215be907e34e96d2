"""One grid of places, published in every way that changes what a filter function is given."""

import io
import json
import zipfile
from typing import NamedTuple

import server
import shapefiles
from postgis import Schema
from workspace import Workspace

LON_LAT, UTM, MERCATOR = 4326, 32631, 3857
WEB_MERCATOR = (f'PROJCS["WGS 84 / Pseudo-Mercator",{shapefiles.WGS84},'
                'PROJECTION["Popular Visualisation Pseudo Mercator"],UNIT["m",1],AUTHORITY["EPSG","3857"]]')


class Layer(NamedTuple):
    name: str
    stored: int
    declared: int


class Places:
    """Places half a degree apart in and round UTM zone 31. Each has a number, n, and r, which is 1."""

    def __init__(self, workspace: Workspace, schema: Schema) -> None:
        self._workspace = workspace
        self._schema = schema
        schema.run("""
            CREATE TABLE places AS
            SELECT (row_number() OVER ())::int AS n, ST_SetSRID(ST_MakePoint(x / 2.0, y / 2.0), 4326) AS place
            FROM generate_series(-4, 16) x, generate_series(92, 108) y""")
        self.positions = {int(n): (float(lon), float(lat))
                          for n, lon, lat in schema.run("SELECT n, ST_X(place), ST_Y(place) FROM places")}
        self.layers: list[Layer] = []
        for srid in LON_LAT, UTM, MERCATOR:
            self._publish(srid)

    def within(self, lon: float, lat: float, metres: float) -> set[int]:
        """Asks the referee."""
        return {int(n) for n, in self._schema.run(
            f"SELECT n FROM places WHERE ST_DWithin(place::geography, ST_Point({lon}, {lat})::geography, {metres})")}

    def _publish(self, srid: int) -> None:
        """A forced layer's store has the wrong label, and a reprojected one is declared in another CRS."""
        other = MERCATOR if srid == LON_LAT else LON_LAT
        for table, label in (f"right_{srid}", srid), (f"wrong_{srid}", other):
            self._schema.run(f"""
                CREATE TABLE {table} (id int PRIMARY KEY, n int, r float8, the_geom geometry(Point, {label}));
                INSERT INTO {table} SELECT n, n, 1, ST_SetSRID(ST_Transform(place, {srid}), {label}) FROM places""")
        archive = b""
        for kind, table, declared, policy in (("declared", "right", srid, "NONE"),
                                              ("forced", "wrong", srid, "FORCE_DECLARED"),
                                              ("reprojected", "right", other, "REPROJECT_TO_DECLARED")):
            settings = {"srs": f"EPSG:{declared}", "projectionPolicy": policy}
            layer = self._schema.publish(f"{table}_{srid}", name=f"postgis_{kind}_{srid}", **settings)
            archive = archive or server.ows("WFS", "1.0.0", "GetFeature", typeName=layer, outputFormat="SHAPE-ZIP")
            wrong = None if table == "right" else WEB_MERCATOR if other == MERCATOR else shapefiles.WGS84
            shapefile = self._publish_shapefile(f"shapefile_{kind}_{srid}", archive, wrong, settings)
            self.layers += Layer(layer, srid, declared), Layer(shapefile, srid, declared)

    def _publish_shapefile(self, name: str, archive: bytes, prj: str | None, settings: dict[str, str]) -> str:
        store = f"{name}_file"
        renamed = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(renamed, "w") as files:
            for member in source.namelist():
                if member[-4:] in (".shp", ".shx", ".dbf", ".prj"):
                    content = prj.encode() if prj and member.endswith(".prj") else source.read(member)
                    files.writestr(store + member[-4:], content)
        self._workspace.publish_shapefile(store, renamed.getvalue())
        description = {"featureType": {"name": name, "nativeName": store, **settings}}
        server.send(f"rest/workspaces/{self._workspace.name}/datastores/{store}/featuretypes",
                    json.dumps(description).encode(), "application/json")
        return f"{self._workspace.name}:{name}"
