"""Study builder: adds imported roadways, barriers and receivers to a draft."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Any, NamedTuple, TypeVar

from china2.core import limits
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.phrases import quoted
from china2.formats.field_names import says
from china2.formats.partial_study import Entry, PartialStudy
from china2.formats.sheets.study_lists import implied_category
from china2.study.model import Point

HEIGHT_DIGITS = 6
STEP_POINT = "china2step"
"""Starts the name of a point that was added only to make a step in a wall's top, and is no post."""
VEHICLES = ("auto", "medium_truck", "heavy_truck", "bus", "motorcycle")
"""TNM's classes, in its own order."""


@dataclass(frozen=True)
class RoadPoint:
    at: Point
    traffic: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """Volume and speed, by vehicle class."""
    pavement: str | None = None
    on_structure: bool = False
    flow_control: bool = False
    grade: bool = False


@dataclass(frozen=True)
class Road:
    name: str
    points: Sequence[RoadPoint]
    width: float | None = None


@dataclass(frozen=True)
class WallPoint:
    at: Point
    height: float
    increment: float = 0.0
    steps_up: int = 0
    steps_down: int = 0
    on_structure: bool = False
    reflects: bool = False
    id: int = 0
    """Its id in a saved run, under which TNM stores the results of the panel that starts here."""

    @property
    def ladder(self) -> tuple[float, ...]:
        """The height at every step, lowest first."""
        steps = range(-self.steps_down, self.steps_up + 1)
        return tuple(max(0.0, round(self.height + step * self.increment, HEIGHT_DIGITS)) for step in steps)

    @property
    def varies(self) -> bool:
        return self.increment > 0 and self.steps_up + self.steps_down > 0


@dataclass(frozen=True)
class ImportedWall:
    name: str
    points: Sequence[WallPoint]
    berm: bool = False
    unit_cost: float | None = None
    stands: bool | None = None
    """None where the file does not say."""
    nrc: float | None = None
    berm_height: float | None = None
    """Of a berm under a wall."""


RECEIVER_FIGURES = ("dwellings", "existing", "criterion", "substantial_increase", "goal")


class Receiver(NamedTuple):
    name: str
    at: Point | None
    height: float | None = None
    figures: Mapping[str, float | None] = {}
    """Any of RECEIVER_FIGURES. A level, goal or criterion of 0 is TNM's way of giving none."""
    number: str = ""


_P = TypeVar("_P", bound=RoadPoint | WallPoint)


def add_roads(draft: PartialStudy, roads: Sequence[Road], knowledge: Knowledge) -> None:
    """Add roadways. One whose traffic or pavement changes along it is cut where it changes."""
    pieces: list[tuple[str, Entry]] = []
    for road, name in zip(roads, draft.unique_ids([road.name for road in roads], "roadway"), strict=True):
        segments = list(pairwise(_distinct(draft, name, road.points)))
        runs = [list(run) for _, run in groupby(segments, key=lambda segment: _road_entry(segment[0]))]
        for number, run in enumerate(runs, 1):
            entry: Entry = {"width": road.width or None, "points": [run[0][0].at, *(end.at for _, end in run)]}
            entry |= _road_entry(run[0][0])
            entry["pavement"] = _pavement(draft, name, entry["pavement"], knowledge)
            bridges = [at for at, (start, _) in enumerate(run, 1) if start.on_structure]
            entry |= {"on_structure": True} if len(bridges) == len(run) else {"bridges": bridges or None}
            pieces.append((name if len(runs) == 1 else f"{name} part {number}", entry))
        starts = [start for start, _ in segments]
        remarks = {
            "Roadways cut into parts where their traffic or pavement changes": len(runs) > 1,
            "Flow control is not modeled, so speeds are constant on": any(start.flow_control for start in starts),
            "Roadways that carry no traffic, and count only as pavement": starts
            and not any(_moving(start) for start in starts),
            "Vehicles with a speed of 0 were left off": any(
                volume and not speed for start in starts for volume, speed in start.traffic.values()
            ),
        }
        _note_true(draft, remarks, name)
    for (_, entry), name in zip(pieces, draft.unique_ids([name for name, _ in pieces], "roadway"), strict=True):
        draft.add("roadways", {"id": name, **entry})


