"""A workspace of the suite's own, which holds all that it publishes and is removed with it."""

import io
import json
import secrets
import zipfile

import server


class Workspace:
    def __init__(self) -> None:
        self.name = f"geodesic_test_{secrets.token_hex(4)}"
        self._path = f"rest/workspaces/{self.name}"
        self._has_uploads = False

    def __enter__(self) -> "Workspace":
        server.require_login()
        server.send("rest/workspaces", json.dumps({"workspace": {"name": self.name}}).encode(), "application/json")
        return self

    def __exit__(self, *exception: object) -> None:
        server.send(f"{self._path}?recurse=true", method="DELETE")
        # Uploaded files outlive their stores.
        if self._has_uploads:
            server.send(f"rest/resource/data/{self.name}", method="DELETE")

    def publish_shapefile(self, name: str, archive: bytes) -> str:
        """Returns the full name of the layer."""
        return self._upload(name, "shp", archive)

    def publish_rows(self, name: str, columns: str, *rows: str) -> str:
        """Publishes a property file: columns such as geom:Point:srid=4326,name:String, and values split by bars."""
        lines = [f"_={columns}", *(f"{name}.{number}={row}" for number, row in enumerate(rows, 1))]
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as files:
            files.writestr(f"{name}.properties", "\n".join(lines) + "\n")
        return self._upload(name, "properties", archive.getvalue())

    def publish_style(self, name: str, sld: str) -> str:
        server.send(f"{self._path}/styles?name={name}", sld.encode(), "application/vnd.ogc.sld+xml")
        return f"{self.name}:{name}"

    def _upload(self, name: str, extension: str, archive: bytes) -> str:
        server.send(f"{self._path}/datastores/{name}/file.{extension}", archive, "application/zip", "PUT")
        self._has_uploads = True
        return f"{self.name}:{name}"
