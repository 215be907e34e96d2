"""Measures what tracing a CSV file of routes costs QGIS and a GeoServer on this machine."""

import argparse
import os
import resource
import time
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer

from gt_geodesic.provider import GeodesicProvider
from gt_geodesic.settings import Settings

from . import LIVE_URL


def server_seconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pid", type=int, help="the process id of the server at GEOSERVER_URL")
    parser.add_argument("routes", help="a CSV file with lon1, lat1, lon2 and lat2")
    options = parser.parse_args()
    Settings(LIVE_URL).save()
    provider = GeodesicProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    feedback = QgsProcessingFeedback()
    moves = [time.monotonic()]
    feedback.progressChanged.connect(lambda _: moves.append(time.monotonic()))
    server, own = server_seconds(options.pid), time.process_time()
    inputs = {"features": QgsVectorLayer(options.routes), "OUTPUT": "memory:"}
    count = processing.run("geodesic:tracefeatures", inputs, feedback=feedback)["OUTPUT"].featureCount()
    moves.append(time.monotonic())
    print(f"{count} routes in {moves[-1] - moves[0]:.1f} s; processor time: server "
          f"{server_seconds(options.pid) - server:.1f} s, QGIS {time.process_time() - own:.1f} s; "
          f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB; "
          f"the bar stood still for at most {max(b - a for a, b in zip(moves, moves[1:])):.1f} s")


if __name__ == "__main__":
    main()
