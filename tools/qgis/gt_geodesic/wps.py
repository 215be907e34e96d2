"""The WPS 1.0 conversation: describe the processes, and run one as a job that can be watched and dismissed."""

import html
import re
import time
from contextlib import suppress
from typing import Dict, List, Mapping, Optional
from urllib.parse import parse_qsl, urlsplit
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.sax.saxutils import escape

from qgis.core import QgsFeedback

from . import gml, packed
from .connection import Connection
from .descriptions import NAMESPACE, Process, takes_a_bare_geometry
from .errors import Failure, Incomplete, Refusal, Unreachable
from .progress import Progress
from .wire import Answer

_FIRST_PAUSE = 0.02
_LONGEST_PAUSE = 0.2
# GeoServer marks a job as ended before it has written the final status, which for a moment is missing or partial.
_PATIENCE = 35
_SERVERS_SHARE = 0.75
_PREAMBLES = ("Process failed during execution", "Failed to retrieve value for input")


class Wps:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def describe(self, feedback: Optional[QgsFeedback] = None) -> List[Process]:
        names = [offer.findtext("{*}Identifier", "") for offer in self._offers(feedback)]
        if not names:
            raise self._lacks("the geodesic processes")
        query = {"request": "DescribeProcess", "identifier": ",".join(names)}
        return [Process.from_xml(each) for each in self._ask(query, "ProcessDescriptions", feedback)
                if not takes_a_bare_geometry(each)]

    def takes_packed(self, feedback: QgsFeedback) -> bool:
        """Only the capabilities give the true version of a process."""
        version = next((value for offer in self._offers(feedback)
                        for name, value in offer.items() if name.endswith("processVersion")), "")
        return tuple(map(int, re.findall(r"\d+", version))) >= packed.FIRST_VERSION

    def execute(self, process: str, literals: Mapping[str, str], layers: Mapping[str, str], mime_type: str,
                progress: Progress) -> List[Answer]:
        """Runs a process on layers written in one format. A job that was cancelled, failed or ended is dismissed."""
        progress.report(0)
        # This request is not cancelled part way, as only its answer names the job to dismiss.
        status = self._parse(
            self._connection.post(_execute_request(process, literals, layers, mime_type)), "ExecuteResponse")
        job = {"executionId": _query_of(status.get("statusLocation", "")).get("executionId", "")}
        reachable = True
        try:
            link = _query_of(self._wait(job, progress.part(0, _SERVERS_SHARE)))
            return self._fetch(link, progress.part(_SERVERS_SHARE, 1))
        except Unreachable:
            reachable = False
            raise
        finally:
            if reachable:
                with suppress(Failure):  # The server expires in time what it could not be asked to drop.
                    self._ask({"request": "Dismiss", **job}, "ExecuteResponse", None)

    def _offers(self, feedback: Optional[QgsFeedback]) -> List[Element]:
        capabilities = self._ask({"request": "GetCapabilities"}, "Capabilities", feedback)
        return [offer for offer in capabilities.iterfind("{*}ProcessOfferings/{*}Process")
                if offer.findtext("{*}Identifier", "").startswith(NAMESPACE)]

    def _fetch(self, link: Mapping[str, str], progress: Progress) -> List[Answer]:
        progress.report(0)
        body = self._connection.get({"service": "WPS", "version": "1.0.0", **link}, progress.feedback)
        if not body.startswith(b"{"):
            return gml.read(self._parse(body, "FeatureCollection"))
        return packed.read(body, progress.report)

    def _wait(self, job: Mapping[str, str], progress: Progress) -> str:
        """Returns the link to the result."""
        pause = _FIRST_PAUSE
        patience = _PATIENCE
        link = None
        while link is None:
            time.sleep(pause)
            pause = min(1.5 * pause, _LONGEST_PAUSE)
            progress.report(0)
            try:
                link = self._poll(job, progress)
            except Incomplete:
                patience -= 1
                if not patience:
                    raise
        return link

    def _poll(self, job: Mapping[str, str], progress: Progress) -> Optional[str]:
        status = self._ask({"request": "GetExecutionStatus", **job}, "ExecuteResponse", progress.feedback)
        started = status.find("{*}Status/{*}ProcessStarted")
        if started is not None:
            progress.report(float(started.get("percentCompleted", "0")) / 100)
        if status.find("{*}Status/{*}ProcessSucceeded") is None:
            return None
        reference = status.find("{*}ProcessOutputs/{*}Output/{*}Reference")
        if reference is None:
            raise Incomplete()
        return reference.get("href", "")

    def _ask(self, query: Mapping[str, str], expected: str, feedback: Optional[QgsFeedback]) -> Element:
        return self._parse(self._connection.get({"service": "WPS", "version": "1.0.0", **query}, feedback), expected)

    def _parse(self, body: bytearray, expected: str) -> Element:
        not_wps = Failure(f"The server at {self._connection.address} did not answer as a WPS; check the address.")
        try:
            root = fromstring(bytes(body))
        except ParseError:
            looks_like_wps = b"<?xml".startswith(body[:5]) and b"<html" not in body[:500].lower()
            raise (Incomplete() if looks_like_wps else not_wps) from None
        is_report = gml.local_name(root).endswith("ExceptionReport")
        report = root if is_report else root.find("{*}Status/{*}ProcessFailed")
        if report is not None:
            raise self._failure(report)
        if gml.local_name(root) != expected:
            raise not_wps
        return root

    def _failure(self, report: Element) -> Failure:
        """GeoServer puts a line of its own before the cause, and escapes the text twice."""
        lines = [line.strip() for line in html.unescape("\n".join(report.itertext())).splitlines() if line.strip()]
        cause = next((line for line in lines if not line.startswith(_PREAMBLES)), "the process failed")
        if "the response cannot be located" in cause:
            return Incomplete()
        if cause.startswith(("Unknown process", "No such process")):
            return self._lacks("the process " + cause.split()[-1])
        if cause.startswith("No service") or cause.lower() == "service wps is disabled":
            return Failure(f"GeoServer at {self._connection.address} has no WPS; install and enable that extension.")
        return Refusal(cause)

    def _lacks(self, what: str) -> Failure:
        return Failure(f"GeoServer at {self._connection.address} does not offer {what}; "
                       "install or update the geodesic plugin there, or log in if it is restricted.")


