"""Aerial photographs, resampled to a rectangle of a study's plan."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import InputError
from china2.core.extras import gis_library
from china2.formats.crs import coordinate_system, unit_ratio
from china2.study.model import Study

Bounds = tuple[float, float, float, float]
"""West, south, east and north, in the study's coordinates."""
_DRIVERS = ["GTiff", "JPEG", "PNG", "JP2OpenJPEG", "HFA"]
"""Formats that hold their own pixels. Others, such as VRT and WMS, may point at a server."""
_UNPLACED = "EPSG:3857"
"""Stands for both sides when either names no system, so that coordinates are taken as they are."""


def read_aerial(path: Path, study: Study, bounds: Bounds, pixels: int) -> NDArray[np.uint8]:
    """[row, column, RGBA], north up and `pixels` wide. It is transparent where the photograph does not reach."""
    rasterio = gis_library("rasterio", path)
    west, south, east, north = bounds
    rows = max(1, round(pixels * (north - south) / (east - west)))
    with _opened(rasterio, path) as source:
        own, frame, scale = _UNPLACED, _UNPLACED, 1.0
        if study.crs:
            system = coordinate_system(study.crs, study.file)
            frame, scale = system.to_wkt(), unit_ratio(system, study.units)
            own = source.crs or frame
        elif (
            source.crs
            and source.crs.is_projected
            and abs(source.crs.linear_units_factor[1] / study.units.metres - 1) > 0.01
        ):
            scale = source.crs.linear_units_factor[1] / study.units.metres
        step = (east - west) / pixels / scale
        grid = rasterio.Affine(step, 0, west / scale, 0, -(north - south) / rows / scale, north / scale)
        kinds = [each.name for each in source.colorinterp]
        indexed = kinds[0] == "palette"
        with gis_library("rasterio.vrt", path).WarpedVRT(
            source,
            src_crs=own,
            crs=frame,
            transform=grid,
            width=pixels,
            height=rows,
            add_alpha="alpha" not in kinds,
            resampling=rasterio.enums.Resampling["nearest" if indexed else "bilinear"],
        ) as view:
            bands = view.read([1, 2, 3] if source.count >= 3 else [1, 1, 1])
            seen = view.read(kinds.index("alpha") + 1 if "alpha" in kinds else view.count) > 0
        if indexed:
            colors = source.colormap(1)
            lookup = np.array([colors.get(at, (0, 0, 0))[:3] for at in range(max(colors) + 1)], dtype=np.uint8)
            bands = np.moveaxis(lookup[bands[0].clip(0, len(lookup) - 1)], -1, 0)
    return np.dstack([*_as_bytes(bands, seen), seen * 255]).astype(np.uint8)


def _as_bytes(bands: Any, seen: Any) -> Any:
    """Deeper pixels, such as a satellite's, are stretched to fill the range of a byte."""
    if bands.dtype == np.uint8 or not seen.any():
        return np.nan_to_num(bands)
    low, high = np.nanpercentile(bands[:, seen], (1, 99))
    return np.nan_to_num((bands - low) * 255 / (high - low or 1)).clip(0, 255)


@contextmanager
def _opened(rasterio: Any, path: Path) -> Iterator[Any]:
    if not path.is_file():
        raise InputError("there is no such file", file=path, remedy="Check the name given to --aerial.")
    try:
        with warnings.catch_warnings(), rasterio.Env(PROJ_NETWORK="OFF"):
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            with rasterio.io.DatasetReader(path.resolve(), driver=_DRIVERS) as source:
                if source.transform.is_identity:
                    remedy = "Export it as a GeoTIFF, or put its world file (.tfw, .jgw or .pgw) beside it."
                    raise InputError("the picture does not say where on the map it lies", file=path, remedy=remedy)
                yield source
    except (rasterio.errors.RasterioError, rasterio.errors.CRSError, gis_library("rasterio._err").CPLE_BaseError):
        remedy = "Give a GeoTIFF, or a JPEG, JPEG 2000 or PNG with its world file."
        raise InputError("this cannot be read as an aerial photograph", file=path, remedy=remedy) from None
