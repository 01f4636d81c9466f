"""Writing a study in one of the formats that `china2 convert` offers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from china2.errors import InputError, suggest
from china2.files import replacing, write_text
from china2.formats.geojson import Results, geojson_text
from china2.formats.schedule import schedule_table
from china2.formats.stamina_writing import stamina_text
from china2.knowledge import Knowledge
from china2.study.model import Study
from china2.study.writing import write_study
from china2.tables.words import listed
from china2.tables.writing import write_csv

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
            raise InputError(
                f'"{wanted}" is not a format that is written', place="--to", remedy=suggest(wanted, SUFFIXES)
            )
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
        return Written(write_study(study, path, knowledge=knowledge))
    if name in ("stamina", "geojson"):
        text, notes = stamina_text(study, knowledge) if name == "stamina" else geojson_text(study, results, knowledge)
        write_text(path, text)
    else:
        notes = _write_schedule(study, path) if name == "schedule" else _write_contributions(study, path, knowledge)
    return Written((path,), tuple(notes))


def _write_schedule(study: Study, path: Path) -> list[str]:
    header, rows = schedule_table(study)
    if not rows:
        remedy = "Run china2 design STUDY --out designed.yaml, and convert that."
        raise InputError("the study has no panel heights to put in a schedule", file=study.file, remedy=remedy)
    if path.suffix.lower() == ".xlsx":
        _write_workbook(path, header, rows)
    else:
        write_csv(path, header, rows)
    left_out = listed(barrier.id for barrier in study.barriers if barrier.id not in study.heights)
    notes = ["The schedule holds the panels of proposed barriers, and nothing else of the study."]
    return [*notes, f"Barriers that stand already or have no design are not in it: {left_out}."] if left_out else notes


def _write_workbook(path: Path, header: Sequence[str], rows: Sequence[Sequence[str | float | None]]) -> None:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = "Panels", "C2"
    for row_number, row in enumerate((header, *rows), 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str):
                sheet.cell(row_number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value)).data_type = "s"  # not a formula
            else:
                sheet.cell(row_number, column, value)
    for cell in sheet[1]:
        sheet.column_dimensions[cell.column_letter].width = max(len(cell.value) + 2, 12)
    with replacing(path) as temporary:
        book.save(temporary)


def _write_contributions(study: Study, path: Path, knowledge: Knowledge) -> list[str]:
    import numpy as np

    from china2.acoustics.site import SiteModel
    from china2.study.contributions_file import HEADER, contribution_rows
    from china2.study.given import GivenBarrier, GivenContributions

    if path.suffix.lower() == ".xlsx":
        raise InputError("a contributions table is written as CSV", file=path, remedy="End its name in .csv.")
    barriers = [
        barrier.replace(options=tuple(sorted({*barrier.options, *(barrier.heights or ())})))
        for barrier in study.barriers
    ]
    table = SiteModel(study.replace(barriers=tuple(barriers)), knowledge).table()
    known = np.flatnonzero(table.known)
    if not known.size:
        remedy = "Give it roadways with traffic, and its receptors positions."
        raise InputError("the study has no sound that can be split by panel", file=study.file, remedy=remedy)
    given, first = {}, 0
    for barrier in study.proposed:
        heights, last = table.heights[first], first + barrier.panel_count
        given[barrier.id], first = GivenBarrier(heights, table.energy[known, first:last, : len(heights)]), last
    receptors = tuple(table.receptors[index] for index in known)
    write_csv(path, HEADER, contribution_rows(GivenContributions(receptors, table.remainder[known], given)))
    notes = ["The table holds levels only. It needs the study's receptors and barriers beside it."]
    if unknown := listed(name for name, is_known in zip(table.receptors, table.known, strict=True) if not is_known):
        notes.append(f"Receptors whose sound cannot be split by panel are not in it: {unknown}.")
    if table.floor is not None:
        notes.append("Some paths cross two proposed panels, so sums from this table can overstate a level.")
    return notes
