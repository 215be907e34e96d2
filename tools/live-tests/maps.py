"""Maps from the server, with the tiles of the usual web pyramid."""

import math
from typing import NamedTuple

import reference
import server
import wps

TILE_PIXELS = 256
HALF_WORLD = math.pi * reference.RADIUS

PLAIN_LINES = """<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"><NamedLayer>
<Name>plain</Name><UserStyle><FeatureTypeStyle><Rule><LineSymbolizer><Stroke>
<CssParameter name="stroke">#00798c</CssParameter>
<CssParameter name="stroke-width">2</CssParameter></Stroke></LineSymbolizer></Rule></FeatureTypeStyle></UserStyle>
</NamedLayer></StyledLayerDescriptor>"""


class View(NamedTuple):
    """A square map."""

    west: float
    south: float
    size: float
    pixels: int = TILE_PIXELS
    crs: str = "EPSG:3857"

    def quarters(self) -> list["View"]:
        """In reading order."""
        half = self.size / 2
        return [View(self.west + column * half, self.south + row * half, half, self.pixels // 2, self.crs)
                for row in (1, 0) for column in (0, 1)]

    def ask(self, request: str, layer: str, style: str, **parameters: object) -> bytes:
        box = f"{self.west},{self.south},{self.west + self.size},{self.south + self.size}"
        return wps.checked(server.ows("WMS", "1.1.1", request, layers=layer, styles=style, srs=self.crs, bbox=box,
                                      width=self.pixels, height=self.pixels, format="image/png", **parameters))

    def png(self, layer: str, style: str) -> bytes:
        return self.ask("GetMap", layer, style)


def tile(zoom: int, lon: float, lat: float) -> View:
    """Returns the tile that holds a place."""
    size = 2 * HALF_WORLD / 2**zoom
    west, south = ((value + HALF_WORLD) // size * size - HALF_WORLD for value in reference.mercator(lon, lat))
    return View(west, south, size)


def example_style(name: str, labels: bool = True) -> str:
    sld = (server.EXAMPLES / f"styles/{name}.sld").read_text()
    label = sld.find("<TextSymbolizer>")
    if labels or label < 0:
        return sld
    return sld[:sld.rindex("<Rule>", 0, label)] + sld[sld.index("</Rule>", label) + len("</Rule>"):]
