"""Haul link reader: builds the road network and the plans that use it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from china2.acoustics import decibels
from china2.acoustics.emissions import load_emission_set
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.phrases import quoted
from china2.core.units import KMH_PER_MPH, Units
from china2.judging.findings import Finding
from china2.methods.columns import amount_in, level_in, name_in, speed_in
from china2.methods.haul.equations import HaulConstants, flow_level
from china2.methods.remarks import unread_findings
from china2.study.model import VehicleClass
from china2.tables.reader import read_table
from china2.tables.table import Row, Table

_TRAFFIC: dict[str, VehicleClass] = {"autos": "auto", "medium_trucks": "medium_truck", "heavy_trucks": "heavy_truck"}


@dataclass(frozen=True)
class Link:
    """A stretch of road: its dwellings and its level without hauling, by band. Silence is minus infinity."""

    name: str
    dwellings: tuple[float, ...]
    base_levels: tuple[float, ...]


@dataclass(frozen=True)
class Trips:
    """Trucks an hour, at a speed in mph, for some weeks."""

    speed: float
    trucks: float
    weeks: float


@dataclass(frozen=True)
class Network:
    """Every link, and for each plan its hauls by link, all in the file's order."""

    links: Mapping[str, Link]
    plans: Mapping[str, Mapping[str, Sequence[Trips]]]
    notes: tuple[str, ...]
    unread: tuple[Finding, ...] = ()


def read_network(path: Path, columns: Mapping[str, str], knowledge: Knowledge) -> Network:
    """A link's dwellings and base levels need be given only once; a blank scenario is the one above it."""
    table = read_table(path, "haul", columns=columns, knowledge=knowledge)
    _check_bands(table, HaulConstants.load(knowledge))
    rows: dict[str, list[Row]] = {}
    plans: dict[str, dict[str, list[Trips]]] = {}
    spellings: dict[tuple[str, str], str] = {}
    scenario = ""
    for row in table.rows:
        if row["scenario"] or not scenario:
            scenario = _first_spelling(row, "scenario", spellings)
        link = _first_spelling(row, "link", spellings)
        rows.setdefault(link, []).append(row)
        plan = plans.setdefault(scenario, {})
        if (trucks := amount_in(row, "trucks")) and (weeks := amount_in(row, "weeks")):
            plan.setdefault(link, []).append(Trips(speed_in(row, "speed", Units.US), trucks, weeks))
    links = {name: _link(name, own, knowledge) for name, own in rows.items()}
    shared = [
        f"Link {link} is in {name} {len(trips)} times: the hauls were added, and its dwellings counted once."
        for name, plan in plans.items()
        for link, trips in plan.items()
        if len(trips) > 1
    ]
    return Network(links, plans, (*table.notes, *shared), unread_findings(table, knowledge))


def _check_bands(table: Table, constants: HaulConstants) -> None:
    """Each band needs its column of dwellings, and a column for any other distance would go uncounted."""
    distances = [f"{band.distance:g}" for band in constants.bands]
    remedy = f"Give dwellings_D and base_D for D = {', '.join(distances)} ft, with 0 where nobody lives."
    for key, column in table.columns.items():
        if key.startswith(("dwellings_", "base_")) and key.partition("_")[2] not in distances:
            raise InputError(f"column {quoted(column.header)} matches no distance band", file=table.file, remedy=remedy)
    for distance in distances:
        if f"dwellings_{distance}" not in table.columns:
            raise InputError(f"no column was found for dwellings_{distance}", file=table.file, remedy=remedy)


def _first_spelling(row: Row, key: str, spellings: dict[tuple[str, str], str]) -> str:
    """A name as it was first written, so that a change of case or spacing makes no second link or plan."""
    name = name_in(row, key)
    return spellings.setdefault((key, "".join(name.casefold().replace("–", "-").split())), name)


def _link(name: str, rows: Sequence[Row], knowledge: Knowledge) -> Link:
    constants = HaulConstants.load(knowledge)
    traffic = _traffic(rows, constants, knowledge)
    dwellings, levels = [], []
    for band in constants.bands:
        count_key, level_key = f"dwellings_{band.distance:g}", f"base_{band.distance:g}"
        dwellings.append(amount_in(_row_giving(count_key, rows), count_key, blank=0))
        row = _row_giving(level_key, rows)
        if row[level_key] is not None and (row[level_key] or dwellings[-1]):
            levels.append(level_in(row, level_key))
        elif traffic is not None:
            levels.append(decibels.add(flow_level(*flow, band.distance, constants) for flow in traffic))
        elif not dwellings[-1]:
            levels.append(-math.inf)
        else:
            remedy = f"Give {level_key}, or the link's usual traffic in the columns {', '.join(_TRAFFIC)}."
            raise row.error(level_key, f"link {quoted(name)} has no base level at {band.distance:g} ft", remedy)
    return Link(name, tuple(dwellings), tuple(levels))


def _row_giving(key: str, rows: Sequence[Row]) -> Row:
    """The row that gives one of a link's own values, or else its first. Rows that give it must agree."""
    first, *others = [row for row in rows if row[key] is not None] or rows[:1]
    for row in others:
        if row[key] != first[key]:
            cause = f"link {quoted(row['link'])} has {row[key]:g} here, but {first[key]:g} in row {first.number}"
            raise row.error(key, cause, "A link is the same road in every scenario: make them agree, or rename one.")
    return first


def _traffic(
    rows: Sequence[Row], constants: HaulConstants, knowledge: Knowledge
) -> list[tuple[float, float, float]] | None:
    """The vehicle level, volume and speed of each class of a link's usual traffic, if it is given."""
    giving = {key: _row_giving(key, rows) for key in _TRAFFIC}
    if all(row[key] is None for key, row in giving.items()):
        return None
    row = _row_giving("traffic_speed", rows)
    key = "speed" if row["traffic_speed"] is None else "traffic_speed"
    speed = speed_in(_row_giving(key, rows), key, Units.US)
    emissions = load_emission_set(constants.traffic_emissions, knowledge)
    return [
        (emissions.level(vehicle, speed * KMH_PER_MPH), amount_in(giving[key], key, blank=0), speed)
        for key, vehicle in _TRAFFIC.items()
    ]
