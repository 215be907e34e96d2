"""Whatever goes wrong, the user gets one plain sentence and no layer."""

import threading
from unittest import mock

from qgis.core import QgsNetworkAccessManager, QgsProcessingException

from gt_geodesic.descriptions import Process
from gt_geodesic.errors import Incomplete
from gt_geodesic.settings import Settings

from . import SCRATCH
from .stage import Reply, Stage, recorded
from .support import ProviderTest, layer

LINE = {"start": "0,0", "end": "1,0", "segments": 1}


class ServerFailureTest(ProviderTest):
    def failure_when(self, kind, change):
        self.stage.override = lambda request, usual: change(usual) if request.kind == kind else usual()
        output = SCRATCH / "never.gpkg"
        message = self.failure_of("inverse", OUTPUT=str(output), **LINE)
        self.assertFalse(output.exists())
        return message

    def test_no_address(self):
        Settings("").save()
        self.assertRegex(self.failure_of("inverse", **LINE), "^No GeoServer address is set")

    def test_a_malformed_address(self):
        Settings("geoserver").save()
        self.assertRegex(self.failure_of("inverse", **LINE), "^The GeoServer address must look like")

    def test_an_unreachable_server(self):
        closed = Stage()
        closed.close()
        Settings(closed.url).save()
        self.assertRegex(self.failure_of("inverse", **LINE), f"^Cannot reach GeoServer at {closed.url} ")

    def test_a_server_that_never_answers(self):
        released = threading.Event()
        self.addCleanup(released.set)
        self.addCleanup(QgsNetworkAccessManager.setTimeout, QgsNetworkAccessManager.timeout())
        QgsNetworkAccessManager.setTimeout(100)
        self.assertIn("(no answer in time)", self.failure_when("Execute", lambda _: released.wait()))

    def test_a_missing_plugin(self):
        self.provider.offer([Process("Absent", "Absent", "", ())])
        self.assertIn("does not offer the process geodesic:Absent; install", self.failure_of("absent"))

    def test_a_missing_wps_extension(self):
        self.assertIn("has no WPS", self.failure_when("Execute", lambda _: Reply(recorded("NoService"))))

    def test_a_refused_login(self):
        for refusal in (Reply("", 401, {"WWW-Authenticate": 'Basic realm="GeoServer Realm"'}), Reply("", 403)):
            self.assertIn("refused the login", self.failure_when("Execute", lambda _: refusal))

    def test_something_else_at_the_address(self):
        for reply, words in ((Reply("", 404), "There is no GeoServer at"), (Reply("", 502), "HTTP status 502"),
                             (Reply("<!DOCTYPE html><html><br></html>"), "did not answer as a WPS"),
                             (Reply("", 301, {"Location": "/maps/ows"}), "redirects to /maps/ows"),
                             (Reply("<html/>"), "did not answer as a WPS")):
            self.assertIn(words, self.failure_when("Execute", lambda _: reply))

    def test_a_truncated_result_is_never_a_short_layer(self):
        def cut(body):
            return body[:body.rindex("</gml:featureMember>") + len("</gml:featureMember>")]

        for damage in (lambda body: Reply(cut(body)),
                       lambda body: Reply(cut(body), headers={"Content-Length": len(body)}),
                       lambda body: Reply(body + recorded("NoService")),
                       lambda body: Reply("")):
            message = self.failure_when("GetExecutionResult", lambda usual: damage(usual().body))
            self.assertEqual(message, str(Incomplete()))

    def test_a_truncated_packed_result_is_never_a_short_layer(self):
        points = layer("Point", "azimuth:int,distance:int", ("Point(0 0)", 0, 1), ("Point(0 0)", 0, 2))
        for damage in (lambda body: body[:body.rindex(',{"type":"Feature"')],
                       lambda body: body + recorded("NoService")):
            self.stage.override = lambda request, usual: (
                Reply(damage(usual().body)) if request.kind == "GetExecutionResult" else usual())
            self.assertEqual(self.failure_of("directfeatures", features=points), str(Incomplete()))

    @mock.patch("gt_geodesic.wps.time")
    def test_a_status_that_stays_empty(self, _time):
        self.assertEqual(self.failure_when("GetExecutionStatus", lambda _: Reply("")), str(Incomplete()))

    def test_the_address_defaults_to_the_environment_and_may_be_that_of_a_service(self):
        Settings("").save()
        with mock.patch.dict("os.environ", GEOSERVER_URL=self.stage.url + "/wps?request=GetCapabilities&key=7"):
            self.assertEqual(self.run_process("inverse", **LINE).featureCount(), 1)
            self.assertEqual(self.stage.requests[0].target, "/geoserver/ows?key=7")
            Settings(self.stage.url).save()
            self.assertEqual(Settings.load().url, self.stage.url)


class ProcessFailureTest(ProviderTest):
    def test_a_bad_input(self):
        self.assertRegex(self.failure_of("direct", start="0,0", azimuth="<north & west>", distance=1),
                         "^GeoServer could not run Direct: azimuth.*north")

    def test_a_trace_with_no_end_speaks_of_the_point_in_the_dialog(self):
        self.assertIn("the end point", self.failure_of("trace", start="0,0"))

    def test_a_fraction_is_not_rounded_to_a_count(self):
        self.assertRegex(self.failure_of("inverse", **{**LINE, "segments": 2.7}), r"segments.*2\.7")

    def test_an_unknown_choice_is_not_the_default(self):
        with self.assertRaisesRegex(QgsProcessingException, "method"):
            self.run_process("inverse", method="rhumb", **LINE)

    def test_a_bad_row_is_named_by_layer_feature_field_and_value(self):
        rows = 12 * [("Point(0 0)", "Oslo", "0", 1)] + [("Point(0 0)", "Liège", "up", 1)]
        points = layer("Point", "town:string,Cap (°):string,distance:int", *rows)
        points.dataProvider().deleteFeatures([1])
        self.assertRegex(self.failure_of("directfeatures", features=points, azimuth_column="Cap (°)"),
                         r"^places, feature id 13 \(Liège\): column Cap \(°\): .*\bup\b")

    def test_a_first_row_with_no_geometry_is_named_though_it_is_sent_second(self):
        points = layer("Point", "azimuth:int,distance:int", (None, 0, 1), ("Point(0 0)", 0, 1))
        self.assertRegex(self.failure_of("directfeatures", features=points), "^places, feature id 1: .*geometry")

    def test_a_missing_column_is_reported_without_the_columns_of_the_wire(self):
        message = self.failure_of("directfeatures", features=layer("Point", "n:int", ("Point(0 0)", 1)))
        self.assertRegex(message, "^places has no column azimuth")
        self.assertNotIn("qgis_row", message)

    def test_a_table_has_no_geometries_to_densify(self):
        self.assertEqual(self.failure_of("densify", features=layer(None, "n:int", (1,))), "places has no geometries.")

    def test_a_picked_field_that_is_not_there(self):
        points = layer("Point", "n:int", ("Point(0 0)", 1))
        self.assertEqual(self.failure_of("circle", features=points, radius_column="r"), "places has no field r.")
