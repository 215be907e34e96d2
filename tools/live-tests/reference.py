"""Right answers that owe nothing to the plugin: geodesics integrated in 113-bit arithmetic, and closed forms."""

import math
from pathlib import Path
from typing import NamedTuple

TABLES = Path(__file__).resolve().parents[2] / "src-shared/src/test/resources/reference"

RADIUS = 6378137.0
FLATTENING = 1 / 298.257223563
EQUATOR_DEGREE = math.radians(RADIUS)

# The solver is good to 15 nm; the rest allows for rounding the table's 20 decimals to doubles.
METRES = 3e-8
DEGREES = 1e-11


class Line(NamedTuple):
    lon1: float
    lat1: float
    lon2: float
    lat2: float
    azimuth: float
    distance: float

    def ends(self) -> dict[str, float]:
        return {"lon1": self.lon1, "lat1": self.lat1, "lon2": self.lon2, "lat2": self.lat2}

    def course(self) -> dict[str, float]:
        return {"lon1": self.lon1, "lat1": self.lat1, "azimuth": self.azimuth, "distance": self.distance}


def lines(body: str = "wgs84") -> list[Line]:
    """Returns the random lines of a table."""
    rows = (row.split() for row in (TABLES / f"{body}.txt").read_text().splitlines() if row.startswith("random"))
    numbers = ([float(word) for word in row[1:]] for row in rows)
    return [Line(lon1, lat1, lon2, lat2, azimuth % 360, distance)
            for lat1, lon1, azimuth, lat2, lon2, _, distance, _ in numbers]


def surface_area() -> float:
    eccentricity = math.sqrt(FLATTENING * (2 - FLATTENING))
    return 2 * math.pi * RADIUS**2 * (1 + (1 - FLATTENING) ** 2 * math.atanh(eccentricity) / eccentricity)


def mercator(lon: float, lat: float) -> tuple[float, float]:
    return RADIUS * math.radians(lon), RADIUS * math.asinh(math.tan(math.radians(lat)))


def great_circle_midpoint(lon1: float, lat1: float, lon2: float, lat2: float) -> tuple[float, float]:
    """On a sphere, which is within a pixel of the ellipsoid on a map of a continent."""
    ends = [(math.radians(lon1), math.radians(lat1)), (math.radians(lon2), math.radians(lat2))]
    x = sum(math.cos(lat) * math.cos(lon) for lon, lat in ends)
    y = sum(math.cos(lat) * math.sin(lon) for lon, lat in ends)
    z = sum(math.sin(lat) for _, lat in ends)
    return math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
