"""Empties the recordings, then renews those that no job makes, and the descriptions that the plugin ships."""

import re
import sys

from gt_geodesic import catalogue
from gt_geodesic.connection import Connection
from gt_geodesic.settings import Settings
from gt_geodesic.wps import Wps

from . import LIVE_URL
from .stage import RECORDED, ask_live, record

KEPT = ("geodesic:Circle", "geo:buffer")


def main():
    if not LIVE_URL:
        sys.exit("Recording needs GEOSERVER_URL.")
    catalogue.write(catalogue.SHIPPED, Wps(Connection(Settings(LIVE_URL))).describe())
    for file in RECORDED.iterdir():
        file.unlink()
    capabilities = re.sub(
        r"<wps:Process .*?</wps:Process>|<ows:ServiceProvider>.*?</ows:ServiceProvider>",
        lambda element: element[0] if any(f">{name}<" in element[0] for name in KEPT) else "",
        ask_live("service=WPS&request=GetCapabilities"), flags=re.DOTALL)
    record("GetCapabilities", capabilities)
    record("DescribeProcess", ask_live(f"service=WPS&version=1.0.0&request=DescribeProcess&identifier={KEPT[0]}"))
    record("NoService", ask_live("service=Absent&request=GetCapabilities"))


if __name__ == "__main__":
    main()