def add_walls(draft: PartialStudy, walls: Sequence[ImportedWall]) -> None:
    """Add barriers. A panel takes the height of its starting point."""
    for wall, name in zip(walls, draft.unique_ids([wall.name for wall in walls], "barrier"), strict=True):
        if points := _distinct(draft, name, wall.points):
            draft.add("barriers", wall_entry(draft, name, wall, points))


def wall_entry(draft: PartialStudy, name: str, wall: ImportedWall, points: Sequence[WallPoint]) -> Entry:
    """A barrier along these points. One that has a height and no steps to take from it already exists."""
    starts = points[:-1]
    heights = [start.height for start in starts]
    varies = any(start.varies for start in starts)
    options = _options(draft, name, starts) if varies else None
    standing = any(heights) and (not varies if wall.stands is None else wall.stands)
    carried = sum(start.on_structure for start in starts)
    remarks = {
        "Barriers with a height and no steps are treated as existing (remove `existing` to design one)": standing
        and wall.stands is None,
        "Barriers with neither a height nor height steps are taken as lines on which a wall may be designed": not (
            any(heights) or varies
        ),
        "Where a top slopes between points, the panel is level at its first point's height, on": wall.stands is None
        and any(start.height != end.height for start, end in pairwise(points)),
        "Every panel may take any height that one of its barrier's points could, on": varies
        and len({start.ladder for start in starts}) > 1,
        "Barriers only partly on structure are priced and modeled like most of their panels": 0 < carried < len(starts),
        "Faces that the file marks as reflecting are taken as hard, unless `nrc` is added, on": not wall.nrc
        and any(start.reflects for start in starts),
    }
    _note_true(draft, remarks, name)
    return {
        "id": name,
        "kind": "berm" if wall.berm else None,
        "points": [point.at for point in points],
        "heights": heights if any(heights) else None,
        "options": options,
        "unit_cost": wall.unit_cost or None,
        "on_structure": 2 * carried > len(starts) or None,
        "existing": standing or None,
        "nrc": wall.nrc or None,
        "berm": None if wall.berm else wall.berm_height or None,
    }


def add_receivers(draft: PartialStudy, receivers: Sequence[Receiver], knowledge: Knowledge) -> None:
    """Add receptors, in order. TNM knows no activity categories, so each is inferred from the impact criterion."""
    numbers = [receiver.number for receiver in receivers]
    ids = draft.unique_ids([receiver.name for receiver in receivers], "receptor", numbers if all(numbers) else None)
    for receiver, name in zip(receivers, ids, strict=True):
        figure, category = receiver.figures.get, None
        if criterion := figure("criterion"):
            category, remark = implied_category(criterion, knowledge)
            draft.note(f"TNM's impact {remark}", name)
        entry = {
            "id": name,
            **dict(zip("xyz", receiver.at or (), strict=False)),
            "height": receiver.height,
            "category": category,
            "dwellings": figure("dwellings"),
            "existing": figure("existing") or None,
            "goal": figure("goal") or None,
        }
        draft.add("receptors", entry)
        note_idle_receptor(draft, entry)
    draft.assumed |= {"category"}
    if increases := sorted({rise for each in receivers if (rise := each.figures.get("substantial_increase"))}):
        figures = " or ".join(f"{increase:g}" for increase in increases[:5])
        draft.notes.append(f"TNM counted an increase of {figures} dB as substantial. The policy's figure is used.")


def note_idle_receptor(draft: PartialStudy, entry: Entry) -> None:
    """A 0 is kept as the file gives it, though it is often a field that nobody filled in."""
    remarks = {
        "The number of dwellings is 0, so these receptors are not counted until it is filled in": "dwellings",
        "The receptor height is 0 above the ground, at": "height",
    }
    _note_true(draft, {remark: entry.get(key) == 0 for remark, key in remarks.items()}, entry["id"])


