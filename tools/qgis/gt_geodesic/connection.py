"""HTTP through the network stack of QGIS, which brings the user's proxy, certificates and logins."""

import re
from ipaddress import ip_address
from typing import Mapping, Optional
from urllib.parse import parse_qsl, urlencode, urlsplit

from qgis.core import QgsApplication, QgsFeedback, QgsNetworkAccessManager
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray, QEventLoop, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from .errors import Cancelled, Failure, Incomplete, Unreachable
from .settings import Settings

_READ_BUFFER = 1 << 20
_WHERE = "Plugins > Geodesic > Server"
_ATTRIBUTE = QNetworkRequest.Attribute


class Connection:
    """The WPS endpoint of one GeoServer."""

    def __init__(self, settings: Settings) -> None:
        if not settings.url:
            raise Failure(f"No GeoServer address is set; give one under {_WHERE}, or in GEOSERVER_URL.")
        url = QUrl(settings.url)
        if not url.isValid() or url.scheme() not in ("http", "https") or not url.host():
            raise Failure(f"The GeoServer address must look like http://host:8080/geoserver; change it under {_WHERE}.")
        parts = urlsplit(settings.url)
        # People paste the address of the web interface or of a service as often as the base address.
        path = re.sub(r"/(ows|wps|web)$", "", parts.path.rstrip("/"))
        self._endpoint = f"{parts.scheme}://{parts.netloc}{path}/ows"
        self._query = {key: value for key, value in parse_qsl(parts.query)
                       if key.lower() not in ("service", "version", "request")}
        self._authcfg = settings.authcfg
        self._is_near = _is_near(url.host())
        self.address = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{path}"

    def get(self, query: Mapping[str, str], feedback: Optional[QgsFeedback] = None) -> bytearray:
        return self._receive(QgsNetworkAccessManager.instance().get(self._request(query)), feedback)

    def post(self, document: bytes) -> bytearray:
        request = self._request({})
        request.setRawHeader(b"Content-Type", b"text/xml; charset=UTF-8")
        return self._receive(QgsNetworkAccessManager.instance().post(request, QByteArray(document)), None)

    def _request(self, query: Mapping[str, str]) -> QNetworkRequest:
        text = urlencode({**self._query, **query})
        request = QNetworkRequest(QUrl(f"{self._endpoint}?{text}" if text else self._endpoint))
        request.setAttribute(_ATTRIBUTE.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
        request.setAttribute(_ATTRIBUTE.CacheSaveControlAttribute, False)
        if self._is_near:
            # GeoServer takes longer to compress a large answer than a local network takes to carry it.
            request.setRawHeader(b"Accept-Encoding", b"identity")
        # A redirect would turn a POST into a GET, and could take the login to another host.
        request.setAttribute(_ATTRIBUTE.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy)
        if self._authcfg:
            usable, request = QgsApplication.authManager().updateNetworkRequest(request, self._authcfg)
            if not usable:
                raise Failure(f"The authentication configuration {self._authcfg} is gone or locked; see {_WHERE}.")
        return request

    def _receive(self, reply: QNetworkReply, feedback: Optional[QgsFeedback]) -> bytearray:
        """QgsBlockingNetworkRequest would be shorter, but on the main thread it can deadlock on a bad certificate."""
        if self._authcfg:
            QgsApplication.authManager().updateNetworkReply(reply, self._authcfg)
        # Taken as it comes, a large answer is held once and not three times.
        body = bytearray()
        reply.setReadBufferSize(_READ_BUFFER)
        reply.readyRead.connect(lambda: body.extend(bytes(reply.readAll())))
        loop = QEventLoop()
        reply.finished.connect(loop.quit)
        if feedback is not None:
            feedback.canceled.connect(loop.quit)
        try:
            if not reply.isFinished() and not _is_cancelled(feedback):
                loop.exec()
            if _is_cancelled(feedback) or not reply.isFinished():
                reply.abort()
                raise Cancelled()
            self._check(reply)
            body.extend(bytes(reply.readAll()))
            return body
        finally:
            sip.delete(reply)

    def _check(self, reply: QNetworkReply) -> None:
        status = reply.attribute(_ATTRIBUTE.HttpStatusCodeAttribute)
        if status in (401, 403) or reply.error() == QNetworkReply.NetworkError.AuthenticationRequiredError:
            raise Failure(f"GeoServer at {self.address} refused the login; check the authentication under {_WHERE}.")
        if not status:
            timed_out = reply.error() == QNetworkReply.NetworkError.OperationCanceledError
            cause = "no answer in time" if timed_out else reply.errorString().rstrip(". ")
            raise Unreachable(f"Cannot reach GeoServer at {self.address} ({cause}).")
        if reply.hasRawHeader(b"Location"):
            target = bytes(reply.rawHeader(b"Location")).decode(errors="replace").partition("?")[0]
            raise Failure(f"{self.address} redirects to {target}; check the address and login under {_WHERE}.")
        if status == 404:
            raise Failure(f"There is no GeoServer at {self.address}; check the address under {_WHERE}.")
        if status != 200:
            raise Failure(f"GeoServer at {self.address} answered with HTTP status {status}.")
        if reply.error() != QNetworkReply.NetworkError.NoError:
            raise Incomplete()


def _is_near(host: str) -> bool:
    try:
        return ip_address(host).is_private
    except ValueError:
        return host == "localhost"


def _is_cancelled(feedback: Optional[QgsFeedback]) -> bool:
    return feedback is not None and bool(feedback.isCanceled())
