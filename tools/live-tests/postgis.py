"""The PostGIS database that the GeoServer under test can reach too, named by libpq's own PG* settings."""

import csv
import io
import json
import os
import secrets
import shutil
import subprocess
import unittest

import server
from workspace import Workspace

SETTINGS = {"host": "PGHOST", "port": "PGPORT", "database": "PGDATABASE", "user": "PGUSER", "passwd": "PGPASSWORD"}
NO_DATABASE = f"set {', '.join(SETTINGS.values())} to a PostGIS database and install psql, to test on its tables"


def require_database() -> None:
    if not all(name in os.environ for name in SETTINGS.values()) or not shutil.which("psql"):
        raise unittest.SkipTest(NO_DATABASE)


class Schema:
    """A schema of the suite's own, which is dropped with all its tables, and a store for it in a workspace."""

    def __init__(self, workspace: Workspace) -> None:
        self.name = f"geodesic_test_{secrets.token_hex(4)}"
        self._workspace = workspace.name
        self._stores = f"rest/workspaces/{workspace.name}/datastores"
        self._has_store = False

    def __enter__(self) -> "Schema":
        require_database()
        self.run(f"CREATE SCHEMA {self.name}")
        return self

    def __exit__(self, *exception: object) -> None:
        try:
            if self._has_store:
                server.send(f"{self._stores}/{self.name}?recurse=true", method="DELETE")
        finally:
            self.run(f"DROP SCHEMA {self.name} CASCADE")

    def run(self, sql: str) -> list[list[str]]:
        """Runs statements with this schema first on the search path, and returns the rows that they select."""
        done = subprocess.run(
            ["psql", "--no-psqlrc", "--no-password", "--quiet", "--csv", "--tuples-only", "--set=ON_ERROR_STOP=1"],
            input=f"SET search_path = {self.name}, public;\n{sql};\n", capture_output=True, text=True,
            timeout=server.TIMEOUT_SECONDS)
        if done.returncode:
            raise OSError(f"psql: {done.stderr.strip()}")
        return list(csv.reader(io.StringIO(done.stdout)))

    def publish(self, table: str, **feature_type: object) -> str:
        """Returns the full name of the layer. Keywords are REST's, such as name, srs and projectionPolicy."""
        if not self._has_store:
            settings = {key: os.environ[name] for key, name in SETTINGS.items()}
            entries = [{"@key": key, "$": value}
                       for key, value in {**settings, "dbtype": "postgis", "schema": self.name}.items()]
            _post(self._stores, {"dataStore": {"name": self.name, "connectionParameters": {"entry": entries}}})
            self._has_store = True
        description: dict[str, object] = {"name": table, "nativeName": table, **feature_type}
        _post(f"{self._stores}/{self.name}/featuretypes", {"featureType": description})
        return f"{self._workspace}:{description['name']}"


def _post(path: str, body: object) -> None:
    server.send(path, json.dumps(body).encode(), "application/json")