def _query_of(url: str) -> Dict[str, str]:
    """Only the query of a link is used: behind a proxy its host is often wrong, and a login must not go there."""
    return dict(parse_qsl(urlsplit(url).query))


def _execute_request(process: str, literals: Mapping[str, str], layers: Mapping[str, str], kind: str) -> bytes:
    data = {name: f"<wps:LiteralData>{gml.text(value)}</wps:LiteralData>" for name, value in literals.items()}
    for name, layer in layers.items():
        data[name] = f'<wps:ComplexData mimeType="{kind}"><![CDATA[{layer}]]></wps:ComplexData>'
    inputs = "".join(
        f"<wps:Input><ows:Identifier>{escape(name)}</ows:Identifier><wps:Data>{value}</wps:Data></wps:Input>"
        for name, value in data.items())
    return (
        '<?xml version="1.0" encoding="UTF-8"?><wps:Execute service="WPS" version="1.0.0" '
        'xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">'
        f"<ows:Identifier>{NAMESPACE}{escape(process)}</ows:Identifier><wps:DataInputs>{inputs}</wps:DataInputs>"
        '<wps:ResponseForm><wps:ResponseDocument storeExecuteResponse="true" status="true">'
        f'<wps:Output asReference="true" mimeType="{kind}"><ows:Identifier>result</ows:Identifier>'
        "</wps:Output></wps:ResponseDocument></wps:ResponseForm></wps:Execute>").encode("utf-8")
