"""Reading a table of pass-bys."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from china2.acoustics.constants import load_constants
from china2.errors import InputError, suggest
from china2.expert.method_constants import method_constants
from china2.knowledge import Knowledge
from china2.methods.cells import amount_in, level_in, meanings_in, speed_in, speed_units
from china2.study.model import VehicleClass
from china2.study.units import Units
from china2.tables.reader import read_table


@dataclass(frozen=True)
class PassBy:
    """One vehicle's greatest level at 15 m; or the mean of `count` vehicles, with their own `sigma` if known."""

    speed: float
    level: float
    count: float = 1
    sigma: float | None = None


def read_passbys(
    path: Path, units: Units | str | None, columns: Mapping[str, str] | None, knowledge: Knowledge
) -> tuple[dict[VehicleClass, list[PassBy]], Units, tuple[str, ...]]:
    """The pass-bys by class, the units that their speeds are now in, and notes on how the table was read."""
    if units is not None and units.lower() not in list(Units):
        raise InputError(f'"{units}" is not a system of units', place="--units", remedy=suggest(units, Units))
    table, constants = read_table(path, "passbys", columns=columns, knowledge=knowledge), method_constants(knowledge)
    system = Units(units.lower()) if units else speed_units(table) or Units.US
    notes = [*table.notes]
    if not (units or speed_units(table)):
        notes.append(f"Speeds were taken to be in {system.speed}; --units metric reads them as km/h.")
    reference, lengths = load_constants(knowledge).sources.reference_distance, speed_units(table) or system
    if "distance" in table.columns:
        lengths = next((each for each in Units if each.length == table.columns["distance"].unit), lengths)
        notes.append(f"Each level was brought from its distance, in {lengths.length}, to {reference:g} m.")
    measured: dict[VehicleClass, list[PassBy]] = {}
    vehicles = meanings_in(table, "class", constants.words.vehicles, constants.words.vague)
    for row, vehicle in zip(table.rows, vehicles, strict=True):
        count = amount_in(row, "count", blank=1)
        if count % 1:
            raise row.error("count", f"{count:g} is not a count of vehicles", "Give a whole number.")
        if count:
            level, sigma = level_in(row, "level"), None if row["sigma"] is None else amount_in(row, "sigma")
            if "distance" in table.columns:
                metres = amount_in(row, "distance", positive=True) * lengths.metres
                level += constants.emissions.spreading * math.log10(metres / reference)
            measured.setdefault(vehicle, []).append(PassBy(speed_in(row, "speed", system), level, count, sigma))
    return measured, system, tuple(notes)
