"""Export of a study to the formats that `china2 convert` offers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.files import keeping_old, write_text
from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.core.phrases import listed
from china2.formats.export_notes import loss_note
from china2.formats.gis.geojson_writer import geojson_text
from china2.formats.native.study_writer import write_study
from china2.formats.plan_layers import DRAWING_HOLDS, GIS_HOLDS, Layers, Plan, design_layers
from china2.formats.sheets.panel_schedule import write_schedule
from china2.formats.stamina import stamina_text
from china2.formats.tnm.table_writer import write_tnm3, write_tnm25
from china2.study.model import Study

SUFFIXES = {
    "study": (".yaml", ".yml"),
    "stamina": (".dat", ".sta", ".txt"),
    "geojson": (".geojson", ".json"),
    "schedule": (".csv", ".xlsx"),
    "contributions": (),
    "dxf": (".dxf",),
    "geopackage": (".gpkg",),
    "shapefile": (".shp",),
    "tnm": (),
    "tnm3": (),
}
DRAWN = ("dxf", "geopackage", "shapefile")
WITH_RESULTS = (*DRAWN, "geojson", "tnm", "tnm3")
"""The formats that hold something of each receptor's results."""
_OTHER_NAMES = {"yaml": "study", "gpkg": "geopackage", "shp": "shapefile", "tnm2.5": "tnm", "tnm25": "tnm"}


@dataclass(frozen=True)
class Written:
    """The files that were written, and what their format could not hold."""

    files: tuple[Path, ...]
    notes: tuple[str, ...] = ()


def output_format(path: Path, wanted: str | None) -> str:
    """The format that `--to` names, or else the one that the file's name implies."""
    if wanted is not None:
        if (name := _OTHER_NAMES.get(wanted.strip().lower(), wanted.strip().lower())) not in SUFFIXES:
            remedy = suggest(wanted, SUFFIXES)
            raise InputError(f'"{wanted}" is not a supported output format', place="--to", remedy=remedy)
        if name == "tnm" and path.suffix.lower() != ".xlsx":
            raise InputError("TNM 2.5's tables are a workbook", file=path, remedy="End the name in .xlsx.")
        return name
    suffix = path.suffix.lower()
    if suffix == ".csv" and "contribution" in path.stem.lower():
        return "contributions"
    for name, suffixes in SUFFIXES.items():
        if suffix in suffixes:
            return name
    endings = ".yaml, .dxf, .gpkg, .shp, .dat, .geojson, .csv or .xlsx"
    remedy = f"End it in {endings}, or add --to with one of: {', '.join(SUFFIXES)}."
    raise InputError("the name does not say which format to write", file=path, remedy=remedy)


def write_as(name: str, plans: Sequence[Plan], path: Path, knowledge: Knowledge) -> Written:
    """Write in the format of this name. Only a drawing, GIS layers and a schedule hold several alternatives."""
    with keeping_old(path) as kept:
        written = _write(name, plans, path, knowledge)
    return Written(written.files, (*written.notes, *kept))


def _write(name: str, plans: Sequence[Plan], path: Path, knowledge: Knowledge) -> Written:
    if name in DRAWN:
        return _write_design(name, plans, path, knowledge)
    if name == "schedule":
        studies, cautions = {it.scenario: it.study for it in plans}, {it.scenario: it.cautions for it in plans}
        return Written((path,), tuple(write_schedule(studies, path, cautions)))
    if len(plans) > 1:
        cause = f"this file holds one scenario, and there are {listed(str(plan.scenario) for plan in plans)}"
        raise InputError(cause, file=path, remedy="Choose one with --scenario.")
    study, files = plans[0].study, [path]
    if name == "study":
        return Written(write_study(study, path, knowledge=knowledge))
    if name == "tnm":
        notes = write_tnm25(plans[0], path, knowledge)
    elif name == "tnm3":
        files, notes = write_tnm3(plans[0], path, knowledge)
    elif name == "contributions":
        from china2.formats.sheets.contributions import write_contributions

        notes = write_contributions(study, path, knowledge)
    else:
        results = plans[0].results
        text, notes = stamina_text(study, knowledge) if name == "stamina" else geojson_text(study, results, knowledge)
        write_text(path, text)
    return Written(tuple(files), tuple(notes))


def write_drawn(name: str, layers: Layers, study: Study, path: Path, knowledge: Knowledge) -> Written:
    """Write plan layers in one of the `DRAWN` formats."""
    words = Messages(knowledge, "exports.yaml")
    if name == "dxf":
        from china2.formats.cad.dxf_writer import write_dxf

        write_dxf(layers, study.units, path)
        return Written((path,), (words("untried.dxf", unit=study.units.length),))
    from china2.formats.gis.layer_writer import write_layers

    files, notes = write_layers(layers, study, path, shapefiles=name == "shapefile")
    return Written(tuple(files), (*notes, words("untried.gis")))


def _write_design(name: str, plans: Sequence[Plan], path: Path, knowledge: Knowledge) -> Written:
    study = plans[0].study
    if not (layers := design_layers(plans)):
        raise InputError("nothing in the study has a position to put on a map", remedy="Give its receptors x and y.")
    written = write_drawn(name, layers, study, path, knowledge)
    undesigned = [Messages(knowledge, "exports.yaml")("no_design")] * (not any(plan.study.built for plan in plans))
    what, holds = ("This drawing", DRAWING_HOLDS) if name == "dxf" else ("This GIS file", GIS_HOLDS)
    return Written(written.files, (*written.notes, *undesigned, loss_note(what, holds, study, knowledge)))
