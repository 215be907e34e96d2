"""The GeoServer under test, named by GEOSERVER_URL."""

import base64
import os
import unittest
import urllib.error
import urllib.parse
import urllib.request
from pathlib import Path
from typing import IO

URL = os.environ.get("GEOSERVER_URL", "").rstrip("/")
USER = os.environ.get("GEOSERVER_USER", "")
PASSWORD = os.environ.get("GEOSERVER_PASSWORD", "")
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

NO_SERVER = "set GEOSERVER_URL, such as http://localhost:8080/geoserver, to test a running GeoServer"
NO_LOGIN = "set GEOSERVER_USER and GEOSERVER_PASSWORD to an administrator's, to test on published layers"
TIMEOUT_SECONDS = 600


def require_server() -> None:
    if not URL:
        raise unittest.SkipTest(NO_SERVER)


def require_login() -> None:
    require_server()
    if not USER:
        raise unittest.SkipTest(NO_LOGIN)


def stream(path: str, body: bytes | None = None, kind: str = "text/xml", method: str | None = None) -> IO[bytes]:
    request = urllib.request.Request(f"{URL}/{path}", body, method=method)
    if body is not None:
        request.add_header("Content-Type", kind)
    if USER:
        login = base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()
        request.add_unredirected_header("Authorization", f"Basic {login}")
    try:
        response: IO[bytes] = urllib.request.urlopen(request, timeout=TIMEOUT_SECONDS)
    except urllib.error.HTTPError as error:
        raise OSError(f"{request.get_method()} {request.full_url}: {error.code} {error.read(500)!r}") from None
    return response


def send(path: str, body: bytes | None = None, kind: str = "text/xml", method: str | None = None) -> bytes:
    with stream(path, body, kind, method) as response:
        return response.read()


def ows(service: str, version: str, request: str, **parameters: object) -> bytes:
    query: dict[str, object] = {"service": service, "version": version, "request": request, **parameters}
    return send("ows?" + urllib.parse.urlencode(query, quote_via=urllib.parse.quote))


def follow(link: str) -> str:
    """Returns the path of a link from the server, whose own idea of its address may be that of a proxy."""
    return "ows?" + urllib.parse.urlsplit(link).query
