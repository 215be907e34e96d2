"""The zip, installed and used in QGIS Desktop in a real window. GEODESIC_PICTURES names a folder for screenshots."""

import json
import os
import re
import shutil
import subprocess
import sys
import unittest
import zipfile

from . import HERE, ROOT, SCRATCH
from .stage import Stage
from .support import MILLIMETRE
from .test_processes import EQUATORIAL_DEGREE

# Nothing but the stage may be contacted.
PROFILE = """
[qgis]
checkVersion=false
showTips=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
plugin_installer\\checkOnStart=false
[PythonPlugins]
processing=true
MetaSearch=false
db_manager=false
grassprovider=false
otbprovider=false
sagaprovider=false
[locale]
overrideFlag=true
userLocale=en_US
"""


def build_zip(folder):
    return subprocess.run([sys.executable, HERE.parent / "build-zip", folder], check=True, stdout=subprocess.PIPE,
                          text=True).stdout.strip()


class ZipTest(unittest.TestCase):
    def test_it_is_reproducible_and_holds_only_the_plugin(self):
        first, second = build_zip(SCRATCH / "first"), build_zip(SCRATCH / "second")
        with open(first, "rb") as one, open(second, "rb") as other:
            self.assertEqual(one.read(), other.read())
        with zipfile.ZipFile(first) as archive:
            self.assertEqual({entry.date_time[0] for entry in archive.infolist()}, {1980})
            self.assertEqual({os.path.dirname(name) for name in archive.namelist()}, {"gt_geodesic"})
            self.assertRegex(archive.read("gt_geodesic/metadata.txt").decode(), r"\nversion=\d")


class DesktopTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.stage = Stage()
        cls.addClassCleanup(cls.stage.close)
        folder = SCRATCH / "desktop"
        settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text(PROFILE)
        pictures = os.environ.get("GEODESIC_PICTURES")
        cls.kilometres = 100 if pictures else 4000  # Smooth lines would make a large recording.
        (folder / "orders.json").write_text(json.dumps({
            "zip": build_zip(folder), "url": cls.stage.url, "routes": str(ROOT / "examples" / "routes.csv"),
            "kilometres": cls.kilometres}))
        environment = {**os.environ, "GEODESIC_DESKTOP": str(folder), "QT_QPA_PLATFORM": "xcb"}
        del environment["QGIS_CUSTOM_CONFIG_PATH"], environment["QGIS_AUTH_DB_DIR_PATH"]
        desktop = subprocess.run(
            ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24", "timeout", "240", "qgis",
             "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", HERE / "desktop.py"],
            env=environment, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        for picture in folder.glob("*.png") if pictures else ():
            shutil.copy(picture, pictures)
        assert (folder / "report.json").exists(), desktop.stdout
        cls.report = json.loads((folder / "report.json").read_text(encoding="utf-8"))
        assert "error" not in cls.report, cls.report["error"]

    def test_the_plugin_manager_installs_the_zip_and_the_toolbox_fills(self):
        self.assertGreaterEqual(self.report["algorithms"], 10)

    def test_the_server_dialog_tests_the_address(self):
        self.assertRegex(self.report["server"], r"^The server offers \d+ geodesic process")

    def test_the_dialog_has_field_pickers_and_lengths_with_units(self):
        self.assertEqual(self.report["fields"], ["", "route", "lon1", "lat1", "lon2", "lat2"])
        self.assertIn("São Paulo to Addis Ababa", self.report["routes"])
        length = re.search(r">max_segment_length<.*?LiteralData>(\S+) m<", self.stage.sent("Execute")[0].body)
        self.assertEqual(float(length[1]), self.kilometres * 1000)

    def test_a_point_is_picked_on_the_map(self):
        self.assertRegex(self.report["picked"], r"^-?[\d.]+,-?[\d.]+ \[EPSG:4326\]$")
        self.assertEqual(self.report["trace"], [[314.5, 1000]])

    def test_batch_mode(self):
        self.assertEqual(len(self.report["batch"]), 2)
        for degrees, distance in enumerate(self.report["batch"], 1):
            self.assertAlmostEqual(distance, degrees * EQUATORIAL_DEGREE, delta=MILLIMETRE)

    def test_the_model_designer_saves_choices_by_name(self):
        self.assertEqual(self.report["model"], {"unit": "m", "bad_rows": "fail"})
