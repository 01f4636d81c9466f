"""Panel schedules: written for entry into TNM, and read for their cost and area totals."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass
from itertools import pairwise
from pathlib import Path

from china2.core import limits
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.phrases import dollars, listed
from china2.formats.partial_study import NAMED_WALLS, ImportOptions, PartialStudy
from china2.study.model import LEVELS, Study
from china2.study.panels import limit_in_words, limits_by_panel, post_stations, station_name
from china2.study.prices import lump_sums, panel_prices
from china2.tables.files import write_csv, write_workbook
from china2.tables.reader import keys_found, read_table
from china2.tables.table import Row, Sheet

DIGITS = 3
_LENGTHS = (
    *("Start station", "End station", "Length", "X", "Y"),
    *("Start ground", "End ground", "Start top", "End top", "Height"),
)


@dataclass(frozen=True)
class ScheduledPanel:
    """One panel, in the study's units. Stations run along the barrier's line from its `start_station`."""

    barrier: str
    panel: int
    start_station: float
    end_station: float
    length: float
    x: float
    y: float
    """Where the panel starts: the point at which TNM takes its height."""
    start_ground: float
    end_ground: float
    start_top: float
    end_top: float
    height: float
    area: float
    cost: float | None
    """None when no unit cost is known. Lump sums are in no panel."""
    berm: float = 0.0
    """The height of the berm under it. Its own height is above that."""
    limits: str = ""
    """The site limits that cover it, in words."""


def panel_schedule(study: Study) -> tuple[ScheduledPanel, ...]:
    """Every panel of each proposed barrier that has a design. A panel that is not built has a height of 0."""
    panels = []
    for barrier in study.proposed:
        if barrier.heights is None:
            continue
        stations, prices, bases = post_stations(barrier), panel_prices(study, barrier), barrier.panel_bases
        limits = limits_by_panel(barrier, study.units)
        for at, (((x, y, start), (_, _, end)), height) in enumerate(
            zip(pairwise(barrier.points), barrier.heights, strict=True)
        ):
            price, rise = prices[at], barrier.above_ground(height)
            tops = (bases[at][0][2] + rise, bases[at][1][2] + rise) if height else (start, end)
            place = (stations[at], stations[at + 1], price.length, x, y, start, end, *tops)
            cost = None if price.unit_cost is None else price.cost(height)
            berm, why = (
                barrier.berm if height else 0.0,
                "; ".join(limit_in_words(each, study.units) for each in limits[at]),
            )
            panels.append(ScheduledPanel(barrier.id, at + 1, *place, height, price.length * height, cost, berm, why))
    return tuple(panels)


def write_schedule(
    studies: Mapping[str | None, Study], path: Path, cautions: Mapping[str | None, Mapping[str, str]]
) -> list[str]:
    """Write the schedule of each scenario, by name, as one workbook or CSV file. Returns notes on what it lacks.

    `cautions` are by scenario and barrier.
    """
    first = next(iter(studies.values()))
    units, panels = first.units, [(name, it) for name, study in studies.items() for it in panel_schedule(study)]
    if not panels:
        remedy = "Run china2 design STUDY --out designed.yaml, and convert that."
        raise InputError("the study has no panel heights to put in a schedule", file=first.file, remedy=remedy)
    header = ["Barrier", "Panel", *(f"{name} ({units.length})" for name in _LENGTHS)]
    header += [f"Area ({units.area})", "Cost ($)"]
    header += [f"Berm ({units.length})", "Limits"] * any(panel.berm or panel.limits for _, panel in panels)
    walls = {(name, each.id): each for name, study in studies.items() for each in study.proposed}
    added: dict[str, list[str | None]] = {"Scenario": [name for name, _ in panels]}
    added["NSA"] = [walls[name, panel.barrier].area for name, panel in panels]
    if any(each.start_station for each in walls.values()):
        added["From station"] = [station_name(panel.start_station, units) for _, panel in panels]
        added["To station"] = [station_name(panel.end_station, units) for _, panel in panels]
    added["Caution"] = [cautions[name].get(panel.barrier) for name, panel in panels]
    added = {name: cells for name, cells in added.items() if any(cells)}
    rows = [
        [round(cell, DIGITS) if isinstance(cell, float) else cell for cell in astuple(panel)[: len(header)]]
        + [cells[at] for cells in added.values()]
        for at, (_, panel) in enumerate(panels)
    ]
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, "Panels", [*header, *added], rows)
    else:
        write_csv(path, [*header, *added], rows)
    notes = ["The schedule holds the panels of proposed barriers, and nothing else of the study."]
    if "From station" in added and (
        bare := {it.id: None for it in walls.values() if it.heights and not it.start_station}
    ):
        notes.append(f"Stations count from 0, for want of a start_station, along {listed(bare)}.")
    return [*notes, *dict.fromkeys(note for study in studies.values() for note in _left_out(study))]


def _left_out(study: Study) -> Iterator[str]:
    if paid := [each for each in lump_sums(study) if not study.built.keys().isdisjoint(each.barriers)]:
        yield f"Its costs leave out {listed([f'{dollars(each.cost)} for {each.what}' for each in paid])}."
    if left_out := listed(barrier.id for barrier in study.barriers if barrier.id not in study.heights):
        yield f"Barriers that already exist or have no design are not in it: {left_out}."


KIND = "panels"
_SIZES = ("cost", "area", "length")


def is_panel_table(sheet: Sheet, receptor_keys: frozenset[str], knowledge: Knowledge) -> bool:
    """Whether a sheet has heights and sizes, and no levels. Beside an id, an Area alone is where a receptor stands."""
    keys = keys_found(sheet, KIND, knowledge=knowledge) if receptor_keys.isdisjoint(LEVELS) else frozenset()
    sizes = keys.intersection(_SIZES) - ({"area"} if "id" in receptor_keys else set())
    return "height" in keys and bool(sizes)


def read_panel_table(sheet: Sheet, choices: ImportOptions) -> PartialStudy:
    """The sums of the table's costs and areas, as the study's claims. It has no plan, so it gives nothing more."""
    columns = {key: header for key, header in choices.columns.items() if key in (*_SIZES, "wall")}
    table = read_table(sheet, KIND, columns=columns, knowledge=choices.knowledge, most_rows=limits.PANELS)
    draft = PartialStudy("a table of panels", (sheet.file,), reading_notes=list(table.notes))
    built = [row for row in table.rows if row["height"]]
    claims, sums = {}, []
    if (cost := _total([row["cost"] for row in built])) is not None:
        claims["cost"] = float(round(cost))
        sums.append(f"cost {dollars(cost)}")
    areas = [row["area"] or (row["length"] and row["length"] * row["height"]) for row in built]
    if (area := _total(areas)) is not None:
        stated = table.stated_units(table.columns.keys() - {"cost"}, "sizes")
        draft.units = stated or choices.needed_units(table.file, "its panels' sizes")
        claims["area"] = round(area, 3)
        sums.append(f"have an area of {area:,.0f} {draft.units.area}")
    draft.settings["claims"] = claims or None
    draft.settings[NAMED_WALLS] = _by_wall(built, areas, claims) or None
    told = f"{' and '.join(sums)} in all" if sums else "do not all have a cost or a size, so they were not summed"
    draft.notes.append(f"The {len(built):,} built panels in {sheet.file.name} {told}.")
    return draft


def _by_wall(
    rows: Sequence[Row], areas: Sequence[float | None], claims: Mapping[str, float]
) -> dict[str, dict[str, float]]:
    """The same sums for each wall, where every panel names its own."""
    walls: dict[str, dict[str, float]] = {}
    for name in dict.fromkeys(row["wall"] for row in rows) if all(row["wall"] for row in rows) else ():
        own = [(row["cost"] or 0, area or 0) for row, area in zip(rows, areas, strict=True) if row["wall"] == name]
        cost, area = map(math.fsum, zip(*own, strict=True))
        walls[name] = {
            key: figure for key, figure in (("cost", round(cost)), ("area", round(area, 3))) if key in claims
        }
    return walls


def _total(figures: Sequence[float | None]) -> float | None:
    """The sum, or None if any part is unknown."""
    known = [figure for figure in figures if figure is not None]
    return math.fsum(known) if known and len(known) == len(figures) else None
