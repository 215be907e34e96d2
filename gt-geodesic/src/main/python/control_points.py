"""Prints control-points.tsv: where PROJ puts a few points, for projections and codes that GeoTools has got wrong."""

import itertools
import math
from collections.abc import Iterable

import pyproj

FIGURES = {"sphere": "+R=6378137", "ellipsoid": "+ellps=WGS84"}
WORLD = list(itertools.product((20.0, 150.0), (22.0, 44.0, 67.0)))

# GeoTools' name, PROJ's definition, the figures, and the latitude parameter with the values to try.
METHODS: list[tuple[str, str, Iterable[str], str, list[float]]] = [
    ("Cylindrical_Equal_Area", "+proj=cea +lat_ts={}", FIGURES, "standard_parallel_1", [1, 5, 15, 30, 37.5, 45, 55]),
    ("Equal Earth", "+proj=eqearth", ["ellipsoid"], "", [0]),
    ("Robinson", "+proj=robin", FIGURES, "", [0]),
    ("World_Van_der_Grinten_I", "+proj=vandg +R_A", ["ellipsoid"], "", [0]),
    ("Gnomonic", "+proj=gnom +lat_0={}", ["ellipsoid"], "latitude_of_center", [0, 45, 90]),
    ("Orthographic", "+proj=ortho +lat_0={}", ["ellipsoid"], "latitude_of_origin", [0, 45, 90]),
]
CODES = """
    EPSG:2065 EPSG:3410 EPSG:3857 EPSG:3975 EPSG:5513 EPSG:6933 EPSG:8044 EPSG:8045 EPSG:8352 EPSG:31300
    EPSG:3031 EPSG:3032 EPSG:3413 EPSG:3976 EPSG:3995 EPSG:3996
    ESRI:53017 ESRI:53034 ESRI:54017 ESRI:54034
    ESRI:65061 ESRI:65062 ESRI:65161 ESRI:102065 ESRI:102066 ESRI:102100 ESRI:102113 ESRI:102120 ESRI:102121
    ESRI:102122 ESRI:102123 ESRI:102172 ESRI:102584 ESRI:102766
""".split()


def projected(crs: pyproj.CRS, places: Iterable[tuple[float, float]]) -> str:
    """Longitudes count from the CRS's own prime meridian, and positions are in the order in which GDAL writes them."""
    assert crs.geodetic_crs
    transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    unit = math.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
    return "\t".join("{:g} {:g} {:.3f} {:.3f}".format(lon, lat, *transformer.transform(lon / unit, lat / unit))
                     for lon, lat in places)


def main() -> None:
    print(f"# Written by src/main/python/control_points.py with PROJ {pyproj.__proj_version__}.")
    print("# A projection or code, figure, latitude parameter, its value, then points: longitude, latitude, x, y.")
    for name, definition, figures, parameter, latitudes in METHODS:
        for figure, latitude in itertools.product(figures, latitudes):
            crs = pyproj.CRS(f"{definition.format(latitude)} {FIGURES[figure]} +x_0={1 + latitude}")
            near = [(10.0, abs(latitude - 15.0)), (30.0, abs(latitude - 40.0))]
            places = near if parameter.startswith("latitude") else WORLD
            print(name, figure, parameter or "-", latitude, projected(crs, places), sep="\t")
    # GeoTools' transverse Mercator is right within a zone and drifts beyond, so it is tried on a grid.
    grid = itertools.product((8, 10, 12, 14, 16, 20, 25, 30, 40), (0, 15, 30, 45, 60, 75, 85))
    crs = pyproj.CRS("+proj=tmerc +ellps=WGS84 +x_0=1")
    print("Transverse_Mercator", "ellipsoid", "-", 0, projected(crs, grid), sep="\t")
    for code in CODES:
        crs = pyproj.CRS(code)
        assert crs.area_of_use and crs.prime_meridian
        west, south, east, north = crs.area_of_use.bounds
        meridian = math.degrees(crs.prime_meridian.longitude * float(crs.prime_meridian.unit_conversion_factor))
        places = [(round(west + across * ((east - west) % 360 or 360) - meridian, 2),
                   round(south + up * (north - south), 2)) for across, up in ((0.25, 0.7), (0.6, 0.4))]
        print(code.split(":")[1], "-", "-", 0, projected(crs, places), sep="\t")


if __name__ == "__main__":
    main()
