"""Traffic tables: a row for each roadway and vehicle class, with its volume and speed."""

from __future__ import annotations

from pathlib import Path
from typing import get_args

from china2.core import limits
from china2.core.errors import suggest
from china2.core.knowledge import Knowledge
from china2.core.phrases import in_runs, listed, quoted
from china2.core.units import Units
from china2.parsing.document import plain_key
from china2.study.model import Flow, Roadway, Study, VehicleClass
from china2.tables.reader import read_table
from china2.tables.table import Row

KIND = "traffic"


def with_traffic_table(study: Study, file: Path, knowledge: Knowledge) -> Study:
    """The study with a table's traffic in place of that of each roadway that the table lists."""
    table = read_table(file, KIND, knowledge=knowledge, most_rows=limits.ROAD_POINTS)
    roads = {each.id.casefold(): each for each in study.roadways} | {each.id: each for each in study.roadways}
    stated = table.columns["speed"].unit if "speed" in table.columns else None
    units = next((each for each in Units if each.speed == stated), study.units)
    words = knowledge.data("methods.yaml")["words"]["vehicles"]
    classes = {plain_key(word): name for name in get_args(VehicleClass) for word in (name, *words.get(name, ()))}
    traffic: dict[str, dict[VehicleClass, Flow]] = {}
    for row in table.rows:
        if (road := roads.get(row["roadway"]) or roads.get(row["roadway"].casefold())) is None:
            remedy = suggest(row["roadway"][:60], (each.id for each in study.roadways))
            raise row.error("roadway", f"the study has no roadway {quoted(row['roadway'])}", remedy)
        written = plain_key(row["class"])
        if (vehicle := classes.get(written) or classes.get(written.removesuffix("s"))) is None:
            remedy = suggest(written[:60], get_args(VehicleClass))
            raise row.error("class", f"{quoted(row['class'])} is not a class of vehicle", remedy)
        if vehicle in traffic.setdefault(road.id, {}):
            raise row.error("class", f"{road.id} has two rows for {vehicle}", "Keep one.")
        traffic[road.id][vehicle] = _flow(row, road, vehicle, units.size("speed") / study.units.size("speed"))
    kept = [each.id for each in study.roadways if each.id not in traffic and each.flows]
    dropped = [
        f"{it} on {each.id}" for each in study.roadways for it in each.flows if it not in traffic.get(each.id, [it])
    ]
    warnings = [f"{file.name} does not list {listed(in_runs(kept))}, so the file's own traffic is kept there."] * bool(
        kept
    )
    warnings += [f"{file.name} has no row for {listed(dropped)}, so there is none in that scenario."] * bool(dropped)
    return study.replace(
        roadways=tuple(each.replace(traffic=traffic.get(each.id, each.traffic)) for each in study.roadways),
        sources=(*study.sources, file),
        reading_notes=(*study.reading_notes, *table.notes),
        warnings=(*study.warnings, *table.warnings, *warnings),
    )


def _flow(row: Row, road: Roadway, vehicle: VehicleClass, speed_factor: float) -> Flow:
    """A row with no speed keeps that of the roadway's own traffic."""
    own = road.traffic.get(vehicle)
    speed = (own.speed if own else 0.0) if row["speed"] is None else row["speed"] * speed_factor
    if row["volume"] and speed < limits.SLOWEST:
        raise row.error("speed", f"{row['volume']:,g} vehicles per hour have no speed", "Give it, or a volume of 0.")
    return Flow(volume=row["volume"], speed=speed)
