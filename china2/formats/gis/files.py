"""Shapefiles, GeoPackages and GeoJSON as plain layers of features.

GDAL follows URLs and virtual paths, in names and inside some formats. So it sees only a private copy of the named
file, under a fixed name, after the file's first bytes have fixed its format. GeoJSON never goes to GDAL at all.
"""

from __future__ import annotations

import json
import math
import sqlite3
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from china2.core import limits
from china2.core.errors import InputError
from china2.core.extras import gis_library
from china2.core.files import read_bytes, read_text
from china2.core.units import Units
from china2.formats.crs import DEGREES
from china2.formats.file_detection import Format
from china2.formats.partial_study import PLAIN_COORDINATES
from china2.study.model import NO_ELEVATION, Point

MOST_FEATURES = limits.ROAD_POINTS
SIDECARS = (".shx", ".dbf", ".prj", ".cpg")
_Z_DIGITS = 6
"""A GIS keeps elevations on a grid of its own, which turns 294.1 into 294.1000000000058."""
_SHAPES = {"Point": "point", "LineString": "line", "Polygon": "area"}


@dataclass(frozen=True)
class GisFeature:
    """A point, a line or an area. `parts` holds a list of points for each piece: of an area, its outline."""

    number: int
    shape: str
    parts: list[list[Point]]
    fields: Mapping[str, Any]
    lifted: bool = False
    """Whether its z came from one of its fields."""
    has_holes: bool = False


@dataclass(frozen=True)
class Layer:
    file: Path
    name: str
    features: list[GisFeature]
    crs: str | None
    crs_is_stated: bool = True
    """False for GeoJSON that is in degrees only because its standard says so."""
    units: Units | None = None
    z_units: Units | None = None
    """Only a file that was written here states these."""
    sidecars: tuple[Path, ...] = ()


def read_shapefile(file: Path) -> list[Layer]:
    """The layer in a .shp file and the files of the same name beside it."""
    beside = {
        each.suffix.lower(): each for each in sorted(file.parent.iterdir()) if each.stem.lower() == file.stem.lower()
    }
    if missing := [suffix for suffix in SIDECARS[:2] if suffix not in beside]:
        cause = f"a shapefile is several files, and {file.stem}{missing[0]} is missing"
        raise InputError(cause, file=file, remedy="Keep its .shp, .shx, .dbf and .prj files in one folder.")
    sidecars = tuple(beside[suffix] for suffix in SIDECARS if suffix in beside)
    with _private_copy("layer.shp", file) as copy:
        for sidecar in sidecars:
            copy.with_suffix(sidecar.suffix.lower()).write_bytes(read_bytes(sidecar))
        features, crs = _read_with_gdal(str(copy), None, "ESRI Shapefile", file)
    return [Layer(file, file.stem, features, crs, sidecars=sidecars)]


def read_geopackage(file: Path) -> list[Layer]:
    """The layers of a GeoPackage. A view is a query, and is not run: it comes back as a layer with no features."""
    query = (
        "SELECT table_name, sql LIKE 'CREATE TABLE%' FROM gpkg_contents JOIN sqlite_master "
        "ON lower(name) = lower(table_name) WHERE data_type = 'features' ORDER BY table_name"
    )
    with _private_copy("layers.gpkg", file) as copy:
        with closing(sqlite3.connect(copy)) as database:
            if database.execute("SELECT 1 FROM sqlite_master WHERE name LIKE 'gpkg%' AND type = 'view'").fetchone():
                raise sqlite3.DatabaseError("its own tables are views")
            tables = database.execute(query).fetchall()
        return [
            Layer(file, str(name), *(_read_with_gdal(f"GPKG:{copy}", name, "GPKG", file) if stored else ([], None)))
            for name, stored in tables
        ]


