"""Just enough of a WPS 1.0 client to send any request, good or bad."""

import base64
import time
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

import server

GEOJSON = "application/json"
GML2 = "text/xml; subtype=wfs-collection/1.0"
GML3 = "text/xml; subtype=wfs-collection/1.1"
CSV = "text/csv"
SHAPEFILE = "application/zip"

NAMESPACES = (
    'xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1" '
    'xmlns:xlink="http://www.w3.org/1999/xlink"'
)


class Refusal(Exception):
    """The server's exception report."""


@dataclass(frozen=True)
class Layer:
    """A complex input, as the XML that carries it."""

    xml: str


def inline(data: bytes | str, kind: str) -> Layer:
    raw = data.encode() if isinstance(data, str) else data
    if kind == SHAPEFILE:
        encoding, text = ' encoding="base64"', base64.b64encode(raw).decode()
    else:
        encoding, text = "", escape(raw.decode())
    return Layer(f'<wps:Data><wps:ComplexData mimeType="{kind}"{encoding}>{text}</wps:ComplexData></wps:Data>')


def published(name: str) -> Layer:
    """Refers to one of the server's own layers. GeoServer resolves the host name geoserver inside itself."""
    prefix = name.split(":")[0]
    return _reference("wfs", (
        f'<wfs:GetFeature service="WFS" version="1.0.0" xmlns:wfs="http://www.opengis.net/wfs" '
        f'xmlns:{prefix}="http://{prefix}"><wfs:Query typeName={quoteattr(name)}/></wfs:GetFeature>'))


def chained(process: str, **inputs: object) -> Layer:
    return _reference("wps", document(process, raw_output(GML2), inputs))


def _reference(service: str, body: str) -> Layer:
    return Layer(f'<wps:Reference mimeType="text/xml" xlink:href="http://geoserver/{service}" method="POST">'
                 f"<wps:Body>{body}</wps:Body></wps:Reference>")


def raw_output(kind: str) -> str:
    return f'<wps:RawDataOutput mimeType="{kind}"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>'


def document(process: str, response_form: str, inputs: dict[str, object]) -> str:
    """Writes an Execute request. A process with no prefix is one of ours."""
    listed = "".join(f"<wps:Input><ows:Identifier>{name}</ows:Identifier>{_value(value)}</wps:Input>"
                     for name, value in inputs.items())
    return (f'<wps:Execute service="WPS" version="1.0.0" {NAMESPACES}>'
            f"<ows:Identifier>{process if ':' in process else 'geodesic:' + process}</ows:Identifier>"
            f"<wps:DataInputs>{listed}</wps:DataInputs><wps:ResponseForm>{response_form}</wps:ResponseForm>"
            "</wps:Execute>")


def _value(value: object) -> str:
    if isinstance(value, Layer):
        return value.xml
    return f"<wps:Data><wps:LiteralData>{escape(str(value))}</wps:LiteralData></wps:Data>"


def checked(answer: bytes) -> bytes:
    """Raises an exception report, which comes with HTTP status 200."""
    if b"ExceptionReport" in answer:
        texts = [element.text or "" for element in ElementTree.fromstring(answer).iter()
                 if element.tag.endswith(("ExceptionText", "ServiceException"))]
        raise Refusal("\n".join(texts).strip())
    return answer


def post(request: str) -> bytes:
    return checked(server.send("ows", request.encode(), "text/xml; charset=UTF-8"))


def execute(process: str, kind: str = GEOJSON, /, **inputs: object) -> bytes:
    return post(document(process, raw_output(kind), inputs))


def execute_kvp(process: str, **inputs: object) -> bytes:
    return checked(server.ows(
        "WPS", "1.0.0", "Execute", identifier=f"geodesic:{process}", RawDataOutput=f"result=@mimetype={GEOJSON}",
        DataInputs=";".join(f"{name}={value}" for name, value in inputs.items())))


class Job:
    """An asynchronous execution."""

    def __init__(self, process: str, kind: str = GEOJSON, /, **inputs: object) -> None:
        form = ('<wps:ResponseDocument storeExecuteResponse="true" status="true">'
                f'<wps:Output asReference="true" mimeType="{kind}"><ows:Identifier>result</ows:Identifier>'
                "</wps:Output></wps:ResponseDocument>")
        accepted = ElementTree.fromstring(post(document(process, form, inputs)))
        self._status = server.follow(accepted.attrib["statusLocation"])

    def report(self) -> bytes:
        return server.send(self._status)

    def status(self) -> ElementTree.Element:
        try:
            return ElementTree.fromstring(checked(self.report()))
        except ElementTree.ParseError:
            # Just as a job ends, GeoServer may serve the report that it is still writing.
            return ElementTree.Element("pending")

    def percent(self) -> float:
        status = self.status()
        if status.find(".//{*}ProcessSucceeded") is not None:
            return 100
        started = status.find(".//{*}ProcessStarted")
        return 0 if started is None else float(started.get("percentCompleted", 0))

    def result(self) -> bytes:
        deadline = time.monotonic() + server.TIMEOUT_SECONDS
        while (link := self.status().find(".//{*}Output/{*}Reference")) is None:
            if time.monotonic() > deadline:
                raise TimeoutError("the job did not end")
            time.sleep(0.1)
        return server.send(server.follow(link.attrib["href"]))

    def dismiss(self) -> None:
        server.send(self._status.replace("GetExecutionStatus", "Dismiss"))
