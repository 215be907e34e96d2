"""Writes points to a zipped shapefile and reads one back, so that the suite needs no GIS library."""

import io
import struct
import zipfile
from collections.abc import Iterator, Sequence

WGS84 = ('GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
         'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]')
NUMBER_WIDTH = 20
POINT, POINT_WORDS, HEADER_WORDS = 1, 10, 50

Position = tuple[float, float]


def write(name: str, columns: Sequence[str], rows: Sequence[Sequence[float]]) -> bytes:
    """Each row is a longitude, a latitude, and a number for each column."""
    stride = POINT_WORDS + 4
    shp = (struct.pack(">2i", i + 1, POINT_WORDS) + struct.pack("<i2d", POINT, *row[:2]) for i, row in enumerate(rows))
    shx = (struct.pack(">2i", HEADER_WORDS + stride * i, POINT_WORDS) for i in range(len(rows)))
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as files:
        files.writestr(f"{name}.shp", _header(stride * len(rows)) + b"".join(shp))
        files.writestr(f"{name}.shx", _header(4 * len(rows)) + b"".join(shx))
        files.writestr(f"{name}.dbf", _table(columns, rows))
        files.writestr(f"{name}.prj", WGS84)
    return archive.getvalue()


def _header(words: int) -> bytes:
    return struct.pack(">i20xi", 9994, HEADER_WORDS + words) + struct.pack("<2i4d32x", 1000, POINT, -180, -90, 180, 90)


def _table(columns: Sequence[str], rows: Sequence[Sequence[float]]) -> bytes:
    head = struct.pack("<4BI2H20x", 3, 100, 1, 1, len(rows), 33 + 32 * len(columns), 1 + NUMBER_WIDTH * len(columns))
    fields = b"".join(struct.pack("<11sc4x2B14x", column.encode(), b"N", NUMBER_WIDTH, 12) for column in columns)
    records = "".join(" " + "".join(f"{value:{NUMBER_WIDTH}.12f}" for value in row[2:]) for row in rows)
    return head + fields + b"\r" + records.encode()


def read(archive: bytes) -> Iterator[tuple[dict[str, str | None], list[list[Position]]]]:
    """Yields the attributes and the parts of each record of each shapefile."""
    with zipfile.ZipFile(io.BytesIO(archive)) as files:
        for stem in sorted(name[:-4] for name in files.namelist() if name.endswith(".shp")):
            yield from zip(_records(files.read(stem + ".dbf")), _shapes(files.read(stem + ".shp")), strict=True)


def _records(dbf: bytes) -> Iterator[dict[str, str | None]]:
    count, start, length = struct.unpack_from("<I2H", dbf, 4)
    fields = [(dbf[at:at + 11].split(b"\0")[0].decode("latin-1"), dbf[at + 16]) for at in range(32, start - 1, 32)]
    for i in range(count):
        record = io.BytesIO(dbf[start + i * length + 1:start + (i + 1) * length])
        yield {name: record.read(width).strip(b" *\0").decode("latin-1") or None for name, width in fields}


def _shapes(shp: bytes) -> Iterator[list[list[Position]]]:
    at = 2 * HEADER_WORDS
    while at < len(shp):
        end = at + 8 + 2 * struct.unpack_from(">i", shp, at + 4)[0]
        yield _parts(shp[at + 8:end])
        at = end


def _parts(shape: bytes) -> list[list[Position]]:
    if shape[0] <= POINT:
        return [_positions(shape[4:])] if shape[0] == POINT else []
    parts, count = struct.unpack_from("<2i", shape, 36)
    starts = [*struct.unpack_from(f"<{parts}i", shape, 44), count]
    points = _positions(shape[44 + 4 * parts:][:16 * count])
    return [points[first:last] for first, last in zip(starts, starts[1:])]


def _positions(doubles: bytes) -> list[Position]:
    return [(x, y) for x, y in struct.iter_unpack("<2d", doubles)]
