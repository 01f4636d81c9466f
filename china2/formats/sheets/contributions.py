"""The CSV file of another model's contributions: a level for each receptor, panel and height."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from china2.acoustics.anchored_model import site_model
from china2.core import limits
from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.core.phrases import listed, quoted
from china2.core.types import Floats, Indexes
from china2.core.units import LENGTH_UNITS
from china2.parsing.document import Document
from china2.parsing.size_checks import table_too_large
from china2.study.model import Barrier, GivenBarrier, GivenContributions, Study
from china2.study.wall_limits import snapped
from china2.tables.files import write_csv
from china2.tables.reader import read_table
from china2.tables.table import Row, Table

HEADER = ("receptor", "barrier", "panel", "height", "level")
SILENCE = -999.0
"""The level written for no sound at all, which has no logarithm. Its energy is too small to change any sum."""


def read_contributions(
    path: Path, study: Study, knowledge: Knowledge, columns: Mapping[str, str] | None = None
) -> GivenContributions:
    """The contributions in a table, checked against the study's receptors and barriers."""
    table = read_table(path, "contributions", columns=columns, knowledge=knowledge)
    in_study = _indexes(table, "receptor", {receptor.id: index for index, receptor in enumerate(study.receptors)})
    present, receptors = np.unique(in_study, return_inverse=True)
    ids = tuple(study.receptors[index].id for index in present)
    barriers = _indexes(
        table, "barrier", {None: -1} | {barrier.id: index for index, barrier in enumerate(study.barriers)}
    )
    panels, heights, levels = (np.array(table.column(key), dtype=np.float64) for key in HEADER[2:])
    if (written_in := LENGTH_UNITS.get(table.columns["height"].unit, study.units)) is not study.units:
        heights = np.round(heights * written_in.metres / study.units.metres, 9)
    energy = np.where(levels > SILENCE, 10 ** (levels / 10), 0.0)
    past = barriers < 0
    if (partial := np.flatnonzero((np.isnan(panels) != past) | (np.isnan(heights) != past))).size:
        remedy = "Fill in all three, or leave all three blank for the sound that crosses no panel."
        raise table.error(int(partial[0]), None, "only some of barrier, panel and height are given", remedy)
    remainder = _remainder(table, ids, np.flatnonzero(past), receptors, energy)
    given = {}
    order = np.argsort(barriers, kind="stable")
    rows_by_barrier = np.split(order, np.searchsorted(barriers[order], np.arange(len(study.barriers))))[1:]
    named = [(barrier, rows) for barrier, rows in zip(study.barriers, rows_by_barrier, strict=True) if rows.size]
    all_panels = sum(barrier.panel_count for barrier, _ in named)
    for barrier, rows in named:
        _check_panels(table, barrier, rows, panels[rows])
        options, slots = np.unique(heights[rows], return_inverse=True)
        _check_options(table, barrier, options, len(ids), all_panels)
        places = (receptors[rows], panels[rows].astype(np.intp) - 1, slots)
        _check_complete(table, barrier, options, rows, places)
        full = np.zeros((len(ids), barrier.panel_count, len(options)))
        full[places] = energy[rows]
        given[barrier.id] = GivenBarrier(tuple(options.tolist()), full)
    return GivenContributions(ids, remainder, given, path)


def _indexes(table: Table, key: str, known: Mapping[str | None, int] | Mapping[str, int]) -> Indexes:
    column = table.column(key)
    try:
        return np.fromiter(map(known.__getitem__, column), dtype=np.intp, count=len(column))
    except KeyError as error:
        name = error.args[0]
        remedy = suggest(name[:60], filter(None, known)) or "Add it to the study."
        raise table.error(column.index(name), key, f"the study has no {key} {quoted(name)}", remedy) from None


def _check_no_repeats(table: Table, rows: Indexes, places: Indexes) -> None:
    order = np.argsort(places, kind="stable")
    if (repeats := np.flatnonzero(np.diff(places[order]) == 0)).size:
        first, second = rows[order[repeats[0]]], rows[order[repeats[0] + 1]]
        raise table.error(int(second), None, f"this row repeats row {table.numbers[first]}", "Keep one of them.")


def _remainder(table: Table, ids: tuple[str, ...], rows: Indexes, receptors: Indexes, energy: Floats) -> Floats:
    _check_no_repeats(table, rows, receptors[rows])
    remainder = np.full(len(ids), np.nan)
    remainder[receptors[rows]] = energy[rows]
    if (lacking := np.flatnonzero(np.isnan(remainder))).size:
        name = ids[lacking[0]]
        cause = f"receptor {quoted(name)} has no row for the sound that crosses no panel"
        remedy = f"Add one with barrier, panel and height blank. A level of {SILENCE:g} means that there is none."
        raise table.error(table.column("receptor").index(name), None, cause, remedy)
    return remainder


