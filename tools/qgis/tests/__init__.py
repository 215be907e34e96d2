"""Starts a headless QGIS with a fresh profile, before any test imports the plugin."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
SCRATCH = Path(tempfile.mkdtemp(prefix="geodesic-qgis-"))
LIVE_URL = os.environ.pop("GEOSERVER_URL", "").rstrip("/")

atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(SCRATCH), XDG_RUNTIME_DIR=str(SCRATCH),
                  XDG_CONFIG_HOME=str(SCRATCH), XDG_CACHE_HOME=str(SCRATCH), XDG_DATA_HOME=str(SCRATCH),
                  QGIS_AUTH_DB_DIR_PATH=str(SCRATCH), PROJ_NETWORK="OFF")


def _start():
    from qgis.core import QgsApplication
    QgsApplication.setOrganizationName("geodesic-tests")
    application = QgsApplication([], True)
    application.initQgis()
    atexit.register(application.exitQgis)
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing
    Processing.initialize()
    return application


APPLICATION = _start()
