"""Asynchronous Execute, progress and Dismiss."""

import time
import unittest

import reference
import server
import wps
from features import read, table

setUpModule = server.require_server

LINE = reference.lines()[0]
PATIENCE_SECONDS = 60


class JobTest(unittest.TestCase):
    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            self.assertLess(time.monotonic(), deadline, "the server took too long")
            time.sleep(0.05)

    def test_a_result_is_stored(self):
        job = wps.Job("Inverse", **LINE.ends())
        self.addCleanup(job.dismiss)
        [line] = read(job.result())
        self.assertAlmostEqual(LINE.distance, line.number("distance"), delta=reference.METRES)

    def test_a_refusal_is_stored(self):
        job = wps.Job("Inverse", **{**LINE.ends(), "lat2": 95})
        self.addCleanup(job.dismiss)
        with self.assertRaisesRegex(wps.Refusal, "lat2: .*95"):
            job.result()

    def test_a_long_job_reports_progress_and_can_be_dismissed(self):
        # Some 500 million integration steps, a minute's work of which only the first seconds are done.
        layer = table("lon1,lat1,lon2,lat2", [LINE[:4]] * 1000)
        job = wps.Job("TraceFeatures", features=layer, method="kivioja", step="10 m", segments=2)
        try:
            self.wait_until(lambda: b"Computing" in job.report())
            seen = job.percent()
            self.wait_until(lambda: job.percent() > seen)
            self.assertLess(job.percent(), 100)
        finally:
            job.dismiss()
        self.assertIn(b"Unknown execution", job.report())
