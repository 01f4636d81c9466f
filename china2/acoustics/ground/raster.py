"""A GeoTIFF of elevations, read tile by tile in a study's coordinates and units.

GDAL follows URLs from inside some formats and sidecar files, so only GeoTIFF is opened, and nothing beside it.
"""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from china2.core.errors import InputError
from china2.core.extras import gis_library
from china2.core.types import Floats
from china2.core.units import Units

TILE = 128
"""Cells along the side of a tile. Neighboring tiles share their outer samples."""
FINEST_M = 1.0
"""A finer raster is thinned to about this spacing."""
_REAL = (-1_500, 30_000)
"""No ground lies outside these elevations, in feet or meters. Such a cell is no-data that the file did not declare."""
_DEGREE_M = 111_000.0
Tile = tuple[int, int]


class Raster:
    """A ground model, seen from one study. A place is (x, y) in the study; a cell is (column, row) among the samples.

    Elevations are as the file has them, in its own vertical unit.
    """

    def __init__(self, file: Path, crs: str | None, units: Units) -> None:
        self.file, pyproj = file, gis_library("pyproj", file)
        with self._opened() as data:
            if data.count != 1:
                cause = f"this has {data.count} bands, so it is a picture and not a ground model"
                raise InputError(cause, file=file, remedy="Give a GeoTIFF with one band of elevations.")
            if data.transform.is_identity or data.transform.is_degenerate:
                raise InputError("the file does not say where it lies", file=file, remedy="Export it as a GeoTIFF.")
            self.system: Any = pyproj.CRS.from_wkt(data.crs.to_wkt()) if data.crs else None
            self.band_unit: str = data.units[0] or ""
            self._affine, self._size, finest = data.transform, np.array([data.width, data.height]), min(data.res)
        if self.system is not None and not (self.system.is_projected or self.system.is_geographic):
            self.system = None
        self._scale, self._transformer, cell_m = 1.0, None, finest * units.metres
        if self.system is not None:
            own = pyproj.CRS.from_user_input(crs).to_2d() if crs else self.system.to_2d()
            if not own.is_projected:
                remedy = "Name the system of the study's x and y, such as crs: EPSG:2240."
                raise InputError("the study's x and y cannot be placed on a map in degrees", file=file, remedy=remedy)
            ratio = units.metres / own.axis_info[0].unit_conversion_factor
            self._scale = 1.0 if math.isclose(ratio, 1, rel_tol=1e-5) else ratio  # the survey foot is taken as a foot
            self._transformer = pyproj.Transformer.from_crs(own, self.system.to_2d(), always_xy=True)
            unit_m = self.system.axis_info[0].unit_conversion_factor
            cell_m = finest * (_DEGREE_M if self.system.is_geographic else unit_m)
        self._stride = min(max(1, math.floor(FINEST_M / cell_m + 1e-6)), 16)
        self._last = (self._size - 1) // self._stride
        self.samples = lru_cache(maxsize=256)(self._samples)

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        rasterio = gis_library("rasterio", self.file)
        try:
            with warnings.catch_warnings(), rasterio.Env(GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR"):
                warnings.simplefilter("ignore")
                with rasterio.open(self.file.resolve(), driver="GTiff") as data:
                    yield data
        except rasterio.errors.RasterioError:
            cause = "this is not a GeoTIFF, or it is damaged"
            raise InputError(cause, file=self.file, remedy="Export the ground model again, as a GeoTIFF.") from None

    def cells(self, places: Floats) -> Floats:
        x, y = places[:, 0] * self._scale, places[:, 1] * self._scale
        if self._transformer is not None:
            x, y = np.nan_to_num(self._transformer.transform(x.tolist(), y.tolist()), posinf=1e12, neginf=-1e12)
        return (np.column_stack(_applied(~self._affine, x, y)) - 0.5) / self._stride

    def places(self, cells: Floats) -> Floats:
        x, y = _applied(self._affine, *(cells * self._stride + 0.5).T)
        if self._transformer is not None:
            x, y = self._transformer.transform(x.tolist(), y.tolist(), direction="INVERSE")
        return np.column_stack([x, y]) / self._scale

    @property
    def corners(self) -> Floats:
        return self.places(np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * self._last.astype(float))

    def covers(self, places: Floats) -> Any:
        """[place]: whether it is within the raster's edges."""
        pixels = self.cells(places) * self._stride + 0.5
        return ((pixels >= -1e-6) & (pixels <= self._size + 1e-6)).all(axis=1)

    def tiles_around(self, places: Floats) -> Iterator[Tile]:
        """The tiles that the box around these places reaches into."""
        cells = self.cells(places)
        low, high = (self._tile_of(each) for each in (cells.min(axis=0), cells.max(axis=0)))
        return ((column, row) for column in range(low[0], high[0] + 1) for row in range(low[1], high[1] + 1))

    def _tile_of(self, cells: Floats) -> Any:
        return (np.clip(cells, 0, np.maximum(self._last - 1, 0)) // TILE).astype(int)

    def _samples(self, tile: Tile) -> Floats:
        """[row, column]: a tile's elevations, NaN where there is no data."""
        first = np.array(tile) * TILE * self._stride
        stop = np.minimum(first + TILE * self._stride + 1, self._size)
        with self._opened() as data:
            band = data.read(1, window=((first[1], stop[1]), (first[0], stop[0])), masked=True)
            z: Floats = band[:: self._stride, :: self._stride].astype(np.float64).filled(np.nan)
            z = z * data.scales[0] + data.offsets[0]
        return np.where((z > _REAL[0]) & (z < _REAL[1]), z, np.nan)

    def at(self, places: Floats) -> Floats:
        """[place]: the elevation, bilinear among the samples around it. NaN outside, or if most of them are no-data."""
        from scipy.ndimage import map_coordinates

        z, rows = np.full(len(places), np.nan), np.flatnonzero(self.covers(places))
        cells = self.cells(places)[rows]
        tiles = self._tile_of(cells)
        for tile in np.unique(tiles, axis=0):
            here, samples = (tiles == tile).all(axis=1), self.samples(tuple(tile.tolist()))
            total, weight = (
                map_coordinates(each, (cells[here] - tile * TILE).T[::-1], order=1, mode="nearest")
                for each in (np.nan_to_num(samples), np.isfinite(samples).astype(np.float64))
            )
            z[rows[here]] = total / np.where(weight >= 0.5, weight, np.nan)
        return z


def _applied(affine: Any, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    return affine.a * x + affine.b * y + affine.c, affine.d * x + affine.e * y + affine.f


def open_raster(file: Path, crs: str | None, units: Units) -> Raster:
    """The raster in a file. It is kept, with the tiles that were read, for as long as the file is unchanged."""
    try:
        status = file.stat()
    except OSError:
        raise InputError("there is no such file", file=file, remedy="Check the study's elevations.") from None
    return _kept(file, crs, units, (status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=4)
def _kept(file: Path, crs: str | None, units: Units, version: tuple[int, int]) -> Raster:
    return Raster(file, crs, units)
