"""Plan layers as a GeoPackage, or as one shapefile each."""

from __future__ import annotations

import tempfile
import warnings
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np

from china2.core.errors import WriteError
from china2.core.extras import gis_library
from china2.core.files import protect_inputs, replacing
from china2.formats.crs import coordinate_system, unit_ratio
from china2.formats.plan_layers import Layers, Shape
from china2.study.model import Study

_DIGITS = 4
_LONGEST_SHAPEFILE_TEXT = 254


def write_layers(layers: Layers, study: Study, path: Path, *, shapefiles: bool) -> tuple[list[Path], list[str]]:
    """The files written, and notes. Shapefiles are NAME-LAYER.shp. None is replaced until all are complete."""
    pyogrio, unit = gis_library("pyogrio", path), study.units.length
    system = coordinate_system(study.crs, study.file) if study.crs else None
    scale = 1.0 if system is None else 1 / unit_ratio(system, study.units)
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for name, shapes in layers.items():
            file = Path(folder, f"{name}.shp" if shapefiles else "layers.gpkg")
            try:
                pyogrio.raw.write(
                    str(file),
                    *_columns(shapes, scale, path),
                    layer=name,
                    driver="ESRI Shapefile" if shapefiles else "GPKG",
                    geometry_type="Point Z" if len(shapes[0].points) == 1 else "LineString Z",
                    crs=system and system.to_wkt(),
                    encoding="UTF-8",
                    dataset_options=None if shapefiles else {"VERSION": "1.2"},
                )
            except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
                raise WriteError(f"the layer {name} cannot be written ({error})", file=path) from None
        targets = {
            it: path.with_name(f"{path.stem}-{it.name}") if shapefiles else path for it in Path(folder).iterdir()
        }
        for made, target in targets.items():
            protect_inputs(target, study.sources if shapefiles else ())
            stack.enter_context(replacing(target)).write_bytes(made.read_bytes())
    if system is None:
        notes = [f"The study names no crs, so the layers are in its own x and y, in {unit}, and on no map."]
    else:
        notes = [f"The layers are in {system.name}. Elevations, heights and lengths are in {unit}."]
    texts = (
        it for shapes in layers.values() for shape in shapes for it in shape.fields.values() if isinstance(it, str)
    )
    if shapefiles and any(len(each.encode()) > _LONGEST_SHAPEFILE_TEXT for each in texts):
        notes.append(f"A shapefile cuts text at {_LONGEST_SHAPEFILE_TEXT} bytes, and some is longer.")
    return sorted(it for made, it in targets.items() if made.suffix in (".shp", ".gpkg")), notes


def _columns(shapes: Sequence[Shape], scale: float, path: Path) -> tuple[Any, list[Any], list[str]]:
    """The geometries, the columns and their names. A field that no shape fills is left out."""
    shapely = gis_library("shapely", path)
    placed = (np.array(shape.points, dtype=np.float64) * (scale, scale, 1) for shape in shapes)
    geometries = [shapely.Point(each[0]) if len(each) == 1 else shapely.LineString(each) for each in placed]
    names = list(dict.fromkeys(name for shape in shapes for name, value in shape.fields.items() if value is not None))
    return shapely.to_wkb(geometries), [_column([it.fields.get(name) for it in shapes]) for name in names], names


def _column(values: Sequence[Any]) -> Any:
    """Text stays text, even an id of digits. A flag is yes or no, so that an unknown one can be blank."""
    kinds = {type(value) for value in values}
    if kinds & {str, bool}:
        texts = [("yes" if it else "no") if isinstance(it, bool) else it and it.replace("\0", " ") for it in values]
        return np.array(texts, dtype=object)
    return np.array(values, dtype=np.int32) if kinds == {int} else np.array(values, dtype=np.float64).round(_DIGITS)
