"""The panel schedule: a design as an engineer types it into TNM, or puts it on a plan sheet."""

from __future__ import annotations

from dataclasses import astuple, dataclass
from itertools import pairwise
from pathlib import Path

from china2.core.errors import InputError
from china2.core.phrases import listed
from china2.study.model import Study
from china2.tables.csv_writer import write_csv, write_workbook

DIGITS = 3


@dataclass(frozen=True)
class ScheduledPanel:
    """One panel, in the study's units. Stations run along the barrier's line from its first point."""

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
    """None when no unit cost is known."""


def panel_schedule(study: Study) -> tuple[ScheduledPanel, ...]:
    """Every panel of each proposed barrier that has a design. A panel that is not built has a height of 0."""
    panels = []
    for barrier in study.proposed:
        if barrier.heights is None:
            continue
        unit_cost, station = study.unit_cost(barrier), 0.0
        shapes = zip(pairwise(barrier.points), barrier.panel_lengths, barrier.heights, strict=True)
        for number, (((x, y, start), (_, _, end)), length, height) in enumerate(shapes, 1):
            area = length * height
            place = (station, station + length, length, x, y, start, end, start + height, end + height)
            panels.append(
                ScheduledPanel(
                    barrier.id, number, *place, height, area, None if unit_cost is None else area * unit_cost
                )
            )
            station += length
    return tuple(panels)


def schedule_table(study: Study) -> tuple[list[str], list[list[str | float | None]]]:
    """The schedule as a header that names the units, and rows."""
    lengths = ("Start station", "End station", "Length", "X", "Y")
    lengths_too = ("Start ground", "End ground", "Start top", "End top", "Height")
    header = [
        *("Barrier", "Panel"),
        *(f"{name} ({study.units.length})" for name in (*lengths, *lengths_too)),
        *(f"Area ({study.units.area})", "Cost ($)"),
    ]
    rows = [
        [round(cell, DIGITS) if isinstance(cell, float) else cell for cell in astuple(panel)]
        for panel in panel_schedule(study)
    ]
    return header, rows


def write_schedule(study: Study, path: Path) -> list[str]:
    """Write the schedule as a workbook or as CSV, and return notes on what it leaves out."""
    header, rows = schedule_table(study)
    if not rows:
        remedy = "Run china2 design STUDY --out designed.yaml, and convert that."
        raise InputError("the study has no panel heights to put in a schedule", file=study.file, remedy=remedy)
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, "Panels", header, rows)
    else:
        write_csv(path, header, rows)
    left_out = listed(barrier.id for barrier in study.barriers if barrier.id not in study.heights)
    notes = ["The schedule holds the panels of proposed barriers, and nothing else of the study."]
    return [*notes, f"Barriers that stand already or have no design are not in it: {left_out}."] if left_out else notes