def add_lines(draft: PartialStudy, key: str, lines: Sequence[tuple[str, Sequence[Point], Entry]]) -> None:
    """Add terrain lines or building rows, each given as its name, its points and its other keys."""
    what = "terrain line" if key == "terrain" else "building row"
    for (_, line, rest), name in zip(lines, draft.unique_ids([line[0] for line in lines], what), strict=True):
        if points := _distinct(draft, name, [RoadPoint(point) for point in line]):
            draft.add(key, {"id": name, "points": [point.at for point in points], **rest})


def add_zones(draft: PartialStudy, key: str, zones: Sequence[tuple[str, Sequence[Point], Entry]]) -> None:
    """Add ground or tree zones, each given as its name, its corners, and its `ground` or `height` (None if unknown)."""
    what = key.removesuffix("s").replace("_", " ")
    for (_, ring, rest), name in zip(zones, draft.unique_ids([zone[0] for zone in zones], what), strict=True):
        corners = [at for at, after in pairwise((*ring, *ring[:1])) if at[:2] != after[:2]]
        if len(corners) < 3:
            draft.note("Zones of fewer than three corners were left out", name)
        elif all(rest.values()):
            draft.add(key, {"id": name, "points": corners, **rest})
        else:
            lacking = "a height" if "height" in rest else "a known type of ground"
            draft.warnings.append(f"The {what} {quoted(name)} was left out, for lack of {lacking}.")


def ground_type(name: str, resistivity: float | None, knowledge: Knowledge) -> str | None:
    """The type of ground that a name says, or else the one nearest to a flow resistivity in cgs rayls."""
    words = knowledge.data("language/gis.yaml")
    if said := next((kind for kind, terms in words["grounds"].items() if says(name, terms, words)), None):
        return str(said)
    if not resistivity or resistivity < 0:
        return None
    known = knowledge.data("spectral.yaml")["ground"]["resistivity"]
    return str(min(known, key=lambda kind: abs(math.log(known[kind] / resistivity))))


def _distinct(draft: PartialStudy, name: str, points: Sequence[_P]) -> list[_P]:
    """The points without those that begin a segment of no length; none at all if they make no line."""
    kept = [start for start, end in pairwise(points) if start.at[:2] != end.at[:2]]
    if not kept:
        draft.note("Lines of no length were left out", name)
        return []
    if len(kept) < len(points) - 1:
        draft.note("Points that repeat the next one in plan were left out of", name)
    return [*kept, points[-1]]


def _moving(point: RoadPoint) -> Entry:
    flows = point.traffic.items()
    return {vehicle: {"volume": volume, "speed": speed} for vehicle, (volume, speed) in flows if volume and speed}


def _road_entry(point: RoadPoint) -> Entry:
    return {"traffic": _moving(point), "pavement": point.pavement, "grade": point.grade or None}


def _pavement(draft: PartialStudy, name: str, word: str | None, knowledge: Knowledge) -> str | None:
    if not word:
        return None
    for pavement, words in knowledge.data("language/tnm.yaml")["pavements"].items():
        if word.lower() in words:
            return str(pavement)
    draft.note(f'The pavement "{word}" is not known, and was taken as average, on', name)
    return None


def _options(draft: PartialStudy, name: str, starts: Sequence[WallPoint]) -> list[float]:
    if all(start.steps_up + start.steps_down <= 2 * limits.HEIGHT_OPTIONS for start in starts):
        options = sorted({0.0}.union(*(start.ladder for start in starts)))
        if len(options) <= limits.HEIGHT_OPTIONS:
            return options
    cause = f"its height steps give more heights than the limit of {limits.HEIGHT_OPTIONS} height options"
    remedy = "Give its points one input height, or fewer steps."
    raise InputError(cause, file=draft.files[0], place=f"barrier {name}", remedy=remedy)


def _note_true(draft: PartialStudy, remarks: Mapping[str, Any], name: str) -> None:
    for remark, applies in remarks.items():
        if applies:
            draft.note(remark, name)
