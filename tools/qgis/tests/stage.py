"""A loopback server that plays back what a real GeoServer said, or passes requests on to one and can record them.

The result of a job is filed under a digest of its request, with numbers rounded. The documents that only tell how a
job is getting on are alike for all jobs, and are kept once.
"""

import base64
import hashlib
import os
import re
import threading
import urllib.request
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from qgis.core import QgsGeometry

from . import HERE, LIVE_URL

RECORDED = HERE / "recorded"
RECORDING = bool(os.environ.get("GEODESIC_RECORD"))
JOB_ID = re.compile(r"(?<=executionId=)[\w-]+")


class Request(NamedTuple):
    kind: str
    query: dict
    body: str
    headers: dict
    target: str


class Reply(NamedTuple):
    body: str
    status: int = 200
    headers: dict = {}


class Stage:
    """A test may set `override` to a function of the request and of a supplier of the usual reply."""

    def __init__(self, tls=None):
        self.requests = []
        self.override = None
        self._jobs = {}
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.stage = self
        self._server.handle_error = lambda *_: None  # Clients hang up on purpose.
        if tls:
            self._server.socket = tls.wrap_socket(self._server.socket, server_side=True, do_handshake_on_connect=False)
        self.port = self._server.server_port
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.port}/geoserver"
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    def sent(self, kind):
        return [request for request in self.requests if request.kind == kind]

    def answer(self, request):
        self.requests.append(request)

        def usual():
            return Reply(self._forward(request) if LIVE_URL else self._replay(request))

        return self.override(request, usual) if self.override else usual()

    def _replay(self, request):
        if request.kind in ("GetCapabilities", "DescribeProcess", "Dismiss"):
            return recorded(request.kind)
        job = _job_name(request.body) if request.kind == "Execute" else request.query["executionId"]
        if not _file(job):
            return (f"<ExceptionReport><ExceptionText>{job} was never recorded; run check --record</ExceptionText>"
                    "</ExceptionReport>")
        outcome = recorded(job)
        if request.kind == "Execute":
            outcome = recorded("ProcessAccepted") if re.search("ExecuteResponse|FeatureColl", outcome) else outcome
        elif request.kind == "GetExecutionStatus" and "ProcessFailed" not in outcome:
            outcome = recorded("ProcessSucceeded")
        return JOB_ID.sub(job, outcome)

    def _forward(self, request):
        body = ask_live(urlsplit(request.target).query, request.body)
        if request.kind == "Execute":
            job = _job_name(request.body)
            self._jobs.update(dict.fromkeys(JOB_ID.findall(body), job))
        else:
            job = self._jobs.get(request.query.get("executionId"))
        if RECORDING and job and _is_whole(request, body):
            state = re.search("Process(Accepted|Started|Succeeded)", body)
            name = "Dismiss" if request.kind == "Dismiss" else state[0] if state else job
            if not _file(name):
                record(name, body)
        return body


def ask_live(query, body=""):
    request = urllib.request.Request(f"{LIVE_URL}/ows?{query}", body.encode() or None, {"Content-Type": "text/xml"})
    with urllib.request.urlopen(request, timeout=120) as response:
        return response.read().decode()


def recorded(name):
    return _file(name).read_text(encoding="utf-8")


def record(name, body):
    """Leaves out unused namespaces and what differs from run to run. Links get port 0, so none can be followed."""
    body = re.sub(r' creationTime="[^"]*"', "", JOB_ID.sub("job", body))
    body = body.replace(LIVE_URL, "http://127.0.0.1:0/geoserver")
    body = re.sub(r' xmlns:(\w+)="[^"]*"', lambda each: each[0] if re.search(f"[< ]{each[1]}:", body) else "", body)
    file = RECORDED / f"{name}.{'json' if body.startswith('{') else 'xml'}"
    file.write_text(body.rstrip() + "\n", encoding="utf-8")


def _file(name):
    return next(RECORDED.glob(f"{name}.*"), None)


def _is_whole(request, body):
    """Tells a response from the half-written status that GeoServer may give as a job ends."""
    if "ProcessSucceeded" in body and request.kind != "Dismiss" and "ProcessOutputs" not in body:
        return False
    return re.search(r"</\w+:(ExecuteResponse|ExceptionReport|FeatureCollection)>\s*$|]}$", body) \
        and "cannot be located" not in body


def legible(execute):
    """The request with WKT in place of its packed geometries."""
    def as_wkt(packed):
        geometry = QgsGeometry()
        geometry.fromWkb(base64.b64decode(packed[2]))
        return packed[1] + re.sub(r"-0\b(?!\.)", "0", geometry.asWkt(5))

    return re.sub(r'("geodesic_wkb": "(?:SRID=\d+;)?)([\w+/=]+)(?=")', as_wkt, execute)


def _job_name(execute):
    execute = legible(execute)
    rounded = re.sub(r"-?\d+\.\d+(e-?\d+)?", lambda number: f"{round(float(number[0]), 5) + 0.0:.5f}", execute)
    return re.search(r">geodesic:(\w+)<", execute)[1] + "-" + hashlib.sha256(rounded.encode()).hexdigest()[:8]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        query = dict(parse_qsl(urlsplit(self.path).query))
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        kind = "Execute" if body else query.get("request")
        reply = self.server.stage.answer(Request(kind, query, body, dict(self.headers), self.path))
        content = reply.body.encode()
        self.send_response(reply.status)
        for name, value in {"Content-Type": "text/xml", "Content-Length": len(content), **reply.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_GET

    def log_message(self, *_):
        pass
