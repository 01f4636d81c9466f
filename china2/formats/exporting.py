"""Export of a study to the formats that `china2 convert` offers."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.files import keeping_comments, write_text
from china2.core.knowledge import Knowledge
from china2.formats.gis.geojson_writer import Results, geojson_text
from china2.formats.native.study_writer import write_study
from china2.formats.sheets.panel_schedule import write_schedule
from china2.formats.stamina import stamina_text
from china2.study.model import Study

SUFFIXES = {
    "study": (".yaml", ".yml"),
    "stamina": (".dat", ".sta", ".txt"),
    "geojson": (".geojson", ".json"),
    "schedule": (".csv", ".xlsx"),
    "contributions": (),
}


@dataclass(frozen=True)
class Written:
    """The files that were written, and what their format could not hold."""

    files: tuple[Path, ...]
    notes: tuple[str, ...] = ()


def output_format(path: Path, wanted: str | None) -> str:
    """The format that `--to` names, or else the one that the file's name implies."""
    if wanted is not None:
        if (name := wanted.strip().lower().replace("yaml", "study")) not in SUFFIXES:
            remedy = suggest(wanted, SUFFIXES)
            raise InputError(f'"{wanted}" is not a supported output format', place="--to", remedy=remedy)
        return name
    suffix = path.suffix.lower()
    if suffix == ".csv" and "contribution" in path.stem.lower():
        return "contributions"
    for name, suffixes in SUFFIXES.items():
        if suffix in suffixes:
            return name
    remedy = f"End it in .yaml, .dat, .geojson, .csv or .xlsx, or add --to with one of: {', '.join(SUFFIXES)}."
    raise InputError("the name does not say which format to write", file=path, remedy=remedy)


def write_as(name: str, study: Study, path: Path, results: Results, knowledge: Knowledge) -> Written:
    """Write a study in the format of this name. Only GeoJSON shows `results`."""
    if name == "study":
        with keeping_comments(path) as kept:
            return Written(write_study(study, path, knowledge=knowledge), kept)
    if name in ("stamina", "geojson"):
        text, notes = stamina_text(study, knowledge) if name == "stamina" else geojson_text(study, results, knowledge)
        write_text(path, text)
    elif name == "schedule":
        notes = write_schedule(study, path)
    else:
        from china2.formats.sheets.contributions import write_contributions

        notes = write_contributions(study, path, knowledge)
    return Written((path,), tuple(notes))
