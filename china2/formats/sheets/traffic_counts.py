"""The rows of a table of measurements, with the traffic that was counted during each."""

from __future__ import annotations

from typing import Any, get_args

from china2.core.numerals import Quantity, convert
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.parsing.document import RowEntry
from china2.study.model import VehicleClass
from china2.tables.table import Row, Table

VEHICLES = get_args(VehicleClass)[:5]
"""The classes that a table may count: TNM's five."""
COUNT_KEYS = frozenset({"roadway", "minutes", "speed", *VEHICLES, *(f"{each}_speed" for each in VEHICLES)})


def measurement_entries(table: Table, units: Units) -> tuple[list[RowEntry], list[str]]:
    """The measurements, and notes. Consecutive rows of one receptor and level, for different roadways, are one."""
    counted = [each for each in VEHICLES if each in table.columns]
    timed = "minutes" in table.columns or all(table.columns[each].unit for each in counted)
    usable = timed and any(key.endswith("speed") for key in table.columns)
    entries: list[RowEntry] = []
    for row in table.rows:
        entry = RowEntry(receptor=row["receptor"], level=row["level"])
        entry.row = row
        if usable and any(row[each] for each in counted):
            roadway = row["roadway"] or "all"
            last: dict[str, Any] = entries[-1] if entries else {}
            entry["minutes"] = _minutes(row, counted)
            if entry.items() <= last.items() and roadway not in last["traffic"]:
                last["traffic"][roadway] = _flows(row, counted, units)
                continue
            entry["traffic"] = {roadway: _flows(row, counted, units)}
        entries.append(entry)
    unused = "its traffic counts were not used. They need a column of speeds, and one of the minutes that each lasted."
    return entries, [f"{table.file.name}: {unused}"] if counted and not usable else []


def _minutes(row: Row, counted: list[str]) -> float:
    if all(row.table.columns[each].unit for each in counted):  # already vehicles an hour
        return 60.0
    if not (row["minutes"] or 0) > 0:
        raise row.error("minutes", "the length of the traffic count is not given", "Give its minutes, such as 15.")
    return float(row["minutes"])


def _flows(row: Row, counted: list[str], units: Units) -> dict[str, dict[str, float]]:
    flows = {}
    for vehicle in (each for each in counted if row[each]):
        key = f"{vehicle}_speed" if row[f"{vehicle}_speed"] else "speed"
        if not row[key]:
            header = quoted(row.table.columns[vehicle].header)
            raise row.error(vehicle, f"the count under {header} has no speed", "Give the speed that was observed.")
        speed = convert(Quantity(row[key], row.table.columns[key].unit or ""), "speed", units) or row[key]
        flows[vehicle] = {"volume": row[vehicle], "speed": speed}
    return flows
