"""Consistency checks across a study: ids, lines, sources of levels, and references."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from china2.core.errors import suggest
from china2.core.limits import SLOWEST
from china2.core.phrases import listed, plural, quoted
from china2.parsing.document import Document, KeyPath, RowEntry, key_in
from china2.parsing.size_checks import table_too_large
from china2.study.model import Barrier, Point, Receptor, Roadway, Study

_LINES = ("roadways", "barriers", "terrain", "building_rows")
_ZONES = ("ground_zones", "tree_zones")
_SHORTEST_PANEL = 1e-6


def check_ids(study: Study, document: Document) -> None:
    """There are receptors, and everything has an id of its own among its kind."""
    if not study.receptors:
        raise document.error(("receptors",), "the study has no receptors", "List at least one.")
    for kind in ("receptors", *_LINES, *_ZONES):
        first_with: dict[str, int] = {}
        for index, item in enumerate(getattr(study, kind)):
            if not item.id:
                raise document.error((kind, index, "id"), "the id is blank", "Give it a name.")
            if (first := first_with.setdefault(item.id, index)) != index:
                cause = f"the id {quoted(item.id)} is repeated: {_where(document, kind, first)} has it too"
                raise document.error((kind, index, "id"), cause, "Give each its own id.")


def check_lines(study: Study, document: Document) -> None:
    """Every line has a length, traffic moves, and barriers have a height for each panel."""
    for kind in _LINES:
        for index, line in enumerate(getattr(study, kind)):
            if len(line.points) < 2:
                cause = f"a line needs at least two points, and this has {len(line.points)}"
                raise document.error((kind, index, "points"), cause, "Write them as [[x, y, z], [x, y, z]].")
            if kind != "barriers" and all(point[:2] == line.points[0][:2] for point in line.points):
                cause = "the line has no length: all its points are in one place"
                raise document.error((kind, index, "points"), cause, "Correct their x and y.")
    for kind in _ZONES:
        for index, zone in enumerate(getattr(study, kind)):
            if not encloses_ground(zone.points):
                cause = "the zone has no area: it needs at least three corners that are not in one line"
                raise document.error((kind, index, "points"), cause, "List its corners in order, as [[x, y], ...].")
    for index, roadway in enumerate(study.roadways):
        if (last := max(roadway.bridges, default=0)) >= len(roadway.points):
            cause = f"there is no segment {last}: the roadway's last is {len(roadway.points) - 1}"
            raise document.error(("roadways", index, "bridges"), cause, "Segment 1 runs from point 1 to point 2.")
        _check_traffic(roadway, document, ("roadways", index))
    for index, barrier in enumerate(study.barriers):
        _check_barrier(barrier, document, ("barriers", index))
        _check_system(barrier, study, document, ("barriers", index))


def encloses_ground(points: tuple[Point, ...]) -> bool:
    spokes = [complex(x - points[0][0], y - points[0][1]) for x, y, _ in points]
    longest = max(spokes, key=abs, default=0j)
    return any(abs((spoke * longest.conjugate()).imag) > _SHORTEST_PANEL * abs(longest) for spoke in spokes)


def _check_traffic(roadway: Roadway, document: Document, path: KeyPath) -> None:
    for vehicle, flow in roadway.traffic.items():
        if flow.volume > 0 and flow.speed < SLOWEST:
            cause = f"{flow.volume:,g} vehicles per hour cannot pass at a speed of {flow.speed:g}"
            raise document.error((*path, "traffic", vehicle, "speed"), cause, "Give their speed, or a volume of 0.")


def _check_barrier(barrier: Barrier, document: Document, path: KeyPath) -> None:
    for number, length in enumerate(barrier.panel_lengths, start=1):
        if length < _SHORTEST_PANEL:
            cause = f"panel {number} has no length: points {number} and {number + 1} are in the same place"
            raise document.error((*path, "points", number), cause, "Remove one of them.")
    if barrier.heights is not None and len(barrier.heights) != barrier.panel_count:
        made = f"{len(barrier.points)} points make {barrier.panel_count} {plural(barrier.panel_count, 'panel')}"
        cause = f"the number of heights is {len(barrier.heights)}, but {made}"
        raise document.error((*path, "heights"), cause, "Give one height for each panel, or `height` for them all.")
    if barrier.existing and barrier.heights is None:
        raise document.error(path, "an existing barrier needs its height", "Add height or heights.")
    if not barrier.options:
        raise document.error((*path, "options"), "there are no options", "List some heights, or remove the key.")


def _check_system(barrier: Barrier, study: Study, document: Document, path: KeyPath) -> None:
    """A berm stands on the ground and under a wall, and only a proposed barrier replaces an existing one."""
    if barrier.berm and barrier.kind == "berm":
        cause = "berm is the height of a berm under a wall, but this barrier is itself a berm"
        raise document.error((*path, "berm"), cause, "Remove the key, or make its kind wall.")
    if barrier.berm and barrier.on_structure:
        raise document.error((*path, "berm"), "a berm cannot stand on a structure", "Remove berm or on_structure.")
    starts = [step.above for step in barrier.height_premiums or ()]
    if len(set(starts)) < len(starts):
        raise document.error((*path, "height_premiums"), "two premiums start at the same height", "Remove one.")
    if barrier.replaces is None:
        return
    place, standing = (*path, "replaces"), [each.id for each in study.barriers if each.existing]
    if barrier.existing:
        raise document.error(place, "an existing barrier replaces nothing", "Put the key on the proposed barrier.")
    if barrier.replaces in (each.id for each in study.proposed):
        cause = f"{quoted(barrier.replaces)} is a proposed barrier, so it cannot come down"
        raise document.error(place, cause, "Give the old wall existing: true and its heights.")
    if barrier.replaces not in standing:
        cause = f"the study has no existing barrier {quoted(barrier.replaces)}"
        remedy = suggest(barrier.replaces[:60], standing) if standing else "Add it, with existing: true."
        raise document.error(place, cause, remedy)


def check_table_size(study: Study, document: Document) -> None:
    """The contributions table, if the study can have one, will fit in memory."""
    if not study.roadways and study.contributions is None:
        return
    panels = sum(barrier.panel_count for barrier in study.proposed)
    slots = max((len({0.0, *barrier.options}) for barrier in study.proposed), default=0)
    if cause := table_too_large(len(study.receptors), panels, slots):
        raise document.error(("barriers",), cause, "Use fewer receptors, panels or options, or split the study.")


def check_receptors(study: Study, document: Document, levels_follow: bool = False) -> tuple[str, ...]:
    """Check that each receptor has a source for its build level, unless `levels_follow`. Returns the unknown."""
    given = set(study.contributions.receptors if study.contributions else ())
    unknown = []
    for index, receptor in enumerate(study.receptors):
        _check_position(receptor.x, receptor.y, document, ("receptors", index))
        if levels_follow or receptor.build is not None or receptor.id in given or (receptor.placed and study.roadways):
            continue
        written = _written(document, "receptors", index)
        if isinstance(written, Mapping) and written.get(key_in(written, "build")) is not None:  # such as N/A or 0
            unknown.append(index)
        else:
            _check_without_level(receptor, document, index)
    if len(unknown) == len(study.receptors) and not any(receptor.placed for receptor in study.receptors):
        _check_without_level(study.receptors[0], document, 0)
    for index, feature in enumerate(study.features):
        _check_position(feature.x, feature.y, document, ("features", index))
    return tuple(study.receptors[index].id for index in unknown)


def _check_position(x: float | None, y: float | None, document: Document, path: KeyPath) -> None:
    if (x is None) != (y is None):
        present, absent = ("x", "y") if y is None else ("y", "x")
        raise document.error((*path, present), f"{present} is given without {absent}", f"Add {absent}.")


def _check_without_level(receptor: Receptor, document: Document, index: int) -> None:
    written = _written(document, "receptors", index)
    if isinstance(written, RowEntry) and not written.row.table.columns.keys() & {"build", "x", "y"}:
        table = written.row.table
        cause = f"no column was found for build, or for x and y, among {listed(list(map(quoted, table.headers)), 30)}"
        raise table.sheet.error(None, cause, 'Add one, or choose one with --column build="HEADER".')
    if receptor.with_barrier is not None:
        cause = "with_barrier is given, but there is no build level to take it from"
        remedy = "Add build, or give the receptor a position and the study its roadways."
        raise document.error(("receptors", index, "with_barrier"), cause, remedy)
    if not receptor.placed:
        cause = "the receptor has no position, no build level and no contributions"
        raise document.error(("receptors", index), cause, "Give it x and y, or build.")


def check_references(study: Study, document: Document) -> None:
    """Ballots, measurements and wishes are for receptors of this study."""
    ids = {receptor.id for receptor in study.receptors}
    for kind in ("ballots", "measurements"):
        for index, item in enumerate(getattr(study, kind)):
            if item.receptor not in ids:
                cause = f"the study has no receptor {quoted(item.receptor)}"
                raise document.error((kind, index, "receptor"), cause, suggest(item.receptor[:60], sorted(ids)))
    for name in study.wishes.must_benefit:
        if name not in ids:
            cause = f"the study has no receptor {quoted(name)}"
            raise document.error(("wishes", "must_benefit"), cause, suggest(name[:60], sorted(ids)))


def _written(document: Document, kind: str, index: int) -> Any:
    items = document.get(kind)
    return items[index] if isinstance(items, list | tuple) else items


def _where(document: Document, kind: str, index: int) -> str:
    if isinstance(written := _written(document, kind, index), RowEntry):
        return f"row {written.row.number}"
    line = document.line((kind, index))
    return f"the one on line {line}" if line else f"number {index + 1}"