def _check_panels(table: Table, barrier: Barrier, rows: Indexes, panels: Floats) -> None:
    if (wrong := np.flatnonzero((panels > barrier.panel_count) | (panels % 1 != 0))).size:
        cause = f"barrier {quoted(barrier.id)} has no panel {panels[wrong[0]]:g}"
        raise table.error(int(rows[wrong[0]]), "panel", cause, f"Its panels are numbered 1 to {barrier.panel_count}.")


def _check_options(table: Table, barrier: Barrier, options: Floats, receptors: int, panels: int) -> None:
    name = quoted(barrier.id)
    if options[0] != 0:
        remedy = "Add them: they give the level without the barrier."
        raise table.sheet.error(None, f"barrier {name} has no rows for height 0", remedy)
    if len(options) > limits.HEIGHT_OPTIONS + 1:
        cause = f"barrier {name} has {len(options):,} heights, more than the limit of {limits.HEIGHT_OPTIONS} options"
        raise table.sheet.error(None, cause, "Use coarser steps.")
    if too_large := table_too_large(receptors, panels, len(options)):
        raise table.sheet.error(None, too_large, "Split the study.")


def _check_complete(table: Table, barrier: Barrier, options: Floats, rows: Indexes, places: Sequence[Indexes]) -> None:
    """`places` holds each row's receptor, panel and height. A receptor and a panel have every height once, or none."""
    pairs = places[0] * barrier.panel_count + places[1]
    _check_no_repeats(table, rows, pairs * len(options) + places[2])
    seen, counts = np.unique(pairs, return_counts=True)
    if (short := seen[counts < len(options)]).size:
        own = pairs == short[0]
        row = Row(table, int(rows[own][0]))
        lacking = listed([f"{height:g}" for height in np.delete(options, places[2][own])])
        panel = f"panel {row['panel']:g} of {quoted(barrier.id)}"
        cause = f"receptor {quoted(row['receptor'])} has no row for {panel} at height {lacking}"
        raise row.error(None, cause, "Give a receptor and a panel a row for every height, or none at all.")


def fit_options(
    study: Study, given: GivenContributions, default_options: frozenset[str], document: Document
) -> tuple[Barrier, ...]:
    """The barriers, with the table's heights as their default options. An option that it lacks is an error."""
    fitted = []
    for index, barrier in enumerate(study.barriers):
        held = given.barriers[barrier.id].heights if barrier.id in given.barriers else None
        if held is None:
            fitted.append(barrier)
            continue
        options = held if barrier.id in default_options else _snapped(barrier.options, held)
        if len(options) > limits.HEIGHT_OPTIONS:
            cause = f"{len(options)} height options are more than the limit of {limits.HEIGHT_OPTIONS}"
            raise document.error(("barriers", index, "options"), cause, "List those that may be chosen.")
        if lacking := [f"{option:g}" for option in options if option not in held]:
            remedy = f"Choose among {listed([f'{height:g}' for height in held], None)}, or leave options out."
            cause = f"the contributions have no rows for height {listed(lacking)}"
            raise document.error(("barriers", index, "options"), cause, remedy)
        fitted.append(barrier.replace(options=options, heights=barrier.heights and _snapped(barrier.heights, held)))
    return tuple(fitted)


def _snapped(heights: tuple[float, ...], held: tuple[float, ...]) -> tuple[float, ...]:
    """The heights, each made exactly the table's where the two differ only by rounding."""
    return tuple(snapped(height, held) for height in heights)


def contribution_rows(given: GivenContributions) -> Iterator[tuple[object, ...]]:
    """The rows under HEADER that read back as these contributions."""
    for index, receptor in enumerate(given.receptors):
        yield receptor, None, None, None, _levels(given.remainder[index : index + 1])[0]
        for name, barrier in given.barriers.items():
            heights = [int(height) if float(height).is_integer() else height for height in barrier.heights]
            heard = np.flatnonzero(barrier.energy[index].any(axis=1)).tolist()
            for panel in heard or ([0] if index == 0 else []):  # even a silent barrier must show its heights
                for height, level in zip(heights, _levels(barrier.energy[index, panel]), strict=True):
                    yield receptor, name, panel + 1, height, level


def _levels(energy: Floats) -> list[float]:
    levels: list[float] = (10 * np.log10(np.maximum(energy, 1e-100))).clip(min=SILENCE).tolist()
    return levels


def write_contributions(study: Study, path: Path, knowledge: Knowledge) -> list[str]:
    """Write the table, and return notes on what it leaves out."""
    if path.suffix.lower() == ".xlsx":
        raise InputError("a contributions table is written as CSV", file=path, remedy="End its name in .csv.")
    barriers = [
        barrier.replace(options=tuple(sorted({*barrier.options, *(barrier.heights or ())})))
        for barrier in study.barriers
    ]
    table = site_model(study.replace(barriers=tuple(barriers)), knowledge).table()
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
    if table.baseline is not None:
        notes.append("Its levels are with the replaced walls down, so reductions from it are measured from no wall.")
    if table.floor is not None:
        notes.append("Some paths cross two proposed panels, so sums from this table can overstate a level.")
    return notes
