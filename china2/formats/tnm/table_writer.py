"""A study in TNM's table layouts: TNM 2.5's input tables as a workbook, and TNM 3's import tables as CSV."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from china2.core.files import protect_inputs
from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.core.units import Units
from china2.formats.export_notes import loss_note
from china2.formats.plan_layers import Plan, top_edges
from china2.formats.study_builder import STEP_POINT, VEHICLES
from china2.study.heights import among
from china2.study.model import Barrier, Point, Receptor, Roadway, Study
from china2.study.panels import same_place
from china2.tables.files import write_csv, write_sheets

Row = list[Any]
_HOLDS = (
    *("roadways", "cars and trucks", "roadway widths", "pavements", "bridges", "receptor positions", "dwellings"),
    *("berms (they become walls)", "goals", "barriers", "panel heights", "terrain lines"),
)
_PAVEMENTS = {"average": "Average", "dgac": "DGAC", "ogac": "OGAC", "pcc": "PCC"}
_DIGITS = 4


class _Post(NamedTuple):
    name: str
    at: Point
    height: float


def _posts(barrier: Barrier, units: Units) -> Iterator[_Post]:
    """A barrier's points, with the top's height at each. TNM slopes a top between points, so a step takes two."""
    tops = top_edges(barrier)
    for at, ((start, end), top, run) in enumerate(
        zip(pairwise(barrier.points), tops, barrier.panel_lengths, strict=True)
    ):
        yield _Post(f"point{at + 1}", start, top[0][2] - start[2])
        if at + 1 == len(tops):
            yield _Post(f"point{at + 2}", end, top[1][2] - end[2])
        elif run and not among(top[1][2], [tops[at + 1][0][2]]):
            share = max(1 - same_place(units) / run, 0.5)
            x, y, z = (first + share * (last - first) for first, last in zip(start, end, strict=True))
            yield _Post(f"{STEP_POINT}{at + 2}", (x, y, z), top[0][2] + share * (top[1][2] - top[0][2]) - z)


def _steps(barrier: Barrier, height: float) -> Row:
    """The increment, and the steps up and down, that span a proposed barrier's options from this height."""
    built = [each for each in barrier.options if each]
    if barrier.existing or not built:
        return [0, 0, 0]
    increment = min((high - low for low, high in pairwise(built)), default=built[0])
    if barrier.stepped or barrier.berm:
        return [increment, 1, 0] if height else [0, 0, 0]
    return [increment, int(max(built[-1] - height, 0) / increment + 1e-6), int(height / increment + 1e-6)]


def _flows(road: Roadway) -> Row:
    flows = {str(vehicle): (flow.volume, flow.speed) for vehicle, flow in road.flows.items()}
    return [figure for vehicle in VEHICLES for figure in flows.get(vehicle, (0, 0))]


def _receivers(plan: Plan, words: Messages) -> Iterator[tuple[Receptor, float, float]]:
    """Each receptor that has a position, with its existing level and the level at which its impact starts."""
    for each in plan.study.receptors:
        if each.placed:
            result = plan.results.get(each.id, {})
            threshold = plan.thresholds.get(each.id, 0)
            yield (
                each,
                result.get("existing") or each.existing or 0,
                words["exempt"] if threshold is None else threshold,
            )


def _rounded(rows: Sequence[Row]) -> list[Row]:
    return [[round(cell, _DIGITS) + 0.0 if isinstance(cell, float) else cell for cell in row] for row in rows]


def write_tnm25(plan: Plan, path: Path, knowledge: Knowledge) -> list[str]:
    """Write a sheet for each of TNM 2.5's input tables that has rows, and return notes."""
    study, words, units = plan.study, Messages(knowledge, "exports.yaml"), plan.study.units
    names = {"L": units.length, "S": units.speed, "V": "cu yd" if units is Units.US else "cu m"}
    sheets: dict[str, list[Row]] = {}
    for name, rows in _tnm25_rows(plan, words).items():
        layout = words[f"tnm25.{name}"]
        headers = [[cell.format(**names) or None for cell in line.split("|")] for line in layout["headers"]]
        run = ["RUN:", " ".join(filter(None, (study.name, plan.scenario)))]
        if rows:
            sheets[name] = [[layout["title"]], run, [], *headers, [], *_rounded(rows)]
    write_sheets(path, sheets)
    holds = (*_HOLDS, "building rows")
    return [
        words("untried.tnm"),
        *_notes(study, words),
        loss_note("This workbook", _with_buses(study, holds), study, knowledge),
    ]


