"""A QGIS Processing provider for the geodesic processes of a GeoServer. It is a WPS client and holds no geodesy."""

from qgis.gui import QgisInterface

from .plugin import GeodesicPlugin


def classFactory(iface: QgisInterface) -> GeodesicPlugin:
    """The entry point that QGIS looks for."""
    return GeodesicPlugin(iface)
