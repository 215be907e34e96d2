"""What needs a server that may be reconfigured, or whose process can be looked at."""

import json
import os
import time
import unittest
from pathlib import Path

import maps
import postgis
import server
import wps
from workspace import Workspace

PID = os.environ.get("GEOSERVER_PID", "")
PATIENCE_SECONDS = 60


@unittest.skipUnless(PID, "set GEOSERVER_PID to the process id of a GeoServer on this machine that is only for tests")
class OwnServerTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.workspace = cls.enterClassContext(Workspace())
        schema = cls.enterClassContext(postgis.Schema(cls.workspace))
        schema.run("""CREATE TABLE routes(id int PRIMARY KEY, lon2 float8, lat2 float8, geom geometry(Point, 4326));
            INSERT INTO routes SELECT n, 100, 10, ST_Point(0, n % 50, 4326) FROM generate_series(1, 200000) AS n""")
        cls.layer = schema.publish("routes")
        cls.inputs = {"features": wps.published(cls.layer), "segments": 4}

    def wait_for_files(self, are_wanted):
        def files():
            for link in Path(f"/proc/{PID}/fd").iterdir():
                if ".rows" in os.path.realpath(link):
                    yield link

        deadline = time.monotonic() + PATIENCE_SECONDS
        while any(files()) != are_wanted:
            self.assertLess(time.monotonic(), deadline, "temporary files")
            time.sleep(0.02)

    def test_dismiss_leaves_no_file(self):
        job = wps.Job("TraceFeatures", **self.inputs)
        self.wait_for_files(True)
        job.dismiss()
        self.wait_for_files(False)

    def test_a_client_that_goes_away_leaves_no_file(self):
        request = wps.document("TraceFeatures", wps.raw_output(wps.GEOJSON), self.inputs)
        with server.stream("ows", request.encode()) as answer:
            answer.read(1000)
            self.wait_for_files(True)
        self.wait_for_files(False)

    def test_an_error_leaves_no_file(self):
        with self.assertRaisesRegex(wps.Refusal, "no column absent"):
            wps.execute("TraceFeatures", lon2_column="absent", **self.inputs)
        self.wait_for_files(False)

    def test_a_map_stops_within_a_second_of_its_time_limit(self):
        style = self.workspace.publish_style("routes", maps.example_style("routes", labels=False))
        path = "rest/services/wms/settings"
        before = json.loads(server.send(path + ".json"))["wms"]["maxRenderingTime"]

        def limit(seconds):
            server.send(path, json.dumps({"wms": {"maxRenderingTime": seconds}}).encode(), "application/json", "PUT")

        self.addCleanup(limit, before)
        limit(1)
        started = time.monotonic()
        with self.assertRaisesRegex(wps.Refusal, "more time than allowed"):
            maps.tile(0, 0, 0)._replace(pixels=2048).png(self.layer, style)
        self.assertLess(time.monotonic() - started, 2)
