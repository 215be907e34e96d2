"""Jobs run asynchronously, through the network stack of QGIS."""

import base64
import re
import ssl
import subprocess

from qgis.core import QgsApplication, QgsAuthCertUtils, QgsAuthMethodConfig, QgsNetworkAccessManager, QgsSettings

from gt_geodesic.settings import Settings

from . import SCRATCH
from .stage import JOB_ID, Reply, Stage, recorded
from .support import ProviderTest
from .test_failures import LINE


class JobTest(ProviderTest):
    def report_progress(self, percentages):
        """Has the job seem to be running for as long as there are percentages."""
        def override(request, usual):
            if request.kind == "GetExecutionStatus" and percentages:
                return Reply(re.sub(r'(?<=percentCompleted=")\d+', str(percentages.pop(0)), recorded("ProcessStarted")))
            return usual()

        self.stage.override = override

    def test_the_progress_of_the_server_moves_the_bar(self):
        self.report_progress([25, 70])
        seen = []
        self.feedback.progressChanged.connect(seen.append)
        self.assertEqual(self.run_process("inverse", **LINE).featureCount(), 1)
        # The server has the stretch from 10 to 66 percent.
        self.assertLessEqual({10, 24, 49, 66, 100}, set(seen))
        self.assertEqual(seen, sorted(seen))
        self.assertIn('storeExecuteResponse="true" status="true"', self.last_job())

    def test_cancel_dismisses_the_job(self):
        self.report_progress([25, 70])
        self.feedback.progressChanged.connect(lambda percent: percent == 24 and self.feedback.cancel())
        self.assertIsNone(self.run_process("inverse", **LINE))
        status, dismissal = self.stage.requests[-2:]
        self.assertEqual((status.kind, dismissal.kind), ("GetExecutionStatus", "Dismiss"))
        self.assertEqual(JOB_ID.findall(dismissal.target), JOB_ID.findall(status.target))

    def test_a_final_status_that_is_still_being_written_is_asked_for_again(self):
        done = recorded("ProcessSucceeded")
        early = ["", done[:200], re.sub("<wps:ProcessOutputs>.*</wps:ProcessOutputs>", "", done)]
        self.stage.override = lambda request, usual: (
            Reply(early.pop()) if request.kind == "GetExecutionStatus" and early else usual())
        self.assertEqual(self.run_process("inverse", **LINE).featureCount(), 1)
        self.assertEqual(early, [])

    def test_a_finished_job_is_not_left_on_the_server(self):
        self.run_process("inverse", **LINE)
        self.assertEqual([request.kind for request in self.stage.requests[-2:]], ["GetExecutionResult", "Dismiss"])


class NetworkTest(ProviderTest):
    def test_every_request_carries_the_stored_login(self):
        manager = QgsApplication.authManager()
        self.assertTrue(manager.setMasterPassword("made up for the test", True))
        self.addCleanup(manager.clearMasterPassword)
        login = QgsAuthMethodConfig("Basic")
        login.setName("test")
        login.setConfigMap({"username": "ada", "password": "secret"})
        self.assertTrue(manager.storeAuthenticationConfig(login)[0])
        Settings(self.stage.url, login.id()).save()
        self.run_process("inverse", **LINE)
        self.assertEqual({request.headers.get("Authorization") for request in self.stage.requests},
                         {"Basic " + base64.b64encode(b"ada:secret").decode()})

    def test_a_login_that_was_deleted(self):
        Settings(self.stage.url, "gone123").save()
        self.assertIn("gone123 is gone", self.failure_of("inverse", **LINE))

    def test_the_proxy_of_qgis_is_used(self):
        closed = Stage()
        closed.close()
        Settings(closed.url).save()
        options = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": self.stage.port}
        for name, value in options.items():
            QgsSettings().setValue("proxy/proxy" + name, value)
        network = QgsNetworkAccessManager.instance()
        network.setupDefaultProxyAndCache()
        self.addCleanup(network.setupDefaultProxyAndCache)
        self.addCleanup(QgsSettings().remove, "proxy")
        self.assertEqual(self.run_process("inverse", **LINE).featureCount(), 1)
        self.assertEqual(self.stage.requests[0].target, closed.url + "/ows")

    def test_a_certificate_counts_only_once_qgis_trusts_it(self):
        certificate, key = str(SCRATCH / "certificate.pem"), str(SCRATCH / "key.pem")
        subprocess.run(["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=127.0.0.1", "-addext",
                        "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate],
                       check=True, capture_output=True)
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(certificate, key)
        secure = Stage(tls)
        self.addCleanup(secure.close)
        Settings(secure.url).save()
        self.assertRegex(self.failure_of("inverse", **LINE), "^Cannot reach.*SSL")
        manager = QgsApplication.authManager()
        manager.storeCertAuthority(QgsAuthCertUtils.certFromFile(certificate))
        manager.rebuildCaCertsCache()
        manager.rebuildTrustedCaCertsCache()
        QgsNetworkAccessManager.instance().clearAccessCache()
        self.assertEqual(self.run_process("inverse", **LINE).featureCount(), 1)