def _tnm25_rows(plan: Plan, words: Messages) -> dict[str, list[Row]]:
    study, rise = plan.study, plan.study.policy.substantial_increase
    roads: list[Row] = []
    traffic: list[Row] = []
    for road in study.roadways:
        for at, point in enumerate(road.points, 1):
            name, more, number = road.id if at == 1 else None, at < len(road.points), len(roads) + 1
            segment = [None] * 3 + [_PAVEMENTS[road.pavement], "Y" if road.is_bridge(at) else None]
            roads.append([name, road.width if name else None, f"point{at}", number, *point, *segment * more])
            traffic.append([name, f"point{at}", number, *_flows(road) * more])
    receivers = [
        [it.id, number, _dwellings(it), it.x, it.y, it.z, it.height, existing, criterion, rise, it.goal or 0, "Y"]
        for number, (it, existing, criterion) in enumerate(_receivers(plan, words), 1)
    ]
    barriers: list[Row] = []
    for wall in study.barriers:
        posts, berm = list(_posts(wall, study.units)), wall.kind == "berm"
        own = [
            wall.id,
            "B" if berm else "W",
            0,
            words["tallest"],
            None if berm or wall.existing else study.unit_cost(wall),
            *[None] * 4,
        ]
        for post in posts:
            segment = [*_steps(wall, post.height), "Y" if wall.on_structure else None] * (post is not posts[-1])
            first = own if post is posts[0] else [None] * len(own)
            barriers.append([*first, post.name, len(barriers) + 1, *post.at, post.height, *segment])
    return {
        "Roadways": roads,
        "Traffic": traffic,
        "Receivers": receivers,
        "Barriers": barriers,
        "Building Rows": _line_rows([([it.id, it.height, it.cover * 100], it.points) for it in study.building_rows]),
        "Terrain Lines": _line_rows([([it.id], it.points) for it in study.terrain]),
    }


def _dwellings(receptor: Receptor) -> float:
    return 0 if receptor.measurement_site else receptor.dwellings


def _line_rows(lines: Sequence[tuple[Row, Sequence[Point]]]) -> list[Row]:
    points = (([None] * len(own) if at else own, it) for own, line in lines for at, it in enumerate(line))
    return [[*own, number, *point] for number, (own, point) in enumerate(points, 1)]


def write_tnm3(plan: Plan, path: Path, knowledge: Knowledge) -> tuple[list[Path], list[str]]:
    """Write NAME-receivers.csv, -roads.csv, -barriers.csv and -terrain.csv, where they have rows."""
    study, words, rise = plan.study, Messages(knowledge, "exports.yaml"), plan.study.policy.substantial_increase
    tables: dict[str, list[Row]] = {
        "receivers": [
            [0, "Receiver", it.id, it.x, it.y, it.z, it.height, _dwellings(it), existing, it.goal or 0, criterion, rise]
            for it, existing, criterion in _receivers(plan, words)
        ],
        "roads": [
            [
                at,
                "Roadway",
                it.id,
                *point,
                it.width,
                _PAVEMENTS[it.pavement],
                it.is_bridge(at + 1),
                *_flows(it),
                "",
                100,
                0,
            ]
            for it in study.roadways
            for at, point in enumerate(it.points)
        ],
        "barriers": [
            [at, "Barrier", it.id, *post.at, post.height, post.name, it.kind.title(), it.on_structure]
            for it in study.barriers
            for at, post in enumerate(_posts(it, study.units))
        ],
        "terrain": [[at, "TerrainLine", it.id, *point] for it in study.terrain for at, point in enumerate(it.points)],
    }
    files = {name: path.with_name(f"{path.stem}-{name}.csv") for name, rows in tables.items() if rows}
    for file in files.values():
        protect_inputs(file, study.sources)
    for name, file in files.items():
        header = words[f"tnm3.{name}"].format(S="Mph" if study.units is Units.US else "Kph").split(",")
        write_csv(file, header, _rounded(tables[name]))
    notes = [words("untried.tnm3", unit=study.units.length), *_notes(study, words)]
    if standing := [each.id for each in study.barriers if each.existing]:
        notes.append(words("standing", names=standing))
    return list(files.values()), [*notes, loss_note("This layout", _with_buses(study, _HOLDS), study, knowledge)]


def _with_buses(study: Study, holds: Sequence[str]) -> Sequence[str]:
    """TNM has buses and motorcycles, but no further class."""
    only_tnms = all(vehicle in VEHICLES for road in study.roadways for vehicle in road.flows)
    return (*holds, *["buses, motorcycles and other classes of vehicle"] * only_tnms)


def _notes(study: Study, words: Messages) -> Iterator[str]:
    if any(post.name.startswith(STEP_POINT) for each in study.barriers for post in _posts(each, study.units)):
        yield words("steps", gap=same_place(study.units), unit=study.units.length)
    if any(each.berm for each in study.barriers):
        yield words("berms")
    if study.replaced:
        yield words("replaced", names=[each.id for each in study.replaced])