def read_geojson(file: Path) -> list[Layer]:
    """The one layer of a GeoJSON file."""
    text = read_text(file)
    if text.count(",") > limits.GEOJSON_NODES:
        cause = f"this GeoJSON holds more values than the limit of {limits.GEOJSON_NODES:,}"
        raise InputError(cause, file=file, remedy="Clip it to the study area.")
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        cause = f"this is not valid GeoJSON ({error.msg.lower()})"
        raise InputError(cause, file=file, place=f"line {error.lineno}", remedy="Export it again.") from None
    except (RecursionError, ValueError):
        cause = "this GeoJSON is nested too deeply, or holds too long a number"
        raise InputError(cause, file=file, remedy="Export it again.") from None
    try:
        written = data["features"] if data["type"] == "FeatureCollection" else [data]
        _check_count(len(written), file)
        features = [
            _feature(number, each["geometry"], each.get("properties") or {}) for number, each in enumerate(written, 1)
        ]
        ours = data.get("china2") or {}
        units = Units(ours["units"]) if ours else None
        named = ((data.get("crs") or {}).get("properties") or {}).get("name")
        crs = PLAIN_COORDINATES if ours.get("coordinates") == "local" else str(named or DEGREES)
    except InputError:
        raise
    except (AttributeError, KeyError, IndexError, TypeError, ValueError, OverflowError):
        cause = "this GeoJSON does not hold features, each with a geometry of finite numbers"
        raise InputError(cause, file=file, remedy="Export it again from your GIS.") from None
    stated = bool(named or ours) or bool(data.get("crs"))
    if data.get("crs") and not named:
        return [Layer(file, file.stem, features, None)]
    z_units = Units.METRIC if units and crs != PLAIN_COORDINATES else units
    return [Layer(file, file.stem, features, crs, stated, units, z_units)]


READERS = {Format.SHAPEFILE: read_shapefile, Format.GEOPACKAGE: read_geopackage, Format.GEOJSON: read_geojson}


@contextmanager
def _private_copy(name: str, file: Path) -> Iterator[Path]:
    errors = gis_library("pyogrio", file).errors
    faults = (errors.DataSourceError, errors.DataLayerError, gis_library("shapely", file).errors.ShapelyError)
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        copy = Path(folder, name)
        copy.write_bytes(read_bytes(file))
        try:
            yield copy
        except InputError:
            raise
        except (*faults, sqlite3.Error, ValueError, LookupError, NotImplementedError) as error:
            cause = str(error).replace(str(copy), file.name).replace(folder, "")[:160].rstrip(". ")
            raise InputError(f"the layer cannot be read ({cause})", file=file, remedy="Export it again.") from None


def _read_with_gdal(source: str, layer: str | None, driver: str, file: Path) -> tuple[list[GisFeature], str | None]:
    pyogrio, shapely = gis_library("pyogrio", file), gis_library("shapely", file)
    info = pyogrio.read_info(source, layer=layer)
    if info["driver"] != driver:
        raise ValueError(f"it is not of the format {driver}")
    _check_count(info["features"], file)
    meta, _, shapes, columns = pyogrio.raw.read(source, layer=layer, datetime_as_string=True)
    values = [column.tolist() for column in columns]
    features = [
        _feature(
            index + 1,
            None if shape is None or shape.is_empty else shape.__geo_interface__,
            {str(name): column[index] for name, column in zip(meta["fields"], values, strict=True)},
        )
        for index, shape in enumerate(() if shapes is None else shapely.from_wkb(shapes))
    ]
    crs = meta["crs"]
    return features, None if not crs or "undefined" in crs[:80].lower() else crs


def _check_count(features: int, file: Path) -> None:
    if features > MOST_FEATURES:
        cause = f"the layer has {features:,} features, more than the limit of {MOST_FEATURES:,}"
        raise InputError(cause, file=file, remedy="Clip it to the study area.")


def _feature(number: int, geometry: Mapping[str, Any] | None, fields: Mapping[str, Any]) -> GisFeature:
    given = {name: value for name, value in fields.items() if value is not None and value == value}
    kind = geometry["type"] if geometry else ""
    shape = _SHAPES.get(kind.removeprefix("Multi"), "")
    if geometry is None or not shape:
        return GisFeature(number, shape, [], given)
    pieces = geometry["coordinates"] if kind.startswith("Multi") else [geometry["coordinates"]]
    holes = shape == "area" and any(len(piece) > 1 for piece in pieces)
    if shape == "area":
        pieces = [outline for piece in pieces for outline in piece[:1]]
    parts = [[_point(each) for each in ([piece] if shape == "point" else piece)] for piece in pieces if len(piece)]
    return GisFeature(number, shape if parts else "", parts, given, has_holes=holes)


def _point(coordinates: Any) -> Point:
    if not isinstance(coordinates, list | tuple):
        raise ValueError("a position is not a list of numbers")
    x, y, z = map(float, (*coordinates, math.nan)[:3])
    if not (math.isfinite(x) and math.isfinite(y)) or math.isinf(z):
        raise ValueError("a coordinate is not a number")
    return x, y, NO_ELEVATION if math.isnan(z) else round(z, _Z_DIGITS)
