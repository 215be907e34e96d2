"""The address of the server, and how to log in to it."""

import os
from dataclasses import dataclass

from qgis.core import QgsSettings

_URL = "geodesic/url"
_AUTHCFG = "geodesic/authcfg"


@dataclass(frozen=True)
class Settings:
    url: str
    authcfg: str = ""

    @staticmethod
    def load() -> "Settings":
        store = QgsSettings()
        return Settings(store.value(_URL, "", str) or default_url(), store.value(_AUTHCFG, "", str))

    def save(self) -> None:
        store = QgsSettings()
        # The default is not stored, so that it goes on following the environment.
        store.setValue(_URL, "" if self.url == default_url() else self.url)
        store.setValue(_AUTHCFG, self.authcfg)


def default_url() -> str:
    return os.environ.get("GEOSERVER_URL", "").strip()
